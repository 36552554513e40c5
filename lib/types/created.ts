import type { ArgumentsOf, CallArgumentsOf } from './arguments';
import type { AnyFunction, AsList, Empty, Inferred, IsInhabited, Lookup, Overlay, Without } from './helpers';
import type { AbstractNames, Instance, Merge, Promised, This } from './instance';
import type { ClassLayer, Layers, SpecLayer } from './layers';
import type { IsInSource } from './marks';
import type { DeclaredMembers, ReboundMembers } from './members';
import type { Listed } from './mistakes';
import type { NeededBy } from './needs';
import type { MissingOptions } from './options';
import type { Extendable } from './subclassing';

/** The class that `Class.create` makes of a spec: its constructor and its statics. */
export type Created<Spec> = Constructor<Spec> & StaticsOf<Spec>;

/** Works out the layers now, which caches them. Left lazy, a deep chain is resolved in one too deep descent. */
export type Settled<Spec> = Layers<Spec> extends unknown ? Created<Spec> : never;

/** The constructor of a created class. */
export interface Constructor<Spec> {
  // It has no doc comment, so that an editor shows that of the user's class.
  // `new Made()` infers `Given`, and `extends Made` leaves it at `never`. That is how each gets its own view.
  new <Given extends unknown[] = never>(
    ...args: [Given] extends [unknown] ? NewArguments<Spec, Given> : Given
  ): Inferred<ViewFor<Spec, Given>>;
  /** Runs the constructor on an instance of a subclass, as `Parent.call(this, ...)`. */
  (this: object, ...args: AsList<CallArgumentsOf<Spec>>): void;
  readonly prototype: Instance<Spec>;
  /** Exists only in the types. */
  readonly ' class'?: { spec: Spec; layers: Layers<Spec>; arguments: ArgumentsOf<Spec> };
}

/** `this` inside a static. What it builds is marked, so that `Child.make()` gives a child. */
export type StaticThis<Spec> = (new (...args: AsList<ArgumentsOf<Spec>>) => This<Spec>) & {
  readonly prototype: This<Spec>;
} & StaticsOf<Spec>;

/** As with members, the statics of a spec in the source stay as declared. */
type StaticsOf<Spec> =
  [IsInSource<Spec>, Layers<Spec>] extends [true, [unknown, ...infer Beneath]] ?
    Statics<Beneath, [keyof OwnStatics<Spec>] extends [never] ? Empty : DeclaredMembers<OwnStatics<Spec>>, Spec>
  : Statics<Layers<Spec>, Empty, Spec>;

// Going through `infer` keeps the compiler from expanding the view until it is asked for.
type ViewFor<Spec, Given> = [Given, Spec] extends [never, infer Same] ? Extendable<Same> : Instance<Spec>;

type OwnStatics<Spec> = Overlay<AnObject<Lookup<Spec, 'statics'>>, AnObject<Lookup<Spec, '__static'>>>;

type AnObject<Type> = Type extends object ? Type : Empty;

type Statics<List, Done, Host> =
  List extends [infer Layer, ...infer Rest] ?
    Statics<
      Rest,
      Done &
        (Layer extends SpecLayer<infer Spec, infer Withheld> ?
          [keyof OwnStatics<Spec>] extends [never] ?
            Empty
          : ReboundMembers<OwnStatics<Spec>, keyof Done | Withheld, Host, Spec>
        : Layer extends ClassLayer<unknown, infer Native, infer Withheld> ? Without<Native, keyof Done | Withheld>
        : Empty),
      Host
    >
  : Done;

/** The abstract methods that no layer has. */
export type StillAbstract<Spec> =
  [AbstractNames<Layers<Spec>>] extends [never] ? never
  : Exclude<AbstractNames<Layers<Spec>>, keyof Merge<Layers<Spec>, Empty, Spec, unknown>>;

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
type NewArguments<Spec, Given> =
  [Given] extends [never] ? AsList<ArgumentsOf<Spec>>
  : [StillAbstract<Spec>] extends [never] ?
    [Misfits<Later<Spec, Given>>] extends [never] ?
      IsInhabited<Unsuited<Later<Spec, Given>>, Given> extends false ?
        WithEveryOption<AsList<ArgumentsOf<Spec>>, MissingOptions<Spec, Given>, Given>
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
