// Builds the package. Each part is a file in .config/build/.
import { readFileSync, rmSync } from 'node:fs';
import { buildForPages } from './.config/build/browser.mjs';
import { buildForBundlers } from './.config/build/chunks.mjs';
import { buildCommand } from './.config/build/command.mjs';
import { write } from './.config/build/common.mjs';
import { buildDeclarations } from './.config/build/declarations.mjs';
import { buildForImport, buildForOlderTools, buildForRequire } from './.config/build/single-file.mjs';

/** The files for pages hold both of these, and the other builds js-tokens. */
function writeLicences() {
  const texts = ['js-tokens', 'eventemitter3'].map(
    (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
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
