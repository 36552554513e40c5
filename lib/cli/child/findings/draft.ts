// What hints and differences have in common, before they are given their places.
import type { Constructor, Key, Method } from '../../../core';
import type { Position } from '../source/engine';

/** A likely mistake in a class, or one thing that the swap could change in it. */
export interface DraftFinding {
  /** A row of a table in docs/inspection.md or docs/differences.md. The specs hold the two together. */
  code: string;
  /** What will happen, and the cure. */
  message: string;
  /** The key of the spec that it is about. */
  key?: Key;
  /** The function that it is about, which places it better than a key does. */
  fn?: Method;
  /** Whether a class that is built on this one shows that it is no mistake. A later file may make that class. */
  isExcusedBy?(heir: object): boolean;
}

/**
 * Looks at a class in three steps, since each sees something that the others cannot:
 * the spec before `create` has used it, the class as `create` left it, and the class once its file has run.
 */
export type Review = (spec: unknown, call?: Position) => ((made: Constructor) => () => DraftFinding[]) | undefined;

const MOST_NAMES = 6;

/** A finding about some names, or none if there are none. They stand, as a list in words, for the message's first `%s`. */
export function about(code: string, names: Key[], message: string, key: Key = names[0]): DraftFinding[] {
  const words = [...new Set(names)].map(String);
  if (words.length > MOST_NAMES) words.splice(MOST_NAMES - 1, Infinity, `${words.length - MOST_NAMES + 1} more`);
  const list = words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : words[0];
  return words.length > 0 ? [{ code, message: message.replace('%s', () => list), key }] : [];
}

export function when(isSo: unknown, code: string, key: Key | undefined, message: string): DraftFinding[] {
  return isSo ? [{ code, message, key }] : [];
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? [...value] : [];
}
