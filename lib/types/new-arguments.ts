// What `new` checks besides its arguments' types. `Given` is the list of arguments that it has inferred.
import type { ArgumentsOf } from './arguments';
import type { StillAbstract } from './created';
import type { AnyFunction, AsList, Empty, IsInhabited, Lookup } from './helpers';
import type { Instance, Promised } from './instance';
import type { Layers } from './layers';
import type { Listed } from './mistakes';
import type { NeededBy } from './needs';
import type { MissingOptions } from './options';

/** Methods that do not fit their interface. Return types cannot be read while `create` is being checked, so `new` does. */
type Misfits<Spec> = '__implements' extends keyof Spec ? Misfit<Spec, Promised<Spec>, keyof Promised<Spec>> : never;

/** No mapped type: one of those cannot be entered again, as it is when the method itself says `new`. */
type Misfit<Spec, Wanted, Name extends keyof Wanted> =
  Name extends unknown ?
    Wanted[Name] extends AnyFunction ?
      Lookup<Instance<Spec>, Name> extends Wanted[Name] ?
        never
      : Name
    : never
  : never;

/** Holds a spec back until `Given` is known. Before that, the compiler takes a second visit for a cycle. */
type Later<Spec, Given> = [Given] extends [never] ? Empty : Spec;

/** The members whose types are not what a mixin needs. */
type Unsuited<Spec, Needed = NeededBy<Layers<Spec>>, Name = keyof Needed> =
  Name extends keyof Needed ?
    Name extends keyof Instance<Spec> ?
      [Instance<Spec>[Name]] extends [Needed[Name]] ?
        never
      : Name
    : never
  : never;

/** The constructor's parameters, or else a list that cannot be given and that says what is wrong. */
export type NewArguments<Spec, Given> =
  [Given] extends [never] ? AsList<ArgumentsOf<Spec>>
  : IfBuildable<Spec, Given, WithEveryOption<AsList<ArgumentsOf<Spec>>, MissingOptions<Spec, Given>, Given>>;

export type IfBuildable<Spec, Given, List> =
  [StillAbstract<Spec>] extends [never] ?
    [Misfits<Later<Spec, Given>>] extends [never] ?
      IsInhabited<Unsuited<Later<Spec, Given>>, Given> extends false ?
        List
      : unknown[] & `a mixin needs another type for ${Listed<Unsuited<Later<Spec, Given>>>}`
    : unknown[] & `the class does not fit its interface in ${Listed<Misfits<Later<Spec, Given>>>}`
  : unknown[] & `the class is abstract until it has ${Listed<StillAbstract<Spec>>}`;

/**
 * The compiler's own message for a missing option prints all the options twice. With no arguments yet the parameters
 * stay in sight, since that is when an editor shows them.
 */
type WithEveryOption<List extends unknown[], Missing, Given> =
  IsInhabited<Missing, Given> extends false ? List
  : Given extends [] ? List | (unknown[] & `missing option: ${Listed<Missing>}`)
  : [options: `missing option: ${Listed<Missing>}`, ...rest: unknown[]];
