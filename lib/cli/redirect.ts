// Makes pixl-class and compose-class resolve to this copy of classwright, for the user's modules and their dependencies.
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Class } from '../core';
import { traced } from './birthplaces';

const ROOT = join(__dirname, '../index.cjs');
const COMPOSE_CLASS = join(__dirname, '../compose-class.cjs');

// classwright's own names are here so that its classes get their files noted too.
const TARGETS = new Map([
  ['pixl-class', ROOT],
  ['classwright', ROOT],
  ['compose-class', COMPOSE_CLASS],
  ['classwright/compose-class', COMPOSE_CLASS],
]);

interface Loader {
  _resolveFilename(request: string, ...rest: unknown[]): string;
  /** From Node 18.19. */
  register?(hooks: URL, options: { data: unknown }): void;
}

export function redirect(): void {
  Class.create = traced(Class.create);
  const compose = traced(module.require(COMPOSE_CLASS));
  require.cache[COMPOSE_CLASS]!.exports = Object.assign(compose, { default: compose });

  // `require` has no public hook before Node 22.15.
  const loader = Module as unknown as Loader;
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (request, ...rest) {
    return resolveFilename.call(this, TARGETS.get(request) ?? request, ...rest);
  };
  const data = [...TARGETS].map(([name, path]) => [name, pathToFileURL(path).href]);
  loader.register?.(pathToFileURL(join(__dirname, 'import-hooks.mjs')), { data });
}
