import type { ArgumentsOf, CallArgumentsOf } from './arguments';
import type { Anything, AsList, Empty, Inferred, Lookup, Overlay, Without } from './helpers';
import type { AbstractNames, Instance, Merge, This } from './instance';
import type { ClassLayer, Layers, SpecLayer } from './layers';
import type { IsInSource, Unseen } from './marks';
import type { DeclaredMembers, ReboundMembers } from './members';
import type { ModelClass } from './model-class';
import type { HasModel } from './model-marks';
import type { NewArguments } from './new-arguments';
import type { Extendable } from './subclassing';

/** The class that `Class.create` makes of a spec: its constructor and its statics. */
export type Created<Spec> = Constructor<Spec> & StaticsOf<Spec>;

/** Works out the layers now, which caches them. Left lazy, a deep chain is resolved in one too deep descent. */
export type Settled<Spec> =
  Layers<Spec> extends unknown ?
    HasModel<Spec> extends true ?
      ModelClass<Spec>
    : Created<Spec>
  : never;

/** The constructor of a created class. */
export interface Constructor<Spec> {
  // It has no doc comment, so that an editor shows that of the user's class.
  // `new Made()` infers `Given`, and `extends Made` leaves it at `never`. That is how each gets its own view.
  new <Given extends unknown[] = never>(
    ...args: [Given] extends [unknown] ? NewArguments<Spec, Given> : Given
  ): Inferred<ViewFor<Spec, Given>>;
  /** Runs the constructor on an instance of a subclass, as `Parent.call(this, ...)`. */
  (this: object, ...args: AsList<CallArgumentsOf<Spec>>): void;
  /** Exists only in the types. It comes first, since the compiler stops at the first member that differs. */
  readonly ' kin'?: Kin<Spec>;
  readonly prototype: Instance<Spec>;
  /** Exists only in the types. */
  readonly ' class'?: Facts<Unseen<Spec>>;
}

/** Inside `Unseen` the spec takes no part in a comparison, so a subclass fits `typeof Parent` if its instances do. */
export interface Facts<Box> {
  spec: Opened<Box>;
  layers: Layers<Opened<Box>>;
  arguments: ArgumentsOf<Opened<Box>>;
}

type Opened<Box> = Box extends Unseen<infer Spec> ? Spec : never;

/**
 * `names` makes the compiler compare two classes by their members, and not by their specs. `fits` lets one be assigned
 * to another without being its subtype, so that `[Base, Sub]` stays a list of both.
 */
export type Kin<Spec> =
  { names: { [Key in keyof Spec as never]-?: Key }; fits: Anything; spec: (spec: Spec) => Spec } | { fits: true };

/** `this` inside a static. What it builds is marked, so that `Child.make()` gives a child. */
export type StaticThis<Spec> = (new (...args: AsList<ArgumentsOf<Spec>>) => This<Spec>) & {
  readonly prototype: This<Spec>;
} & StaticsOf<Spec>;

/** As with members, the statics of a spec in the source stay as declared. */
export type StaticsOf<Spec> =
  [IsInSource<Spec>, Layers<Spec>] extends [true, [unknown, ...infer Beneath]] ?
    Statics<Beneath, [keyof OwnStatics<Spec>] extends [never] ? Empty : DeclaredMembers<OwnStatics<Spec>>, Spec>
  : Statics<Layers<Spec>, Empty, Spec>;

// Going through `infer` keeps the compiler from expanding the view until it is asked for.
export type ViewFor<Spec, Given> = [Given, Spec] extends [never, infer Same] ? Extendable<Same> : Instance<Spec>;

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
