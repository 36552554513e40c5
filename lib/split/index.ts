import { ClassError, startStackAt, type Method } from '../core';
import type { Anything } from '../types/helpers';
import { assemble } from './assemble';
import { importFile, requireFile } from './modules';

/** The classes of a folder, by name. Files cannot be typed, so give `Classes` yourself if you want more than `any`. */
export type SplitClasses = Record<string, Anything>;

/** Joins the headers in `interface/` with the code files in `src/`. It takes CommonJS and ES modules. */
export async function load<Classes = SplitClasses>(folder: string | URL): Promise<Classes> {
  try {
    const job = assemble(folder);
    let step = job.next();
    while (!step.done) step = job.next(await importFile(step.value));
    return step.value as Classes;
  } catch (error) {
    throw fromCallerOf(load, error);
  }
}

/** The same as {@link load}, for files that `require` can load. */
export function loadSync<Classes = SplitClasses>(folder: string | URL): Classes {
  try {
    const job = assemble(folder);
    let step = job.next();
    while (!step.done) step = job.next(requireFile(step.value));
    return step.value as Classes;
  } catch (error) {
    throw fromCallerOf(loadSync, error);
  }
}

/** Starts the stack of our error at the user's line. What a file has thrown is its `cause`, and keeps its own. */
function fromCallerOf(entry: Method, error: unknown): unknown {
  return error instanceof ClassError ? startStackAt([entry], error) : error;
}
