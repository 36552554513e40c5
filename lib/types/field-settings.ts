// What may stand under a field's name, as the compiler checks and an editor completes it.
import type { Schema } from './conversions';
import type { AreReadonly, FormOf, FormOfValue } from './field-forms';
import type { Overridden } from './field-overrides';
import type { Empty, IsDecided, IsSurely, Lookup } from './helpers';
import type { Factory } from './properties';

/** Any value. The literals among the choices make the compiler keep those that are written. */
type Literal = '' | 0 | boolean | Empty | null | undefined;

/** It keeps the literals of `[{ enum }]`, at any depth. */
export type ListOfEnum = readonly ({ enum?: readonly Literal[] } | ListOfEnum)[];

/** A class, a schema, a list of one kind, or an arrow that returns one of these. */
type Kind = ListOfEnum | object;

/** A field of a model, written in full. */
export interface FieldSettings<Default = unknown> {
  /** `String`, `Number`, a model or another class, a schema, or `[kind]`. A model names itself in an arrow. */
  type?: Kind;
  /** The allowed values. */
  enum?: readonly Literal[];
  /** A synchronous Standard Schema (zod, valibot, ArkType). It runs after `type`, and may stand alone. */
  schema?: Schema;
  /** Makes the field optional. A function is called for each instance, with the earlier fields on `this`. */
  default?: Default;
  /** A write throws. */
  readonly?: boolean;
  /** `false` keeps it out of `Object.keys` and JSON. */
  enumerable?: boolean;
  /** `changed(next, previous)` runs after a write has stored another value, and never at construction. */
  changed?: Factory;
}

/** It refuses only a key that is written in place, since the object may be the type of a getter that has a setter. */
type Settings = { [Name in keyof FieldSettings]: unknown } & object;

/**
 * What each value of a spec must be. A getter is left out, since the compiler would read it. One that has a setter
 * cannot be, and must be read while the spec is in hand and has a `this`: so the first field reads every value.
 */
export type CheckedFields<Spec> = {
  [Name in keyof Spec as AreReadonly<Spec, Name> extends true ? never : Name]: IsSurely<
    FormOfValue<Spec[Name], Name>,
    'member',
    Name
  > extends true ?
    unknown
  : IsDecided<AllForms<Spec>, Name> extends true ? Expected<Spec, Name, FormOf<Spec, Name>>
  : unknown;
};

type AllForms<Spec, Name = keyof Spec> = Name extends keyof Spec ? FormOf<Spec, Name> : never;

type Expected<Spec, Name extends keyof Spec, Form, Inherited = Overridden<Spec, Name>> =
  Form extends 'settings' ? FieldSettings<DefaultIn<'enum' extends keyof Spec[Name] ? Spec[Name] : Inherited, Factory>>
  : Form extends 'object' ? Settings
  : Form extends 'empty' ? FieldSettings
  : Form extends 'default' ? DefaultIn<Inherited, never>
  : unknown;

type DefaultIn<Settings, Maker> =
  [Settings] extends [never] ? unknown
  : 'enum' extends keyof Settings ? Lookup<Settings['enum'], number> | Maker | null | undefined
  : unknown;
