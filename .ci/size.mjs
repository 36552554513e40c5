// What one import adds to a browser bundle: the built package, resolved by its name, minified by esbuild and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** A `ceiling` keeps a bundle that misses its budget from growing. docs/performance.md says what is in it. */
const BUDGETS = [
  { name: 'create', entry: 'classwright', bytes: 15_500, ceiling: 23_000 },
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

for (const { name, entry, bytes, ceiling = bytes } of BUDGETS) {
  const statement = `import { ${name} } from '${entry}'`;
  const size = await gzippedSize(`${statement}; globalThis.used = ${name};`);
  console.log(`${statement}: ${size} bytes; budget ${bytes}, ${size <= bytes ? 'met' : 'missed'}`);
  if (size > ceiling) {
    console.error(`That is over the ceiling of ${ceiling}.`);
    process.exitCode = 1;
  }
}
