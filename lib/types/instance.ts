import type { CombinedMembers } from './combined';
import type { WithEmitter } from './emitting';
import type { ReadonlyNames } from './field-overrides';
import type { AnyClass, AnyFunction, Empty, Except, Intersection, IsAny, Lookup, NamesIn, Without } from './helpers';
import type { ClassLayer, Fact, IsCreated, Layers, LayersOf, SpecLayer } from './layers';
import type { IsInSource, Marks, ThisMark, Unseen } from './marks';
import type { DeclaredMembers, ReboundMembers } from './members';
import type { IsModel } from './model-marks';
import type { DeclaredModel, ReboundModel } from './model-members';
import type { IsMarkedMixin } from './needs';
import type { PropertiesOf } from './properties';

/** An instance of the class that a spec makes. */
export type Instance<Spec> = View<Spec, unknown> & Marks<Unseen<never>>;

/** `this` inside a spec. */
export type This<Spec> = View<Spec, ThisMark> & Marks<Unseen<keyof ThisMark>>;

/** `this` inside a mixin that needs the members of `Host`. */
export type MixinThis<Spec, Host> = This<Spec> & Host;

/** An instance from outside, or with `ThisMark` from inside. A spec is `any` where a declaration file cuts a cycle. */
export type View<Spec, Mark> =
  IsAny<Spec> extends true ? Record<string, Spec> : WithEmitter<WithAbstract<Members<Spec, Mark>, Spec>, Layers<Spec>>;

/** A spec in the source keeps its members as declared. One from a declaration file needs its cut cycles mended. */
type Members<Spec, Mark, Combined = CombinedMembers<Spec>> =
  [IsInSource<Spec>, Layers<Spec>] extends [true, [unknown, ...infer Beneath]] ?
    Merge<Beneath, Combined & Own<Spec, keyof Combined, Mark> & PropertiesOf<Spec>, Spec, Mark>
  : Merge<Layers<Spec>, Combined, Spec, Mark>;

/** `this` does not know which of a model's own fields are `readonly`. See `DeclaredModel`. */
type Own<Spec, Hidden, Mark> =
  IsModel<Spec> extends true ? DeclaredModel<Spec, Hidden, unknown extends Mark ? ReadonlyNames<Spec> : never>
  : DeclaredMembers<Spec, Hidden>;

/** Each layer adds the names that no stronger one has taken. */
export type Merge<List, Done, Host, Mark> =
  List extends [infer Layer, ...infer Rest] ?
    Merge<
      Rest,
      Done &
        (Layer extends SpecLayer<infer Spec, infer Withheld> ?
          (IsModel<Spec> extends true ? ReboundModel<Spec, keyof Done | Withheld, Host>
          : ReboundMembers<Spec, keyof Done | Withheld, Host>) &
            ('__properties' extends keyof Spec ? Without<PropertiesOf<Spec>, keyof Done> : Empty)
        : Layer extends ClassLayer<infer Native, unknown, infer Withheld> ? Beneath<Native, Done, Withheld, Mark>
        : Empty),
      Host,
      Mark
    >
  : Done;

/** Mapping over the intersection keeps a `this` type wide. A class with private members stays whole if it can. */
type Beneath<Native, Done, Withheld, Mark> =
  [keyof Native & (keyof Done | Withheld)] extends [never] ? Native
  : StaysWhole<Native, Done, Mark> extends true ? Native
  : Except<Done & Native, keyof Done | Withheld>;

/** Only the type itself is assignable to a class with private members, and it may stay if every override fits it. */
type StaysWhole<Native, Done, Mark> =
  unknown extends Mark ?
    Except<Native, never> extends Native ? false
    : Done extends Pick<Native, keyof Native & keyof Done> ? true
    : false
  : false;

/** The names in `__abstract`, over all layers. */
export type AbstractNames<List> =
  List extends (infer Layer)[] ?
    Layer extends SpecLayer<infer Spec, unknown> ?
      NamesIn<Lookup<Spec, '__abstract'>>
    : never
  : never;

/** The members that `__implements` asks for. */
export type Promised<Spec> =
  '__implements' extends keyof Spec ?
    Spec['__implements'] extends readonly (infer Each)[] ?
      Intersection<Each extends unknown ? ShapeOf<Each> : never>
    : Empty
  : Empty;

/** A missing abstract method has the signature that an interface gives it, or else any. */
type WithAbstract<Done, Spec> =
  Exclude<AbstractNames<Layers<Spec>>, keyof Done> extends infer Missing extends PropertyKey ?
    [Missing] extends [never] ?
      Done
    : Done & { [Name in Missing]: Lookup<Promised<Spec>, Name, AnyFunction> }
  : never;

/** The members of a class, mixin or interface of any kind, less the default emitter. */
export type ShapeOf<Source> =
  IsCreated<Source> extends true ? WithAbstract<Members<Fact<Source, 'spec'>, unknown>, Fact<Source, 'spec'>>
  : Source extends AnyClass | AnyFunction | { '~adds': unknown } ? MembersOf<Source>
  : IsMarkedMixin<Source> extends true ? WithAbstract<Members<Source, unknown>, Source>
  : Source;

type MembersOf<Source> =
  LayersOf<Source> extends [ClassLayer<infer Native, unknown, unknown>, ...unknown[]] ? Native : Empty;
