// The process that loads the user's modules, and describes the classes that they export.
import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isClass, isRecord, type Constructor } from '../core';
import { noteExports } from './birthplaces';
import { redirect } from './redirect';
import type { ClassReport, Outcome } from './report';
import { reportOn } from './survey';

const send = process.send!.bind(process);
// A module that sees `process.send` may take itself for a worker, and write to our channel.
process.send = undefined;

function tell(outcome: Outcome, isFinal: boolean): Promise<unknown> {
  return new Promise((sent) => send({ outcome, isFinal }, undefined, undefined, sent));
}

function locate(file: string): string {
  const path = resolve(file);
  try {
    return realpathSync(statSync(path, { throwIfNoEntry: false })?.isFile() ? path : createRequire(path).resolve(path));
  } catch {
    throw new Error('no such file');
  }
}

/** The classes among a module's exports, each with the name that it is exported under. */
function classesIn(
  exports: unknown,
  found = new Map<Constructor, string>(),
  name = '',
  depth = 0,
): Map<Constructor, string> {
  if (isClass(exports)) return found.get(exports) ? found : found.set(exports, name);
  if (depth > 2 || (depth > 0 && name !== '') || !(isRecord(exports) || typeof exports === 'function')) return found;
  for (const [key, value] of Object.entries(exports)) {
    classesIn(value, found, key === 'default' || key === 'module.exports' ? '' : key, depth + 1);
  }
  return found;
}

async function load(file: string): Promise<Map<Constructor, string>> {
  const path = locate(file);
  const exports: unknown = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new Error(`it threw while loading: ${String(error).split('\n')[0]}`);
  });
  const classes = classesIn(exports);
  if (classes.size === 0) throw new Error('it exports no class');
  noteExports(path, classes);
  return classes;
}

async function survey(files: string[]): Promise<Outcome> {
  redirect();
  const classes: ClassReport[] = [];
  for (const file of files) {
    // This stands if the module calls `process.exit`, or awaits something that never comes.
    await tell({ problem: `${file}: it ended the process, or never finished loading` }, false);
    try {
      for (const made of (await load(file)).keys()) classes.push(reportOn(made, file));
    } catch (error) {
      return { problem: `${file}: ${(error as Error).message}` };
    }
  }
  return { classes };
}

// Whatever the modules have started may fail in the background, which says nothing about their classes.
process.on('uncaughtException', () => {}).on('unhandledRejection', () => {});
process.once('message', (files: string[]) => {
  void survey(files).then((outcome) => tell(outcome, true));
});
