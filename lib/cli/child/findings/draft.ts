// What hints and differences have in common.
import type { Constructor, Key, Method } from '../../../core';
import type { Position } from '../source/engine';

/** Each is a row of the table of hints in docs/inspection.md. */
type HintCode =
  | 'lost-message'
  | 'skipped-mixin'
  | 'arrow-this'
  | 'never-settles'
  | 'unknown-name'
  | 'foreign-key'
  | 'decorator-shape';

/** Each is a row of the tables in docs/differences.md. */
type DifferenceCode =
  | 'new-directive'
  | 'accessor'
  | 'hidden-key'
  | 'instance-spec'
  | 'reused-spec'
  | 'read-only'
  | 'super'
  | 'shorthand-constructor'
  | 'wrapped-constructor'
  | 'constructor-result'
  | 'no-constructor'
  | 'native-parent'
  | 'error-parent'
  | 'set-up'
  | 'inherited-statics'
  | 'mixin-members'
  | 'class-mixin'
  | 'spec-mixin'
  | 'mixin-constructor'
  | 'emitter-method'
  | 'emitter-class'
  | 'promisify-map'
  | 'promisify-promise'
  | 'unwrapped';

type Code = HintCode | DifferenceCode;

/** A likely mistake in a class, or one thing that the swap could change in it. */
export interface DraftFinding {
  code: Code;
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

/** A finding about some names, or none if there are none. `say` gets them as a list in words. */
export function about(code: Code, names: Key[], say: (list: string) => string, key: Key = names[0]): DraftFinding[] {
  const words = [...new Set(names)].map(String);
  if (words.length > MOST_NAMES) words.splice(MOST_NAMES - 1, Infinity, `${words.length - MOST_NAMES + 1} more`);
  const list = words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : words[0];
  return words.length > 0 ? [{ code, message: say(list), key }] : [];
}

export function when(isSo: unknown, code: Code, key: Key | undefined, message: string): DraftFinding[] {
  return isSo ? [{ code, message, key }] : [];
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? [...value] : [];
}
