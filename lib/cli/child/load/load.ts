import Module, { createRequire } from 'node:module';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ClassError, isClass, isObject, type Constructor } from '../../../core';
import { rememberExports } from '../survey/names';

/** Classes, each with the name that it is exported under. */
export type Exported = Map<Constructor, string>;

/** The CommonJS modules that have loaded since the last file did. A search of `require.cache` would meet all the others. */
const newModules: NodeModule[] = [];
const modulePrototype = Module.prototype as unknown as { load(path: string): void };
const loadModule = modulePrototype.load;
modulePrototype.load = function (this: NodeModule, path) {
  newModules.push(this);
  loadModule.call(this, path);
};

export async function load(path: string): Promise<Exported> {
  // Enough to get from deep in Node's loader, or in the core, back to the user's line.
  Error.stackTraceLimit = 50;
  const url = pathToFileURL(path).href;
  const exports: unknown = needsRequire(path) ? { default: createRequire(path)(path) } : await import(url);
  const classes = classesIn(exports);
  rememberExports(path, classes, newModules.splice(0));
  return classes;
}

/** `import` refuses an extension that it does not know, such as `.JS`, and may not see into Yarn's zip files. */
function needsRequire(path: string): boolean {
  return !/^(\.[cm]?[jt]s)?$/.test(extname(path)) || /\.zip[/\\].*\.c?js$/.test(path);
}

function classesIn(exports: unknown, found: Exported = new Map(), name = '', depth = 0): Exported {
  // A file that hands a builder on exports this with it.
  if (exports === ClassError) return found;
  if (isClass(exports)) return found.get(exports) ? found : found.set(exports, name);
  if (depth > 2 || (depth > 0 && name !== '') || !(isObject(exports) || typeof exports === 'function')) return found;
  for (const [key, value] of Object.entries(exports)) {
    classesIn(value, found, key === 'default' || key === 'module.exports' ? '' : key, depth + 1);
  }
  return found;
}
