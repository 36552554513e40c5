// What the parts of the build share.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { inlineTokens } from './inline-tokens.mjs';

/** The source in lib/ of each entry point but the main one. */
export const SUBPATHS = {
  'compose-class': 'compat/compose-class',
  mics: 'compat/mics/index',
  aoop: 'compat/aoop/index',
  split: 'split/index',
};
export const ENTRIES = { index: 'index', ...SUBPATHS };

/** js-tokens is bundled, so its licence goes with it. */
export const NOTICE = '/*! Includes js-tokens. Copyright Simon Lydell. MIT licence: see THIRD-PARTY.txt. */';

export function write(file, ...lines) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join('\n')}\n`);
}

export function bundle({ plugins = [], ...options }) {
  return build({
    bundle: true,
    sourcemap: true,
    target: 'es2022',
    platform: 'node',
    external: ['eventemitter3'],
    logLevel: 'warning',
    plugins: [inlineTokens, ...plugins],
    ...options,
  });
}

/** An entry that is given as text. Its imports start from the top of the repository. */
export function entryOf(...lines) {
  return { contents: lines.join('\n'), resolveDir: '.', sourcefile: 'entry.js' };
}

/** The values that a file of lib/ exports. */
export async function exportsOf(source) {
  const options = { format: 'esm', sourcemap: false, write: false, metafile: true };
  const { metafile } = await bundle({ entryPoints: [`lib/${source}.ts`], ...options });
  return Object.values(metafile.outputs)[0].exports;
}
