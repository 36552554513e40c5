// What a property's `type` or `schema` takes, and what it gives.
import type { AnyClass, AnyFunction, IsAny, IsSame, Lookup, ParametersOf } from './helpers';
import type { Instance } from './instance';
import type { Fact, InstanceOfClass, IsCreated } from './layers';

interface NamedTypes {
  string: string;
  number: number;
  boolean: boolean;
  object: object;
  function: AnyFunction;
  any: unknown;
}

/** The name of a type, a class, or a function that converts. */
export type PropertyType = keyof NamedTypes | AnyFunction | AnyClass;

/** A Standard Schema, such as those of zod, valibot and ArkType. */
export interface Schema {
  readonly '~standard': object;
}

/** What a Standard Schema says of its `input` or its `output`. */
export type SideOf<Parser, Side> = Lookup<NonNullable<Lookup<Lookup<Parser, '~standard'>, 'types'>>, Side, unknown>;

/** The built-ins that convert when they are called. Other classes test. */
type Converting =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | ObjectConstructor
  | BigIntConstructor
  | RegExpConstructor;

/** How a `type` treats a value. Only a converter is given `null`. */
export type KindOf<Type> =
  Type extends string | Converting ? 'built-in'
  : Type extends AnyClass ? 'class'
  : 'converter';

/** What a `type` stores, other than `null` and `undefined`. `Start` is the type of the initial value. */
export type Converted<Type, Start> =
  KindOf<Type> extends 'class' ? Tested<Type, Start>
  : Type extends (...args: never) => infer Result ? Result
  : Type extends 'any' ? unknown
  : Type extends keyof NamedTypes ? Narrowed<NamedTypes[Type], Start>
  : Start;

/** A class says nothing of its type arguments, so `factory: (): string[] => []` gives those of `Array`. */
type Tested<Type, Start> =
  IsCreated<Type> extends true ? Instance<Fact<Type, 'spec'>>
  : Type extends ArrayConstructor | MapConstructor | SetConstructor | PromiseConstructor ?
    Narrowed<InstanceOfClass<Type>, Start>
  : InstanceOfClass<Type>;

type Narrowed<Wide, Start> =
  IsAny<Start> extends true ? Wide
  : Start extends Wide ? Start
  : Wide;

/** What a `type` takes for an option, besides what it stores. */
export type Convertible<Type> =
  IsSame<Type, DateConstructor> extends true ? string | number
  : IsSame<Type, RegExpConstructor> extends true ? string
  : IsSame<Type, BigIntConstructor> extends true ? string | number
  : never;

/** What a converter takes. One that has no parameter takes anything. */
export type InputOf<Converter> = ParametersOf<Converter> extends [] ? unknown : ParametersOf<Converter>[0];
