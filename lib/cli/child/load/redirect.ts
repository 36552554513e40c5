// Makes pixl-class and compose-class resolve to this copy of classwright, for the user's modules and their dependencies.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Class, isFunction, type Method } from '../../../core';
import { slashed } from '../../shared/paths';
import { compareWithComposeClass } from '../findings/differences/compose-class';
import { compareWithPixlClass } from '../findings/differences/pixl-class';
import { keepForHints } from '../findings/hints';
import { importedIn, treeOf } from '../source/syntax';
import { tracedClassPlus } from '../survey/class-plus';
import { traced } from '../survey/creations';
import type { Resolve } from './import-hooks';

// Each name has a file of its own, so that a class is known by the name that it was made through. classwright's own
// are here so that its classes get their places noted too.
const TARGETS = new Map([
  ['pixl-class', join(__dirname, 'as-pixl-class.cjs')],
  ['compose-class', join(__dirname, 'as-compose-class.cjs')],
  ['classwright', join(__dirname, '../index.cjs')],
  ['classwright/compose-class', join(__dirname, 'as-own-compose-class.cjs')],
]);
const URLS = new Map([...TARGETS].map(([name, path]) => [name, pathToFileURL(path).href]));
const INSTALLED_MAIN = /\/node_modules\/([\w-]+)\/(class|index|lib\/index)\.js$/;

interface Loader {
  _resolveFilename(request: string, ...rest: unknown[]): string;
  _extensions: Record<string, (module: NodeModule, path: string) => void>;
  prototype: { _compile(source: string, ...rest: unknown[]): unknown };
  /** From Node 18.19. */
  register?(hooks: string, options: { data: unknown }): void;
  /** From Node 22.15. */
  registerHooks?(hooks: { resolve(specifier: string, context: unknown, next: Resolve): unknown }): void;
}

const loader = Module as unknown as Loader;

export function redirect(): void {
  provide(tracedBuilders());
  redirectRequire();
  if (loader.registerHooks) {
    loader.registerHooks({
      resolve: (name, context, next) =>
        URLS.has(name) ? { url: URLS.get(name), shortCircuit: true } : next(name, context),
    });
  } else {
    // The hooks go as text, since their thread cannot read a file from one of Yarn's zip files.
    const hooks = readFileSync(join(__dirname, 'import-hooks.mjs'), 'base64');
    loader.register?.(`data:text/javascript;base64,${hooks}`, { data: [...URLS] });
    redirectRequiredModules();
  }
}

/** What each name exports while the files load. `classwright` itself exports `Class`, which is changed in place. */
function tracedBuilders(): Map<string, object> {
  const compose: Method = module.require('../compose-class.cjs');
  const create = traced(Class.create, 'pixl-class', compareWithPixlClass);
  Class.create = traced(Class.create, 'classwright', keepForHints);
  Class.model = traced(Class.model, 'classwright', keepForHints);
  const pixl = { ...Class, create };
  const asOwnDefault = (exports: object) => Object.assign(exports, { default: exports });
  return new Map([
    ['pixl-class', asOwnDefault(Object.assign(pixl, { Class: pixl }))],
    ['compose-class', asOwnDefault(traced(compose, 'compose-class', compareWithComposeClass))],
    ['classwright/compose-class', asOwnDefault(traced(compose, 'classwright', keepForHints))],
  ]);
}

/**
 * However a CommonJS module is asked for, it is loaded here, so this also catches an import of an original that no hook
 * saw. Changing its exports afterwards would be too late: before Node 22, `import` gives them as they were at this point.
 */
function provide(builders: Map<string, object>): void {
  const namesByPath = new Map([...TARGETS].map(([name, path]) => [path, name]));
  const loadScript = loader._extensions['.js'];
  loader._extensions['.js'] = function (loading, path) {
    const name = namesByPath.get(path) ?? INSTALLED_MAIN.exec(slashed(path))?.[1] ?? '';
    if (builders.has(name)) loading.exports = builders.get(name);
    else loadScript.call(this, loading, path);
    if (name === 'class-plus' && isFunction(loading.exports)) loading.exports = tracedClassPlus(loading.exports);
  };
}

/** `require.resolve` goes through no public hook, and before Node 22.15 neither does `require`. */
function redirectRequire(): void {
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (request, ...rest) {
    if (/^pixl-class\/class(\.js)?$/.test(request)) {
      throw new Error(`classwright has no ${request}. Require 'pixl-class' itself.`);
    }
    return resolveFilename.call(this, TARGETS.get(request) ?? request, ...rest);
  };
}

/** Where `require` can load an ES module, that module's imports pass by the hooks of `register`. */
function redirectRequiredModules(): void {
  const compile = loader.prototype._compile;
  loader.prototype._compile = function (source, ...rest) {
    const mayImport = /(from|import)\s*['"](pixl-class|compose-class|classwright)/.test(source);
    for (const { value, start, end } of mayImport ? importedIn(treeOf(source)).reverse() : []) {
      const url = URLS.get(String(value));
      if (url) source = source.slice(0, start) + JSON.stringify(url) + source.slice(end);
    }
    return compile.call(this, source, ...rest);
  };
}
