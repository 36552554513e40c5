// What one import adds to a browser bundle: the built package, resolved by its name, minified by esbuild and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** docs/performance.md says what is in each. */
const BUDGETS = [
  { name: 'create', entry: 'classwright', bytes: 33_200 },
  { name: 'model', entry: 'classwright', bytes: 40_000 },
  { name: 'is', entry: 'classwright', bytes: 6000 },
  { name: 'mix', entry: 'classwright/mics', bytes: 7500 },
];

async function gzippedSize(contents) {
  const { outputFiles } = await build({
    // Inside a package, its own name resolves through `exports` and `sideEffects`, as it does once installed.
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    // A user's bundler does not read our tsconfig.json.
    tsconfigRaw: {},
    platform: 'browser',
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

for (const { name, entry, bytes } of BUDGETS) {
  const statement = `import { ${name} } from '${entry}'`;
  const size = await gzippedSize(`${statement}; globalThis.used = ${name};`);
  console.log(`${statement}: ${size} bytes; budget ${bytes}, ${size <= bytes ? 'met' : 'missed'}`);
  if (size > bytes) process.exitCode = 1;
}
