// What is wrong with a spec, as the type that each wrong directive should have had. The compiler prints that type.
import type { AnyFunction, ExactKeys, Intersection, Lookup, NamesIn } from './helpers';
import type { Promised, This } from './instance';
import type { PromisifiedNames } from './promisified';
import type { Directive, Directives, Mixin } from './spec';

export type HasMistakes<Spec> = [WrongDirectives<Spec>] extends [never] ? false : true;

export type Mistakes<Spec> = { [Key in WrongDirectives<Spec> & keyof Directives]: Expected<Spec, Key> };

type WrongDirectives<Spec, Key = ExactKeys<Spec> & Directive> =
  Key extends keyof Spec & Directive ?
    [Spec[Key]] extends [Directives[Key]] ?
      [Missing<Spec, Key>] extends [never] ?
        never
      : Key
    : Key
  : never;

type Expected<Spec, Key extends keyof Directives> =
  [Lookup<Spec, Key>] extends [Directives[Key]] ? `the class has no method ${Listed<Missing<Spec, Key>>}`
  : Key extends keyof Plainly ? Plainly[Key]
  : Directives[Key];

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

/** The methods that a directive names and the class lacks. */
type Missing<Spec, Key> =
  Key extends '__implements' ? Unwritten<Spec>
  : Key extends '__promisify' ? Exclude<PromisifiedNames<Spec>, keyof Spec | NamesIn<Lookup<Spec, '__abstract'>>>
  : never;

type Unwritten<Spec, Wanted = Promised<Spec>> = {
  [Name in Exclude<keyof Wanted, keyof This<Spec>>]: Wanted[Name] extends AnyFunction ? Name : never;
}[Exclude<keyof Wanted, keyof This<Spec>>];
