// Which method each code file gives.
import { isFunction, type Bag, type Method } from '../core';
import { mainExport, namedExports } from './exports';
import { failAt } from './failure';
import { folded, type ClassFiles, type CodeFile } from './folder';
import { INIT, type Header } from './header';
import { missingCode, noMethodIn, notAwaited } from './mistakes';

export type Methods = Map<string, Method>;

/** Checks that files and declarations agree, and changes nothing. */
export function collectMethods(header: Header, files: ClassFiles, modules: Map<CodeFile, unknown>): Methods {
  const methods: Methods = new Map();
  const givenBy = new Map<string, string>();

  for (const [file, module] of modules) {
    for (const [name, method] of methodsIn(header, file, module)) {
      if (!header.awaited.has(name) && !name.startsWith('_')) failAt(file.path, notAwaited(header, files, file, name));
      if (!isFunction(method) || method === header.type) failAt(file.path, noMethodIn(header, module, name));
      if (givenBy.has(name)) failAt(file.path, `gives ${name}, as ${givenBy.get(name)} does. Keep one.`);
      givenBy.set(name, file.path);
      methods.set(name, method);
    }
  }

  // `<name>.c.js` may patch any of them.
  for (const name of [...header.awaited.keys(), INIT]) {
    const patch = methods.has(name) ? undefined : patched(header, name);
    if (isFunction(patch)) methods.set(name, patch);
  }
  const missing = [...header.required].filter((name) => !methods.has(name));
  if (missing.length > 0) failAt(files.header, missingCode(header, files, missing));
  return methods;
}

function methodsIn(header: Header, { method, path }: CodeFile, module: unknown): [string, unknown][] {
  if (method === undefined) return severalMethodsIn(header, module, path);
  const [main, named] = [mainExport(module), namedExports(module)];
  const name = spelled(method, [
    [...header.awaited.keys(), INIT],
    [...named.keys(), ...(isFunction(main) ? [main.name] : [])],
    [...header.before.keys()].flatMap((holder) => Object.getOwnPropertyNames(holder)),
  ]);
  // The patch comes first: a file that patches may export anything, such as the header.
  return [[name, patched(header, name) ?? named.get(name) ?? main]];
}

/** The methods of `<name>.c.js`. Beside a default export, it may export other things by name. */
function severalMethodsIn({ awaited }: Header, module: unknown, path: string): [string, unknown][] {
  const beside = [...namedExports(module)].filter(([name]) => awaited.has(name));
  const methods = new Map([...beside, ...namedExports(mainExport(module))]);
  for (const [name, value] of methods) {
    if (!awaited.has(name) && !isFunction(value)) {
      failAt(path, `exports ${name}, which is no method. Move it to the header, or do not export it.`);
    }
  }
  return [...methods];
}

/** A file's name may be in any case, so the method is spelled as the first of these lists to know it has it. */
function spelled(method: string, lists: string[][]): string {
  for (const names of lists) {
    const name = names.includes(method) ? method : names.find((each) => folded(each) === folded(method));
    if (name) return name;
  }
  return method;
}

function patched({ type, awaited, before }: Header, name: string): unknown {
  const holder: Bag = awaited.get(name) ?? type.prototype;
  const now: unknown = Object.getOwnPropertyDescriptor(holder, name)?.value;
  return now === before.get(holder)!.get(name)?.value ? undefined : now;
}
