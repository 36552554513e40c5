// Which method each code file gives.
import { isFunction, isRecord, type Bag, type Method } from '../core';
import { failAt } from './failure';
import { folded, type ClassFiles, type CodeFile } from './folder';
import { exported, type Header } from './header';

export type Methods = Map<string, Method>;

/** Checks that files and declarations agree, and changes nothing. */
export function collectMethods(header: Header, files: ClassFiles, modules: Map<CodeFile, unknown>): Methods {
  const methods: Methods = new Map();
  const givenBy = new Map<string, string>();

  for (const [file, module] of modules) {
    for (const [name, method] of methodsIn(header, file, module)) {
      if (!header.awaited.has(name) && !name.startsWith('_')) {
        failAt(
          file.path,
          `${header.name} awaits no method ${name}. Declare it in ${files.header}, or start its name with "_".`,
        );
      }
      if (!isFunction(method)) {
        return failAt(file.path, `gives no method ${name}. Export a function, or set it on the header's prototype.`);
      }
      if (givenBy.has(name)) failAt(file.path, `gives ${name}, as ${givenBy.get(name)} does. Keep one.`);
      givenBy.set(name, file.path);
      methods.set(name, method);
    }
  }

  // `<name>.c.js` may patch any of them.
  for (const name of header.awaited.keys()) {
    const patch = methods.has(name) ? undefined : patched(header, name);
    if (isFunction(patch)) methods.set(name, patch);
  }
  const missing = [...header.awaited.keys()].filter((name) => !methods.has(name));
  if (missing.length > 0) {
    failAt(
      files.header,
      `${header.name} has no code for ${missing.join(', ')}. Add ${missing.map(files.pathFor).join(', ')}.`,
    );
  }
  return methods;
}

function methodsIn(header: Header, { method }: CodeFile, module: unknown): [string, unknown][] {
  if (method === undefined) {
    const all = isRecord(module) && 'default' in module ? module.default : module;
    return isRecord(all) ? Object.entries(all) : [];
  }
  const name = header.awaited.has(method)
    ? method
    : ([...header.awaited.keys()].find((each) => folded(each) === folded(method)) ?? method);
  // The patch comes first: a file that patches may export anything, such as the header.
  return [[name, patched(header, name) ?? exported(module, name)]];
}

function patched({ type, awaited, before }: Header, name: string): unknown {
  const holder: Bag = awaited.get(name) ?? type.prototype;
  const now: unknown = Object.getOwnPropertyDescriptor(holder, name)?.value;
  return now === before.get(holder)!.get(name)?.value ? undefined : now;
}
