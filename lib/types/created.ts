import type { ArgumentsOf } from './arguments';
import type { AnyFunction, AsList, Empty, Lookup, Overlay, Without } from './helpers';
import type { AbstractNames, Instance, Merge, Promised, This } from './instance';
import type { ClassLayer, Layers, SpecLayer } from './layers';
import type { ReboundMembers, ThisMark } from './members';
import type { Extendable } from './subclassing';

/** The class that `Class.create` makes of a spec: its constructor and its statics. */
export type Created<Spec> = Constructor<Spec> & Statics<Layers<Spec>, Empty, Spec, unknown>;

/** Works out the key-only facts now, which caches them. Left lazy, a deep chain is resolved in one too deep descent. */
export type Settled<Spec> = [Layers<Spec>, ArgumentsOf<Spec>] extends [unknown, unknown] ? Created<Spec> : never;

/** The constructor of a created class. */
export interface Constructor<Spec> {
  /** Builds an instance. */
  // `new Made()` infers `Given`, and `extends Made` leaves it at `never`. That is how each gets its own view.
  new <Given extends unknown[] = never>(
    ...args: [Given] extends [unknown] ? AsList<NewArguments<Spec, Given>> : Given
  ): ViewFor<Spec, Given>;
  /** Runs the constructor on an instance of a subclass, as `Parent.call(this, ...)`. */
  (this: object, ...args: AsList<ArgumentsOf<Spec>>): void;
  readonly prototype: Instance<Spec>;
  /** Exists only in the types. */
  readonly '~class'?: { spec: Spec; layers: Layers<Spec>; arguments: ArgumentsOf<Spec> };
}

/** `this` inside a static. What it builds is marked, so that `Child.make()` gives a child. */
export type StaticThis<Spec> = (new (...args: AsList<ArgumentsOf<Spec>>) => This<Spec>) & {
  readonly prototype: This<Spec>;
} & StaticsInside<Spec>;

type StaticsInside<Spec> =
  Layers<Spec> extends [unknown, ...infer Beneath] ? Statics<Beneath, OwnStatics<Spec>, Spec, ThisMark> : never;

// Going through `infer` keeps the compiler from expanding the view until it is asked for.
type ViewFor<Spec, Given> = [Given, Spec] extends [never, infer Same] ? Extendable<Same> : Instance<Spec>;

type OwnStatics<Spec> = Overlay<AnObject<Lookup<Spec, 'statics'>>, AnObject<Lookup<Spec, '__static'>>>;

type AnObject<Type> = Type extends object ? Type : Empty;

type Statics<List, Done, Host, Mark> =
  List extends [infer Layer, ...infer Rest] ?
    Statics<
      Rest,
      Done &
        (Layer extends SpecLayer<infer Spec, infer Withheld> ?
          [keyof OwnStatics<Spec>] extends [never] ?
            Empty
          : ReboundMembers<OwnStatics<Spec>, keyof Done | Withheld, Host, Mark>
        : Layer extends ClassLayer<unknown, infer Native, infer Withheld> ? Without<Native, keyof Done | Withheld>
        : Empty),
      Host,
      Mark
    >
  : Done;

/** The abstract methods that no layer has. */
export type StillAbstract<Spec> =
  [AbstractNames<Layers<Spec>>] extends [never] ? never
  : Exclude<AbstractNames<Layers<Spec>>, keyof Merge<Layers<Spec>, Empty, Spec, unknown>>;

/** Methods that do not fit their interface. Return types cannot be read while `create` is being checked, so `new` does. */
type Misfits<Spec> =
  '__implements' extends keyof Spec ?
    {
      [Name in keyof Promised<Spec>]: Promised<Spec>[Name] extends AnyFunction ?
        Lookup<Instance<Spec>, Name> extends Promised<Spec>[Name] ?
          never
        : Name
      : never;
    }[keyof Promised<Spec>]
  : never;

/** The constructor's parameters, or else one that cannot be given and whose name says what is wrong. */
type NewArguments<Spec, Given> =
  [Given] extends [never] ? ArgumentsOf<Spec>
  : [StillAbstract<Spec>] extends [never] ?
    [Misfits<Spec>] extends [never] ?
      ArgumentsOf<Spec>
    : [doesNotFitItsInterface: { method: Misfits<Spec> }]
  : [isStillAbstract: { method: StillAbstract<Spec> }];
