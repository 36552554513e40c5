// The keys that only a model's spec has.
import type { FieldNames } from './field-forms';
import type { IsAny, Lookup } from './helpers';
import type { LayersOf, Layers } from './layers';
import type { IsModel } from './model-marks';
import type { Directive } from './spec';

/** What `__check` is given. It adds an issue for one field, or with no name for the whole object. */
export type Refuse<Name = string> = (name?: Name, message?: string) => undefined;

/** The keys that instruct `Class.model`, besides those of `Class.create`. */
export interface ModelDirectives<Name = string> {
  // As with `Factory`, a rule without parameters fits both signatures, so its result is left until there is a `this`.
  /** A rule over several fields, for `new` and each write. It calls `refuse(name, message)`, or returns `false`. */
  __check?: (() => void) | ((refuse: Refuse<Name>) => void);
  /** What to do with a key that is no field. The default is `'refuse'`, and a subclass inherits the choice. */
  __unknown?: 'ignore' | 'refuse';
}

/**
 * The names that `refuse` takes. It gets its type before the spec has one, so it goes by the spec's keys, methods
 * included, and by its parent and mixins where those are known by then.
 */
export type RefusableNames<Keys, Parent, Mixin> =
  '__mixins' extends Keys ? string
  : | Exclude<Keys & string, Directive | `__${string}`>
    | ('__parent' extends Keys ? FieldNamesOf<Parent> : never)
    | ('mixins' extends Keys ? FieldNamesOf<Mixin> : never);

type FieldNamesOf<Source> =
  unknown extends Source ? string
  : FieldNamesIn<Source extends unknown ? Lookup<LayersOf<Source>, number, never> : never>;

type FieldNamesIn<Layer> =
  Layer extends { spec: infer Spec } ?
    IsModel<Spec> extends true ?
      FieldNames<Spec>
    : never
  : never;

/** The strongest layer that has `__unknown` decides. */
export type IgnoresUnknown<Spec, List = Layers<Spec>> =
  List extends [infer Layer, ...infer Rest] ?
    '__unknown' extends keyof Lookup<Layer, 'spec'> ?
      'ignore' extends Lookup<Lookup<Layer, 'spec'>, '__unknown'> ?
        true
      : false
    : IgnoresUnknown<Spec, Rest>
  : false;

/** It reads the rule's result, which may name the class, and so is for `new` and not for `model`. */
export type HasAsyncCheck<Spec> =
  Lookup<Spec, '__check'> extends (...args: never) => infer Result ?
    [IsAny<Result>, Extract<Result, PromiseLike<unknown>>] extends [true, unknown] | [false, never] ?
      false
    : true
  : false;
