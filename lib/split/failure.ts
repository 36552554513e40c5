import { failureOf } from '../core';

/** Every error of the loader starts with the file or folder at fault. */
export function failAt(path: string, message: string, cause?: unknown): never {
  return failureOf(path)('SPLIT', message, cause === undefined ? undefined : { cause });
}
