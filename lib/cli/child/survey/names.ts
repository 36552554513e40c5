// What each class is called, and where it is. Legacy classes rarely have a name, so their files tell them apart.
import { codeOf, factoryOf, isFunction, isObjectLike, nameOf, type Constructor, type Namer } from '../../../core';
import { cached } from '../../shared/maps';
import { locationOf, type Place } from '../../shared/paths';
import { placeAt, placeOfFunction } from '../source/places';
import { creations } from './creations';
import { classBehind } from './mics';

const exporters = new WeakMap<object, string>();
const exportedNames = new WeakMap<object, string>();
const labels = new WeakMap<object, string>();
const labelCounts = new Map<string, number>();

/** A plain object never passes through a builder, so it goes by the first module that exports it. */
export function rememberExports(path: string, classes: Map<Constructor, string>, modules: NodeModule[]): void {
  for (const { filename: file, exports } of modules) {
    if (!isObjectLike(exports)) continue;
    rememberExport(exports, file, '');
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(exports))) {
      if (typeof exports === 'object' && isObjectLike(value) && !exportedNames.has(value) && name !== 'default') {
        rememberExport(value, file, name);
      }
    }
  }
  classes.forEach((name, made) => rememberExport(made, path, name));
}

function rememberExport(value: object, file: string, name: string): void {
  if (!exporters.has(value)) exporters.set(value, file);
  if (name) exportedNames.set(value, name);
}

const placeOfCode = cached((source: object) => {
  const call = creations.get(source)?.call;
  return call ? placeAt(call) : isFunction(source) ? placeOfFunction(classBehind(source) ?? source) : undefined;
});

export function placeOf(source: object): Place | undefined {
  const path = exporters.get(source);
  return placeOfCode(source) ?? (path ? { path } : undefined);
}

/** For a name: a dependency's file is shown from its package's name. */
export function fileOf(source: object): string | undefined {
  const place = placeOf(source);
  return place && locationOf({ path: place.path }).replace(/^.*node_modules\//, '');
}

/** A class factory with no name of its own goes by that of the class that it writes. */
function nameOfResult(source: object): string {
  const isFactory = factoryOf(source) === source;
  return (isFactory && / class (\S+) extends /.exec(codeOf(source))?.[1]) || '';
}

export const nameByFile: Namer = (source, place) => {
  // Babel calls a class with no name `_class`, and mics is compiled by it.
  const name = nameOf(source, '').replace(/^_class\d*$/, '') || nameOfResult(source);
  const file = !name && fileOf(source);
  if (!file) return name || place || nameOf(source);
  if (!labels.has(source)) {
    const label = exportedNames.has(source) ? `${exportedNames.get(source)} (${file})` : file;
    const count = (labelCounts.get(label) ?? 0) + 1;
    labelCounts.set(label, count);
    labels.set(source, count > 1 ? `${label} #${count}` : label);
  }
  return labels.get(source)!;
};
