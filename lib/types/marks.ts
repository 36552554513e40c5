// Two things that the types must know and that a type's members do not say: whether a result is `this`, and whether a
// spec is in the source being compiled.
import type { HasPart } from './helpers';

/** Marks `this` inside a spec, so that a method which returns it can return the subclass in a subclass. */
export interface ThisMark {
  // A string would show among the keys, and a symbol of our own cannot be written in a user's declaration file.
  readonly [Symbol.isConcatSpreadable]?: true;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- see Marks
export interface Unseen<_Key> {}

/**
 * The compiler compares two of these by their arguments, and finds every `Unseen` the same. So `this` has a key that
 * an instance lacks, and the two are still one type to a test for equality.
 */
export type Marks<Keys> = {
  [Key in keyof ThisMark as Key extends (Keys extends Unseen<infer Given> ? Given : never) ? Key : never]: true;
};

/**
 * Marks a spec that `create` has just inferred, whose methods may be waiting for their result types. It has no name, so
 * a declaration file writes it as `{}`, which an intersection drops: a spec that is read back has lost the mark.
 */
export type InSource = [{ [Key in never]: never }][0];

export type IsInSource<Spec> = HasPart<Spec, InSource>;
