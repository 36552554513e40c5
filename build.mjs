// Builds dist/: CommonJS and ES modules over one shared core, two browser bundles, the command, and the declarations.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { minify } from 'terser';

/** Each entry point's source. */
const ENTRIES = {
  index: 'index',
  'compose-class': 'compat/compose-class',
  mics: 'compat/mics/index',
  aoop: 'compat/aoop/index',
  split: 'split/index',
};

const require = createRequire(import.meta.url);
const write = (file, ...lines) => writeFileSync(`dist/${file}`, `${lines.join('\n')}\n`);
const shared = { bundle: true, sourcemap: true, target: 'es2022', logLevel: 'warning' };

/** js-tokens is bundled, so its licence goes with it. */
const NOTICE = { js: '/*! Includes js-tokens. Copyright Simon Lydell. MIT licence: see THIRD-PARTY.txt. */' };

/** Leaves the core out of a bundle, so that all entry points share one ClassError and one emitter. */
function coreAt(path) {
  return {
    name: 'shared-core',
    setup: (plugin) => plugin.onResolve({ filter: /^[./]+\/core$/ }, () => ({ path, external: true })),
  };
}

/** Few specs need a tokeniser, and Node takes a millisecond to compile this one. So `require` loads it on first use. */
const tokensOnDemand = {
  name: 'tokens-on-demand',
  setup(plugin) {
    plugin.onResolve({ filter: /^js-tokens$/ }, ({ path }) => ({ path, namespace: 'on-demand' }));
    plugin.onResolve({ filter: /^/, namespace: 'on-demand' }, ({ path }) => ({ path, external: true }));
    plugin.onLoad({ filter: /^/, namespace: 'on-demand' }, () => ({
      contents: "export default (text) => require('./js-tokens.cjs')(text);",
    }));
  },
};

function forNode(source, outfile, options = {}) {
  const extension = outfile.slice(-3);
  return build({
    ...shared,
    entryPoints: [`lib/${source}.ts`],
    outfile: `dist/${outfile}`,
    platform: 'node',
    format: extension === 'cjs' ? 'cjs' : 'esm',
    external: ['eventemitter3'],
    plugins: [coreAt(`${outfile.includes('/') ? '..' : '.'}/core.${extension}`)],
    ...options,
  });
}

/**
 * The ES modules share their code in chunks. The functions that need little of it are entries too, so that they get
 * chunks apart from `create`, which a bundler can then leave out whole.
 */
async function modules() {
  const apart = { 'chunks/is': 'api/is', 'chunks/create': 'create' };
  const { metafile } = await build({
    ...shared,
    entryPoints: Object.entries({ ...ENTRIES, ...apart }).map(([out, source]) => ({ in: `lib/${source}.ts`, out })),
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    chunkNames: 'chunks/[hash]',
    splitting: true,
    platform: 'node',
    format: 'esm',
    external: ['eventemitter3'],
    metafile: true,
  });
  for (const file of Object.keys(metafile.outputs)) {
    if (Object.keys(apart).some((name) => file.startsWith(`dist/${name}.`))) rmSync(file);
    // No chunk has side effects, and a user's bundler warns of each import that is only for those.
    else if (file.endsWith('.mjs')) writeFileSync(file, readFileSync(file, 'utf8').replace(/^import "[^"]+";$/gm, ''));
  }
}

/** A second pass, by terser, makes it smaller when gzipped than esbuild alone does. */
async function forBrowser(outfile, format, contents) {
  await build({ ...shared, stdin: { contents, resolveDir: '.' }, outfile: `dist/${outfile}`, format, minify: true });
  const read = (file) => readFileSync(`dist/${file}`, 'utf8');
  const { code, map } = await minify(read(outfile), {
    ecma: 2020,
    module: format === 'esm',
    compress: { passes: 2 },
    format: { preamble: NOTICE.js },
    sourceMap: { content: read(`${outfile}.map`), includeSources: true, url: `${outfile}.map` },
  });
  write(outfile, code);
  write(`${outfile}.map`, map);
}

function declarations() {
  const compiler = require.resolve('typescript/bin/tsc');
  execFileSync(
    process.execPath,
    [
      compiler,
      '--noEmit',
      'false',
      '--declaration',
      '--emitDeclarationOnly',
      '--rootDir',
      'lib',
      '--outDir',
      'dist/types',
    ],
    { stdio: 'inherit' },
  );
  rmSync('dist/types/cli', { recursive: true });
  const typesOf = (name) => `'./types/${ENTRIES[name]}.js'`;
  for (const name of Object.keys(ENTRIES)) write(`${name}.d.mts`, `export * from ${typesOf(name)};`);
  // Seen from an ES module, the default export of CommonJS declarations is the whole module.
  write('index.d.mts', `export * from ${typesOf('index')};`, `export { Class as default } from ${typesOf('index')};`);
  write(
    'aoop.d.mts',
    `import * as aoop from ${typesOf('aoop')};`,
    `export * from ${typesOf('aoop')};`,
    '/** The four together, as `require` gives them. */',
    "declare const all: Omit<typeof aoop, 'default'>;",
    'export default all;',
  );
  const composeClass = [
    `import type { ComposeClass } from ${typesOf('compose-class')};`,
    "/** compose-class's one function. A class or a function is returned as it is. */",
    'declare const composeClass: ComposeClass;',
  ];
  write('compose-class.d.mts', ...composeClass, 'export default composeClass;');
  write('compose-class.d.cts', ...composeClass, 'export = composeClass;');
}

/** `require` returns `Class` itself. Its members are spelled out so that Node finds them as named exports. */
function commonJsIndex() {
  const members = Object.keys(require('./dist/core.cjs').Class).map((name) => `exports.${name} = Class.${name};`);
  write(
    'index.cjs',
    "'use strict';",
    "const { Class } = require('./core.cjs');",
    'exports = module.exports = Class;',
    'exports.Class = exports.default = Class;',
    ...members,
  );
}

/**
 * The command puts traced builders in the place of these. From their text, Node learns the names that `import` may ask
 * for. They are spelled out, since Node 18 cannot follow a re-export where code generation is off.
 */
function commandStandIns() {
  const names = Object.keys(require('./dist/index.cjs')).map((name) => `exports.${name} = undefined;`);
  write('cli/as-pixl-class.cjs', ...names);
  for (const name of ['as-compose-class', 'as-own-compose-class']) write(`cli/${name}.cjs`, 'module.exports = {};');
}

/** The browser bundles hold both of these, and the other builds js-tokens. */
function licences() {
  const texts = ['js-tokens', 'eventemitter3'].map(
    (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
  write('THIRD-PARTY.txt', ...texts);
}

const exportDefault = { js: 'module.exports = Object.assign(module.exports.default, module.exports);' };

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  forNode('core', 'core.cjs', { plugins: [tokensOnDemand] }),
  modules(),
  ...['mics', 'aoop', 'split'].map((name) => forNode(ENTRIES[name], `${name}.cjs`)),
  forNode(ENTRIES['compose-class'], 'compose-class.cjs', { footer: exportDefault }),
  forNode('cli/main', 'cli/main.cjs', { banner: { js: `#!/usr/bin/env node\n${NOTICE.js}` } }),
  forNode('cli/surveyor', 'cli/surveyor.cjs', { banner: NOTICE }),
  forNode('cli/import-hooks', 'cli/import-hooks.mjs'),
  forBrowser(
    'classwright.min.js',
    'iife',
    "'use strict'; import { Class } from './lib/class'; globalThis.Class = Class;",
  ),
  forBrowser('classwright.min.mjs', 'esm', "export * from './lib/index'; export { default } from './lib/index';"),
]);
write('js-tokens.cjs', NOTICE.js, readFileSync(require.resolve('js-tokens'), 'utf8'));
commonJsIndex();
licences();
commandStandIns();
declarations();
