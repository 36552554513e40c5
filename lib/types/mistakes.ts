// What is wrong with a spec, as the type that each wrong directive should have had. The compiler prints that type.
import type { AnyFunction, ExactKeys, Intersection, Lookup, NamesIn, RequiredKeys, Without } from './helpers';
import type { Promised, This } from './instance';
import type { Layers } from './layers';
import type { NeededBy } from './needs';
import type { PromisifiedNames } from './promisified';
import type { CheckedEntries, PropertyOptions } from './properties';
import type { NullableNames } from './shorthand';
import type { Directives, Mixin } from './spec';

/** `Role` is `'class'` or `'mixin'`. A mixin may leave members to its class, but its constructor gets no arguments. */
export type HasMistakes<Spec, Role> = [WrongDirectives<Spec, Role>] extends [never] ? false : true;

export type Mistakes<Spec, Role> = { [Key in WrongDirectives<Spec, Role> & keyof Directives]: Expected<Spec, Key> };

type WrongDirectives<Spec, Role, Key = ExactKeys<Spec> & Exclude<keyof Directives, '__name'>> =
  Key extends keyof Spec & keyof Directives ?
    [Checkable<Spec[Key], Key>] extends [Directives[Key]] ?
      [Role extends 'class' ? Missing<Spec, Key> : WantsArguments<Spec[Key], Key>] extends [never] ?
        never
      : Key
    : Key
  : never;

type Checkable<Value, Key> = Key extends '__properties' ? Without<Value, NullableNames<Value>> : Value;

type ConstructorKey = '__construct' | 'constructor';

type WantsArguments<Body, Key> = Key extends ConstructorKey ? Exclude<Body, (() => void) | null | undefined> : never;

type Expected<Spec, Key extends keyof Directives> =
  Key extends '__properties' ? Entries<Lookup<Spec, Key>>
  : [Lookup<Spec, Key>] extends [Directives[Key]] ? Complaint<Spec, Key>
  : Key extends keyof Plainly ? Plainly[Key]
  : Directives[Key];

type Entries<All> = [NullableNames<All>] extends [never] ? Directives['__properties'] : CheckedEntries<All>;

type Complaint<Spec, Key> =
  Key extends ConstructorKey ? 'the constructor of a mixin gets no arguments'
  : Key extends 'mixins' | '__mixins' ? `a mixin needs ${Listed<Missing<Spec, Key>>}, which the class lacks`
  : `the class has no method ${Listed<Missing<Spec, Key>>}`;

/** Lists without the choices that only steer inference. */
interface Plainly {
  mixins: readonly Mixin[];
  __mixins: readonly object[];
  __implements: readonly object[];
  __abstract: readonly (string | symbol)[];
}

/** A union of names as one text. Against a union of texts, the compiler would complain of a list's items instead. */
export type Listed<Names, Done extends string = '', Last = OneOf<Names>> =
  [Names] extends [Last] ? `${Printed<Last>}${Done}` : Listed<Exclude<Names, Last>, `, ${Printed<Last>}${Done}`>;

/** Inference from overloads takes the last. */
type OneOf<Union> = Intersection<Union extends unknown ? () => Union : never> extends () => infer Last ? Last : never;

type Printed<Name> = Name extends string | number ? Name : '[a symbol]';

/** The members that a directive asks for and the class lacks. */
type Missing<Spec, Key> =
  Key extends '__implements' ? Unwritten<Spec>
  : Key extends '__promisify' ? Exclude<PromisifiedNames<Spec>, keyof Spec | NamesIn<Lookup<Spec, '__abstract'>>>
  : Key extends ('mixins' extends keyof Spec ? 'mixins' : '__mixins') ?
    Unmet<Spec, RequiredKeys<NeededBy<Layers<Spec>>>>
  : Key extends '__properties' ? UnknownOptions<Checkable<Lookup<Spec, Key>, Key>>
  : never;

type Unmet<Spec, Names> = [Names] extends [never] ? never : Exclude<Names, keyof This<Spec>>;

/** The compiler would find a misspelt key beside a right one too, but would print the whole spec four times. */
type UnknownOptions<All, Name = keyof All> =
  Name extends keyof All ?
    [All[Name]] extends [object] ?
      Exclude<ExactKeys<All[Name]>, keyof PropertyOptions>
    : never
  : never;

type Unwritten<Spec, Wanted = Promised<Spec>> = {
  [Name in Exclude<keyof Wanted, keyof This<Spec>>]: Wanted[Name] extends AnyFunction ? Name : never;
}[Exclude<keyof Wanted, keyof This<Spec>>];
