// A class is read as a flat list of layers, strongest first: its own spec, `mixins` from last to first, the parent's
// layers, then `__mixins`. Members, statics and events are each one loop over that list. A type nested once per
// ancestor would be simpler, but reaches the compiler's depth limit at about 17.
import type { AnyClass, AnyFunction, AsList, Empty, Except, Intersection, IsAny, IsSame, Lookup } from './helpers';
import type { Emitter } from './events';
import type { IsModel } from './model-marks';
import type { OptionNamesOf } from './options';
import type { Directive } from './spec';

/** What `Class.functional` gives: a mixin that adds `Added` to each instance. */
export interface Functional<Added> {
  /** Exists only in the types. */
  readonly '~adds': Added;
}

/** A spec, or an object mixin. `Withheld` are the names that stayed behind on the way here. */
export interface SpecLayer<Spec, Withheld = never> {
  spec: Spec;
  withheld: Withheld;
}

/** A class that `create` did not make, or what a factory or a functional mixin adds. */
export interface ClassLayer<Members, Statics = Empty, Withheld = never> {
  members: Members;
  statics: Statics;
  withheld: Withheld;
}

/** What a class factory adds. It is a link in the chain of prototypes, where other mixins are copied. */
export interface FactoryLayer {
  isFactory: true;
}

export type ParentOf<Spec> = Lookup<Spec, '__parent', null>;

export type Layers<Spec> = [
  SpecLayer<Spec>,
  ...AsList<MixinLayers<Lookup<Spec, 'mixins', []>, AsList<ParentLayers<ParentOf<Spec>>>, ParentOf<Spec>>>,
  ...AsList<FillerLayers<Lookup<Spec, '__mixins', []>, []>>,
];

/** Where a created class keeps its facts. Release 1.0 has the second, and a model the third. */
export type FactsKey = ' class' | '~class' | ' model';

type HasFacts<Type> = [keyof Type & FactsKey] extends [never] ? false : true;

/** A native subclass inherits the facts as a static, but not the call signature. */
export type IsCreated<Type> =
  HasFacts<Type> extends true ?
    Type extends AnyFunction ?
      true
    : false
  : false;

/** What a created class knows about itself. One of an earlier release may show its parent's `' model'` as a static. */
export type Fact<Type, Name> = Lookup<
  HasFacts<Type> extends true ? NonNullable<Type[' class' extends keyof Type ? ' class' : keyof Type & FactsKey]>
  : Empty,
  Name
>;

type ParentLayers<Parent> =
  IsAny<Parent> extends true ? [ClassLayer<Record<string, Parent>>]
  : [Parent] extends [null | undefined | false] ? []
  : LayersOf<Parent>;

type MixinLayers<List, Done extends unknown[], Parent> =
  List extends readonly [infer First, ...infer Rest] ?
    MixinLayers<Rest, [...AsList<Brought<First, Done[number], Parent>>, ...Done], Parent>
  : [...AsList<UnorderedLayers<List>>, ...Done];

/** What a mixin writes itself, and those of its other layers that the class does not have yet. */
type Brought<Mixin, Present, Parent> =
  LayersOf<Mixin> extends [infer Own, ...infer Inherited] ?
    IsAncestor<Own, Parent> extends true ?
      []
    : Unmet<[...Inherited, ...LayersWithOptions<Mixin>], Present, [Own]>
  : [];

/** As a parent, a native subclass shows the options above it in its constructor. As a mixin it must hand them on. */
type LayersWithOptions<Mixin> =
  [IsAny<Mixin>, HasFacts<Mixin>, IsCreated<Mixin>] extends [false, true, false] ?
    [OptionNamesOf<AsList<Fact<Mixin, 'layers'>>[number]>] extends [never] ?
      []
    : AsList<Fact<Mixin, 'layers'>>
  : [];

type Unmet<List, Present, Done extends unknown[]> =
  List extends [infer Layer, ...infer Rest] ?
    Unmet<Rest, Present, true extends IsAmong<Layer, Present> ? Done : [...Done, Layer]>
  : Done;

type IsAmong<Layer, Others> = Others extends unknown ? IsSameLayer<Layer, Others> : never;

/** The keys come first: comparing two specs walks their parents and reads their methods' results. */
type IsSameLayer<Left, Right> =
  keyof Lookup<Left, 'spec'> extends keyof Lookup<Right, 'spec'> ? IsSame<Left, Right> : false;

type IsAncestor<Layer, Parent> =
  ParentLayers<Parent> extends [infer Top, ...unknown[]] ?
    IsSameLayer<Layer, Top> extends true ? true
    : Top extends SpecLayer<infer Spec> ? IsAncestor<Layer, ParentOf<Spec>>
    : false
  : false;

type FillerLayers<List, Done extends unknown[]> =
  List extends readonly [infer First, ...infer Rest] ?
    FillerLayers<Rest, [...Done, ...AsList<WithholdInternals<LayersOf<First>>>]>
  : [...Done, ...AsList<UnorderedLayers<List>>];

/** An array that is no tuple has lost its order, so its mixins are taken together. */
type UnorderedLayers<List> =
  List extends readonly (infer Each)[] ?
    [Each] extends [never] ?
      []
    : [ClassLayer<Intersection<Each extends AnyClass ? InstanceOfClass<Each> : Each>>]
  : [];

type WithholdInternals<List> = {
  [Index in keyof List]: List[Index] extends SpecLayer<infer Spec, unknown> ? SpecLayer<Spec, `__${string}`>
  : ClassLayer<Lookup<List[Index], 'members'>, Lookup<List[Index], 'statics'>, `__${string}`>;
};

/** The layers of a parent, a mixin or an interface of any kind. */
export type LayersOf<Source> =
  IsAny<Source> extends true ? []
  : IsCreated<Source> extends true ? Fact<Source, 'layers'>
  : '~adds' extends keyof Source ? [ClassLayer<Source['~adds']>]
  : Source extends AnyClass ? [LayerOfClass<Source>, ...RuleLayers<Fact<Source, 'layers'>>]
  : Source extends (base: never) => unknown ? FactoryLayers<MadeBy<Source>>
  : '__events' extends keyof Source ? Layers<Source>
  : Layers<Source & PlainObject>;

type FactoryLayers<Made> = IsCreated<Made> extends true ? Fact<Made, 'layers'> : [LayerOfClass<Made> & FactoryLayer];

/** What a class factory returns. A generic one that calls `Class.create` must be given a base that it accepts. */
export type MadeBy<Factory> =
  Factory extends (base: never) => infer Made ? Made
  : Factory extends (base: infer Base) => unknown ?
    Factory extends (base: Base) => infer Made ?
      Made
    : never
  : never;

/** Tells an object mixin, which brings no emitter, from a spec. */
export interface PlainObject {
  readonly __events: false;
}

/** A native subclass has the members of the created classes above it, but must hand on their models and rules. */
type RuleLayers<List, Done extends unknown[] = []> =
  List extends [SpecLayer<infer Spec, unknown> | ClassLayer<unknown, unknown, unknown>, ...infer Rest] ?
    RuleLayers<
      Rest,
      IsModel<Spec> extends true ? [...Done, SpecLayer<Spec>]
      : '__combine' extends keyof Spec ? [...Done, SpecLayer<Pick<Spec, '__combine'> & PlainObject>]
      : Done
    >
  : Done;

type LayerOfClass<Type> = ClassLayer<
  HasFacts<Type> extends true ? Except<InstanceOfClass<Type>, Directive> : Named<InstanceOfClass<Type>>,
  Named<Except<Type, 'prototype' | FactsKey | ' kin' | 'super_' | OwnSchema<Type>>>
>;

/** Each subclass of a model is a schema of its own. */
type OwnSchema<Type> = ' model' extends keyof Type ? '~standard' : never;

/** `Map` and `Set` end on a generic signature, from which the compiler would infer `unknown` throughout. */
export type InstanceOfClass<Type> =
  Type extends abstract new (...args: never) => infer Instance ?
    true extends IsAny<Instance> | IsSame<Type, MapConstructor> | IsSame<Type, SetConstructor> ?
      IsAny<Lookup<Type, 'prototype'>> extends true ?
        Empty
      : Lookup<Type, 'prototype'>
    : Instance
  : Empty;

/** A class that extends `any` has an index signature, which would hide every weaker layer. */
type Named<Members> =
  string extends keyof Members ?
    {
      [
        Name in keyof Members as string extends Name ? never
        : number extends Name ? never
        : Name
      ]: Members[Name];
    }
  : Members;

/** Whether a class layer is an emitter in its own right. */
export type IsEmitter<Members> =
  keyof Pick<Emitter, 'on' | 'emit' | 'removeListener'> extends keyof Members ? true : false;
