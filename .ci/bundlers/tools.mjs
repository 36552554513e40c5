// Each bundler at its production defaults. `bundle` takes the path of an entry, and gives the text of one script.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import browserify from 'browserify';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack5 from 'webpack';
import webpack4 from 'webpack-4';

async function withRollup(input) {
  const bundle = await rollup({ input, plugins: [nodeResolve(), commonjs()] });
  return (await bundle.generate({ format: 'iife', name: 'program' })).output[0].code;
}

async function withVite(input) {
  const build = { write: false, rollupOptions: { input } };
  return (await vite.build({ root: dirname(input), logLevel: 'warn', build })).output[0].code;
}

const withEsbuild = (options) => async (entry) => {
  const settings = { entryPoints: [entry], bundle: true, minify: true, write: false, logLevel: 'silent' };
  return (await esbuild.build({ ...settings, ...options })).outputFiles[0].text;
};

const withWebpack = (webpack) => async (entry) => {
  const context = dirname(entry);
  const stats = await promisify(webpack)({
    mode: 'production',
    context,
    entry,
    output: { path: join(context, 'out') },
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return readFileSync(join(context, 'out/main.js'), 'utf8');
};

function withBrowserify(entry) {
  return promisify((done) => browserify(entry).bundle(done))().then(String);
}

const BOTH = ['import', 'require'];

/** `loads` says how the program may load the package. Vite takes ES modules alone, and browserify CommonJS. */
export const TOOLS = [
  { title: 'Rollup 4', loads: BOTH, bundle: withRollup },
  { title: 'Vite 7', loads: ['import'], bundle: withVite },
  { title: 'esbuild', loads: BOTH, bundle: withEsbuild({}) },
  // With conditions of its own, esbuild drops `module`, and so takes the files that are meant for Node.
  { title: "esbuild, on Node's files", loads: ['import'], bundle: withEsbuild({ conditions: ['node'] }) },
  { title: 'webpack 5', loads: BOTH, bundle: withWebpack(webpack5) },
  { title: 'webpack 4', loads: BOTH, bundle: withWebpack(webpack4) },
  { title: 'browserify 17', loads: ['require'], bundle: withBrowserify },
];
