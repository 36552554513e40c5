// The build for bundlers, which ask for it by the `module` condition. Its entries share their code in chunks.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundle, ENTRIES } from './common.mjs';

const FOLDER = 'dist/module';

/** As entries, the functions that need little code get chunks apart from `create`, which a bundler can then leave out. */
const APART = { 'chunks/is': 'api/is', 'chunks/create': 'create' };

export async function buildForBundlers() {
  const { metafile } = await bundle({
    entryPoints: Object.entries({ ...ENTRIES, ...APART }).map(([out, source]) => ({ in: `lib/${source}.ts`, out })),
    outdir: FOLDER,
    outExtension: { '.js': '.mjs' },
    chunkNames: 'chunks/[hash]',
    splitting: true,
    format: 'esm',
    metafile: true,
  });
  for (const file of Object.keys(metafile.outputs)) {
    if (Object.keys(APART).some((name) => file.startsWith(`${FOLDER}/${name}.`))) rmSync(file);
    // No chunk has side effects, and a user's bundler warns of each import that is only for those.
    else if (file.endsWith('.mjs')) writeFileSync(file, readFileSync(file, 'utf8').replace(/^import "[^"]+";$/gm, ''));
  }
}
