// Finds what a file means to give among its exports, however it was written or compiled.
import { allMembersOf, DIRECTIVES, isAbsent, isClass, isFunction, isObjectLike, isObject, mismatch } from '../core';
import type { Bag, Key, Method } from '../core';
import { failAt } from './failure';
import { folded, type ClassFiles } from './folder';
import { stubKindOf } from './stubs';

/** The exports by name. A default export that is an object counts as its members. */
export function namedExports(module: unknown): Map<string, unknown> {
  if (!isObject(module)) return new Map();
  const names = Object.keys(module).filter((name) => name !== 'default' && name !== '__esModule');
  const own = names.map((name) => [name, valueOf(module, name)] as const);
  return new Map([...(module.default === module ? [] : namedExports(module.default)), ...own]);
}

/** Compilers export through getters, so those are run. One that needs an instance throws, and gives no method. */
function valueOf(module: Bag, name: string): unknown {
  try {
    return module[name];
  } catch {
    return undefined;
  }
}

/** What the file exports as a whole. `exports.default` is how compilers write that in CommonJS. */
export function mainExport(module: unknown): unknown {
  const hasDefault = isObjectLike(module) && !isFunction(module) && 'default' in module && module.default !== module;
  return hasDefault ? mainExport(module.default) : module;
}

/** Whether a file exports something, and nothing that is meant as a class or a class factory. */
export function exportsOnlyConstants(module: unknown): boolean {
  const main = mainExport(module);
  const isValue = !isObject(main) || main instanceof Map || main instanceof Set || main instanceof RegExp;
  const values = [...(isValue ? [main] : []), ...namedExports(module).values()];
  return values.some((value) => !isAbsent(value)) && ![main, ...values].some(isMeantAsClass);
}

/** A function, a spec that was not given to `Class.create`, or an instance of a class with stubs. */
function isMeantAsClass(value: unknown): boolean {
  if (!isObject(value)) return isFunction(value);
  const isDirective = (key: Key) => String(key).startsWith('__') && DIRECTIVES.has(key);
  return [...allMembersOf(value)].some(([key, member]) => isDirective(key) || stubKindOf(member.value) === 'required');
}

/** A header's class: the default export, or else the one named as the file is, or else the only class. */
export function declarationIn(module: unknown, { header, stem }: ClassFiles): Method {
  const main = mainExport(module);
  if (isFunction(main)) return main;

  const letters = (name: string) => folded(name).replace(/[-_. ]/g, '');
  const functions = [...namedExports(module)].filter((entry): entry is [string, Method] => isFunction(entry[1]));
  const namedAsFile = preferring(functions, ([name]) => letters(name) === letters(stem));
  const candidates = preferring(namedAsFile, ([, value]) => isClass(value));
  if (new Set(candidates.map(([, value]) => value)).size > 1) {
    const names = candidates.map(([name]) => name).join(', ');
    failAt(header, `exports ${names}. Export a class or a class factory as the default, or under the file's name.`);
  }
  if (candidates.length > 0) return candidates[0][1];
  return failAt(
    header,
    isObject(main)
      ? 'exports no class. Export a class or a class factory.'
      : mismatch('its export', main, 'a class or a class factory'),
  );
}

/** Those that pass, or all if none does. */
function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return items.some(test) ? items.filter(test) : items;
}
