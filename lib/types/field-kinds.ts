// What a field holds.
import type { Schema, SideOf } from './conversions';
import type { AnyFunction, Empty, IsAny, IsSame, Lookup } from './helpers';
import type { Instance } from './instance';
import type { Fact, FactsKey, InstanceOfClass, IsCreated } from './layers';
import type { ResultOf } from './properties';

/** The last check that a value passes gives its type. */
export type Held<Settings, Blanks = Blank<Settings>> =
  'schema' extends keyof Settings ? Defaulted<SideOf<Settings['schema'], 'output'>, Settings> | Blanks
  : 'enum' extends keyof Settings ? Lookup<Settings['enum'], number> | Blanks
  : 'type' extends keyof Settings ?
    Defaulted<HeldByType<Settings['type'], Lookup<Settings, 'default'>>, Settings> | Blanks
  : HeldByDefault<Settings> | Blanks;

/** A default of `null` or `undefined` is a value of the field too. */
export type Blank<Settings, Default = Lookup<Settings, 'default', never>> =
  IsAny<Default> extends true ? never : Extract<Default, null | undefined>;

/** A default stands in for the `undefined` that a schema would let through. */
type Defaulted<Value, Settings> = 'default' extends keyof Settings ? Exclude<Value, undefined> : Value;

/** A model is a schema too, but counts as a class. ArkType's schemas have a `prototype`. */
export type IsSchema<Kind> = IsSame<keyof Kind & (keyof Schema | FactsKey), keyof Schema>;

/** `Map` and `Set` say nothing of their type arguments, so a default's function may. */
type HeldByType<Kind, Default> =
  true extends IsSame<Kind, MapConstructor> | IsSame<Kind, SetConstructor> ?
    Default extends AnyFunction ?
      ResultOf<Default>
    : HeldByKind<Kind>
  : HeldByKind<Kind>;

export type HeldByKind<Kind> =
  IsAny<Kind> extends true ? Kind
  : Kind extends readonly (infer Item)[] ? HeldByKind<Item>[]
  : IsSchema<Kind> extends true ? SideOf<Kind, 'output'>
  : IsCreated<Kind> extends true ? InstanceOfSpec<Fact<Kind, 'spec'>>
  : 'enum' extends keyof Kind ? Lookup<Kind['enum'], number>
  : IsArrow<Kind> extends true ? HeldByKind<ResultOf<Kind>>
  : HeldByClass<Kind>;

/** `type: () => [Branch]`. Against `void`, the compiler does not read its result. */
export type IsArrow<Kind> =
  'prototype' extends keyof Kind ? false
  : Kind extends () => void ? true
  : false;

/** Where a model names itself, a declaration file writes a spec of `any`, which may be any class in the cycle. */
type InstanceOfSpec<Spec> = IsAny<Spec> extends true ? Record<string, unknown> : Instance<Spec>;

type HeldByClass<Kind> =
  Kind extends StringConstructor ? string
  : Kind extends NumberConstructor ? number
  : Kind extends BooleanConstructor ? boolean
  : Kind extends BigIntConstructor ? bigint
  : IsSame<Kind, ArrayConstructor> extends true ? unknown[]
  : Kind extends ObjectConstructor ? Record<string, unknown>
  : InstanceOfClass<Kind>;

/** A field that names no kind has that of its default, and a subclass's default does not change the kind. */
export type FirstDefault<Settings> = Lookup<Settings, 'firstDefault', Lookup<Settings, 'default', unknown>>;

export type HeldByDefault<Settings, Default = FirstDefault<Settings>> =
  IsAny<Default> extends true ? Default
  : [Default] extends [null | undefined] ? unknown
  : [Default] extends [AnyFunction] ? KindOfValue<ResultOf<Default>>
  : KindOfValue<Default>;

type KindOfValue<Value> =
  [Value] extends [null | undefined] ? unknown
  : [Value] extends [readonly never[]] ? unknown[]
  : [Value] extends [boolean] ? boolean
  : [Value] extends [string | number] ? Unpinned<Value>
  : [Value] extends [readonly (infer Item)[]] ?
    [Value] extends [unknown[]] ?
      Value
    : Scalar<Item>[]
  : [Value] extends [object] ?
    IsSame<Value, Empty> extends true ?
      Record<string, unknown>
    : Value
  : Value;

/** Under `as const` a default is one literal, which is no promise that the field stays so. A union is meant. */
type Unpinned<Value extends string | number, All = Value> =
  Empty extends Record<Value, 0> ? Value
  : Value extends unknown ?
    [All] extends [Value] ?
      Scalar<Value>
    : Value
  : never;

type Scalar<Value> =
  Value extends string ? string
  : Value extends number ? number
  : Value extends boolean ? boolean
  : Value;
