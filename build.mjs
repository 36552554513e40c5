// Builds the package. Each part is a file in .config/build/.
import { readFileSync, rmSync } from 'node:fs';
import { buildForPages } from './.config/build/browser.mjs';
import { buildForBundlers } from './.config/build/chunks.mjs';
import { buildCommand } from './.config/build/command.mjs';
import { write } from './.config/build/common.mjs';
import { buildDeclarations } from './.config/build/declarations.mjs';
import { buildForImport, buildForOlderTools, buildForRequire } from './.config/build/single-file.mjs';

/** The files for pages hold the first two, and the other builds js-tokens. The rest are in the command alone. */
const LICENCES = {
  'js-tokens': 'LICENSE',
  eventemitter3: 'LICENSE',
  acorn: 'LICENSE',
  'acorn-walk': 'LICENSE',
  'eslint-scope': 'LICENSE',
  esrecurse: 'esrecurse.js',
  estraverse: 'estraverse.js',
};

function writeLicences() {
  const texts = Object.entries(LICENCES).map(([name, file]) => {
    const text = readFileSync(`node_modules/${name}/${file}`, 'utf8');
    // These have the licence with its copyright line only in the comment that opens their code.
    return `${name}\n\n${file.endsWith('.js') ? /^\/\*\n([^]*?)\*\//.exec(text)[1] : text}`;
  });
  write('dist/THIRD-PARTY.txt', ...texts);
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  buildDeclarations(), // dist/types/. The slowest part starts first, in a process of its own.
  buildForRequire(), // dist/*.cjs
  buildForImport(), // dist/*.mjs
  buildForBundlers(), // dist/module/
  buildForOlderTools(), // dist/es2019/, and a file for each subpath beside package.json
  buildForPages(), // dist/classwright.min.*
  buildCommand(), // dist/cli/
]);
writeLicences();
