import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { ClassError, isClass, isObject, type Constructor } from '../../core';
import { locationOf, pathOf, type Place } from '../paths';
import { importsIn } from '../source-text';
import { noteExports } from './names';
import { isUsersFile, tokensAt } from './places';

/** Classes, each with the name that it is exported under. */
export type Exported = Map<Constructor, string>;

export class LoadError extends Error {
  readonly location?: string;

  constructor(thrown: unknown, path: string) {
    const verdict = thrown instanceof ClassError ? 'classwright refuses a class' : 'it threw while loading';
    super(`${verdict}: ${firstLineOf(thrown)}`);
    const place = thrown instanceof Error ? placeOfError(thrown, path) : undefined;
    this.location = place && locationOf(place);
  }
}

export async function load(path: string): Promise<Exported> {
  // Enough to get from deep in Node's loader, or in the core, back to the user's line.
  Error.stackTraceLimit = 50;
  const exports: unknown = await import(pathToFileURL(path).href).catch((thrown: unknown) => {
    throw new LoadError(thrown, path);
  });
  const classes = classesIn(exports);
  noteExports(path, classes);
  return classes;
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

function firstLineOf(thrown: unknown): string {
  try {
    return String(thrown).split('\n')[0];
  } catch {
    return 'an object';
  }
}

function placeOfError(error: Error, path: string): Place | undefined {
  const [, missing, importer] = /^Cannot find \w+ '(.*)' imported from (.*)/.exec(error.message) ?? [];
  if (importer) return placeOfImport(missing, importer);
  const place = firstPlaceIn(String(error.stack));
  if (place || error.name !== 'SyntaxError') return place;
  // Node prints the place of an ES module's syntax error, but does not put it in the error. This only parses the file.
  return firstPlaceIn(spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' }).stderr ?? '');
}

/** A syntax error has its place on a line of its own, above the frames. */
function firstPlaceIn(stack: string): Place | undefined {
  for (const text of stack.split('\n')) {
    const [, script, line] =
      /^\s+at (?:async )?(?:.*? \()??((?:file:|\/|\w:\\).*):(\d+):\d+\)?$/.exec(text) ??
      /^(\S.*):(\d+)$/.exec(text) ??
      [];
    if (script && isUsersFile(pathOf(script))) return { path: pathOf(script), line: Number(line) };
  }
  return undefined;
}

/** An import that is not found fails before any line runs. Node names a package as written, and a file by its path. */
function placeOfImport(missing: string, path: string): Place {
  const isMissing = (name: string) =>
    name.startsWith('.')
      ? pathOf(new URL(name, pathToFileURL(path)).href) === missing
      : `${name}/`.startsWith(`${missing}/`);
  return { path, line: importsIn(tokensAt(path)).find(({ specifier }) => isMissing(specifier.word))?.specifier.line };
}
