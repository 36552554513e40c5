// Source files as editors save them.
import { readFileSync } from 'node:fs';
import { isWide, startOf } from '../split/encoding';

export function hasShebang(path: string): boolean {
  return /^\ufeff?#!/.test(startOf(path).toString());
}

/** A wide file is read only as far as it is ASCII, which is enough to see what it imports. */
export function readSource(path: string): string {
  return isWide(path) ? readFileSync(path, 'latin1').replace(/[\0\x80-\xff]/g, '') : readFileSync(path, 'utf8');
}
