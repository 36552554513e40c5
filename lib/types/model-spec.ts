// The parameter of `model`. It follows that of `create`, in spec.ts, and also checks the fields.
import type { StaticThis } from './created';
import type { AreReadonly } from './field-forms';
import type { CheckedFields, FieldSettings, ListOfEnum } from './field-settings';
import type { AnyFunction, Anything, Inferred, IsDecided, Lookup } from './helpers';
import type { This } from './instance';
import type { HasMistakes } from './mistakes';
import type { ModelDirectives, RefusableNames } from './model-directives';
import type { Model } from './model-marks';
import type { Framed, InferFrom, IsUnsolved, Marked, Refused, Unchecked } from './spec';

/** Under `as const` every key is `readonly`, and would be taken for a getter. */
export type AsModel<Spec> =
  AreReadonly<Spec, keyof Spec> extends true ? { -readonly [Key in keyof Spec]: Spec[Key] } & Model : Spec & Model;

/** What is inferred before the spec is, for `refuse`. */
interface Sources<Parent, Mixin> {
  __parent?: Parent;
  mixins?: readonly Mixin[];
}

/**
 * It steers inference, and fits nothing: to check a spec against it would be to read every getter. Without `NoInfer`,
 * here and below, the compiler would read the result of `__check` before there is a `this`.
 */
type Hinted<Names> = [
  spec: Framed<Anything, Anything> & NoInfer<ModelDirectives<Names>> & Record<string, FieldSettings | ListOfEnum>,
  never: never,
];

/** Every object has a signature for these. A second one keeps the compiler from reading their results too early. */
type Unsigned = [spec: { [Name in 'toString' | 'toLocaleString' | 'valueOf']?: AnyFunction }, never: never];

/** It is a plain tuple, so that the compiler points at a wrong setting. */
type Accepted<Spec> = [
  spec: Framed<This<Spec>, StaticThis<Spec>, Lookup<Spec, '__properties'>> &
    NoInfer<ModelDirectives<Anything>> &
    CheckedFields<Spec> &
    Record<string, Anything>,
];

/** A spec that is a type parameter of the user's cannot be checked. */
type Checked<Written, Anchor, Spec = Marked<Inferred<AsModel<Written>>>> =
  IsDecided<keyof Written, Anchor> extends false ? Unchecked
  : HasMistakes<Spec, 'class'> extends true ? Refused<Spec, 'class'>
  : Accepted<Spec>;

/**
 * The arguments of `Class.model`. `Keys` must extend the `keyof` of a type that is not yet known, here
 * `Any`: the compiler then infers the keys of a `Record` without reading its values.
 */
export type ModelSpecArguments<Spec, Keys extends PropertyKey, Parent, Mixin, Any> = InferFrom<Spec, [Spec]> &
  InferFrom<Spec, [Record<Keys, unknown> & Sources<Parent, Mixin>]> &
  (IsUnsolved<Spec> extends true ? Unchecked | Hinted<RefusableNames<Keys, Parent, Mixin>> | Unsigned
  : Checked<Spec, Any>);
