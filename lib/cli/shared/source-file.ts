// Source files as editors save them.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

/** The engine's, so that lines agree with those of a stack trace. */
export const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;
export const JAVASCRIPT = /\.[cm]?js$/i;
export const TYPESCRIPT = /\.[cm]?ts$/;
export const WITH_TSX = 'Or install tsx, and set NODE_OPTIONS="--import tsx".';
export const WIDE_CURE = 'It is saved as UTF-16 or UTF-32, which Node cannot read. Save it as UTF-8.';

function startOf(path: string): Buffer {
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

export function hasShebang(path: string): boolean {
  return /^\ufeff?#!/.test(startOf(path).toString());
}

/** A wide file is read only as far as it is ASCII, which is enough to see what it imports. */
export function readSource(path: string): string {
  return isWide(path) ? readFileSync(path, 'latin1').replace(/[\0\x80-\xff]/g, '') : readFileSync(path, 'utf8');
}
