// Which file defined each class. Legacy classes rarely have a name, so this is how a reader tells them apart.
import { dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isHolder, nameOf, type Constructor, type Method, type Namer } from '../core';

const files = new WeakMap<object, string>();
const exportedNames = new WeakMap<object, string>();
const labels = new WeakMap<object, string>();
const labelCounts = new Map<string, number>();

/** `create`, noting the file that called it. */
export function traced(create: Method): Method {
  return (...args) => {
    const made = create(...args);
    const file = callerFile();
    if (file && !files.has(made)) files.set(made, file);
    return made;
  };
}

function callerFile(): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 10 });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const file = sites.map((site) => site.getFileName()).find((each) => each && dirname(each) !== __dirname);
  return file?.startsWith('file:') ? fileURLToPath(file) : (file ?? undefined);
}

/** Native classes and plain objects never pass through `create`, so they go by the first module that exports them. */
export function noteExports(path: string, classes: Map<Constructor, string>): void {
  for (const [file, module] of Object.entries(require.cache)) {
    const exports: unknown = module?.exports;
    if (!isHolder(exports)) continue;
    if (!files.has(exports)) files.set(exports, file);
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(exports))) {
      if (typeof exports === 'object' && isHolder(value) && !exportedNames.has(value) && name !== 'default') {
        noteExport(value, file, name);
      }
    }
  }
  classes.forEach((name, made) => noteExport(made, path, name));
}

function noteExport(value: object, file: string, name: string): void {
  if (!files.has(value)) files.set(value, file);
  if (name) exportedNames.set(value, name);
}

/** A dependency's file is shown from its package's name, and any other from the working folder. */
export function fileOf(source: object): string | undefined {
  const file = files.get(source);
  return (
    file &&
    relative('.', file)
      .split(sep)
      .join('/')
      .replace(/^.*node_modules\//, '')
  );
}

export const nameByFile: Namer = (source, place) => {
  const file = fileOf(source);
  if (nameOf(source, '') || !file) return nameOf(source, place);
  if (!labels.has(source)) {
    const label = exportedNames.has(source) ? `${exportedNames.get(source)} (${file})` : file;
    const count = (labelCounts.get(label) ?? 0) + 1;
    labelCounts.set(label, count);
    labels.set(source, count > 1 ? `${label} #${count}` : label);
  }
  return labels.get(source)!;
};
