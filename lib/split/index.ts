import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Anything } from '../types/helpers';
import { assemble } from './assemble';
import { failLoading } from './failure';

/** The classes of a folder, by name. Files cannot be typed, so give `Classes` yourself if you want more than `any`. */
export type SplitClasses = Record<string, Anything>;

/** Joins the headers in `interface/` with the code files in `src/`. It takes CommonJS and ES modules. */
export async function load<Classes = SplitClasses>(folder: string | URL): Promise<Classes> {
  const job = assemble(folder);
  let step = job.next();
  while (!step.done) {
    const file = step.value;
    step = job.next(await import(pathToFileURL(file).href).catch((error: unknown) => failLoading(file, error)));
  }
  return step.value as Classes;
}

/** The same as {@link load}, for files that `require` can load. */
export function loadSync<Classes = SplitClasses>(folder: string | URL): Classes {
  const job = assemble(folder);
  let step = job.next();
  while (!step.done) step = job.next(requireFile(step.value));
  return step.value as Classes;
}

function requireFile(file: string): unknown {
  try {
    return createRequire(file)(file);
  } catch (error) {
    return failLoading(file, error);
  }
}
