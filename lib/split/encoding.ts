// How an editor has saved a source file. The command asks this too.
import { closeSync, openSync, readSync } from 'node:fs';

export const WIDE_CURE = 'It is saved as UTF-16 or UTF-32, which Node cannot read. Save it as UTF-8.';

export function startOf(path: string): Buffer {
  const start = Buffer.alloc(8);
  const file = openSync(path, 'r');
  try {
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}

/** Of the encodings that editors offer, only UTF-16 and UTF-32 put zero bytes in source text. */
export function isWide(path: string): boolean {
  return startOf(path).includes(0);
}
