// What stands under a name in a model's spec. Fields stand beside methods and getters, whose results must not be read
// to tell them apart, so this goes by keys and modifiers.
import type { Schema } from './conversions';
import type { ArgumentList } from './events';
import type { FieldSettings } from './field-settings';
import type { AnyClass, Empty, IsAny, IsSurely, Lookup } from './helpers';
import type { IsNullable, Primitive } from './shorthand';
import type { Directive } from './spec';

/** `'member'`, or the form of a field. A getter that has a setter cannot be told from a value of its type. */
export type FormOf<Spec, Name extends keyof Spec> =
  Name extends Directive | `__${string}` | symbol ? 'member'
  : AreReadonly<Spec, Name> extends true ? 'member'
  : FormOfValue<Spec[Name], Name>;

/** A getter with no setter is `readonly`, which shows without its type. */
export type AreReadonly<Spec, Names extends keyof Spec> = IsSurely<
  Blanked<Spec, Names>,
  Readonly<Blanked<Spec, Names>>,
  Names
>;

type Blanked<Spec, Names extends keyof Spec> = { [Name in Names]: 0 };

/**
 * A `'list'` is a default or a kind. Its items say which, but are left unread: in `[] as User[]` they may be the class
 * in hand. An `'object'` is no field, but a mistake or the type of a getter that has a setter.
 */
export type FormOfValue<Value, Name> =
  IsNullable<Value, Name> extends true ? 'default'
  : [Value] extends [Primitive] ? 'default'
  : [Value] extends [ArgumentList] ? 'list'
  : string extends keyof Value ? 'default'
  : IsKind<Value> extends true ? 'kind'
  : [Value] extends [object['constructor']] ? 'member'
  : [keyof Value] extends [never] ? 'empty'
  : keyof Value extends keyof FieldSettings ? 'settings'
  : 'object';

/** `Buffer` is a class that declares no `prototype`. */
type IsKind<Value> =
  [keyof Value & ('prototype' | keyof Schema)] extends [never] ?
    [Value] extends [AnyClass] ?
      true
    : false
  : true;

/** The form of a field, with a list told apart. */
export type FormOfField<Value, Name, Form = FormOfValue<Value, Name>> =
  Form extends 'list' ? FormOfItem<Lookup<Value, number, Empty>, Name> : Form;

type FormOfItem<Item, Name> =
  IsAny<Item> extends true ? 'default'
  : [Item] extends [never] ? 'default'
  : IsSurely<keyof Item, 'enum', Name> extends true ? 'kind'
  : FormOfField<Item, Name> extends 'kind' ? 'kind'
  : 'default';

export type FieldNames<Spec, Name = keyof Spec> =
  Name extends keyof Spec ?
    IsField<Spec, Name> extends true ?
      Name
    : never
  : never;

export type IsField<Spec, Name extends keyof Spec> = FormOf<Spec, Name> extends 'member' | 'object' ? false : true;
