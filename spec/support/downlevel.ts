// Each way that a build tool turns a script into ES5.
import * as babel from '@babel/core';
import * as swc from '@swc/core';
import { minify_sync } from 'terser';
import ts from 'typescript';

const byBabel = (options) => (source) =>
  babel.transformSync(source, {
    configFile: false,
    babelrc: false,
    sourceType: 'script',
    presets: [['@babel/preset-env', { targets: 'ie 11', modules: false, ...options }]],
  }).code;

const bySwc = (loose) => (source) =>
  swc.transformSync(source, { swcrc: false, isModule: false, jsc: { target: 'es5', loose } }).code;

export const COMPILERS = {
  Babel: byBabel({}),
  'loose Babel': byBabel({ loose: true }),
  SWC: bySwc(false),
  'loose SWC': bySwc(true),
  TypeScript: (source) => ts.transpile(source, { target: ts.ScriptTarget.ES5, ignoreDeprecations: '6.0' }),
};

/** Renames the compiler's helpers too, as a bundler's minifier does. */
export const minified = (source) => minify_sync(source, { toplevel: true }).code;
