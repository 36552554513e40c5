// The members of one spec, as the class in hand sees them.
import type { Anything, HasPart, IsAny, IsSame, IsSurely } from './helpers';
import type { Instance, This } from './instance';
import type { PlainObject } from './layers';
import type { IsInSource, ThisMark } from './marks';
import type { ModelDirectives } from './model-directives';
import type { PromisifiedMember, PromisifiedNames } from './promisified';
import type { Widened } from './properties';
import type { Directive } from './spec';

// Declarations that were emitted against release 1.0 may look for it here.
export type { ThisMark };

/** A member as it is at run time, with `this` still standing for the class that declared it. */
export type Declared<Spec, Name extends keyof Spec> =
  Name extends PromisifiedNames<Spec> ? PromisifiedMember<Spec, Name> : Widened<Spec[Name], Name>;

/** A spec's own members. It reads no result type, so that methods may refer to each other and to their class. */
export type DeclaredMembers<Spec, Hidden = never> = {
  [Name in keyof Spec as Name extends Directive | Hidden ? never : Name]: Declared<Spec, Name>;
};

/** The members of `Spec`, written in the spec `Owner`, in the class of `Host`. */
export type ReboundMembers<Spec, Hidden, Host, Owner = Spec> = {
  [Name in keyof Spec as Name extends Directive | Hidden ? never : Name]: Rebound<
    Declared<Spec, Name>,
    Owner,
    Host,
    Name
  >;
};

/** Makes a member that gives `this` give the host. A generic or overloaded method cannot be rebuilt, and stays. */
export type Rebound<Member, Owner, Host, Name> =
  IsSurely<GivesItsClass<Member, Owner>, true, Name> extends false ? Member
  : [Member] extends [(...args: infer Args) => infer Result] ?
    IsSame<Member, (...args: Args) => Result> extends true ?
      (...args: Args) => Hosted<Result, Owner, Host>
    : Member
  : Hosted<Member, Owner, Host>;

/** `true` or `never`. */
type GivesItsClass<Member, Owner> =
  Member extends (...args: Anything) => infer Result ? HoldsItsClass<Result, Owner> : HoldsItsClass<Member, Owner>;

type HoldsItsClass<Result, Owner> =
  Result extends Promise<infer Value> ? Extract<IsItsClass<Value, Owner>, true>
  : Extract<IsItsClass<Result, Owner>, true>;

type IsItsClass<Type, Owner> = Type extends object ? IsThis<Type, Owner> | IsCutShort<Type> : false;

type Hosted<Result, Owner, Host> =
  IsThis<Result, Owner> extends true ? This<Host>
  : Result extends Promise<infer Value> ? Promise<Hosted<Value, Owner, Host>>
  : Result extends object ?
    IsThis<Result, Owner> extends true ? This<Host>
    : IsCutShort<Result> extends true ? Instance<Owner> & Result
    : Result
  : Result;

/** A copy that was spread from `this` is not `this`, and nor is that of another class. */
type IsThis<Type, Owner> =
  PropertyKey extends keyof Type ? false
  : keyof ThisMark extends keyof Type ?
    Exclude<keyof Owner, Directive | keyof ModelDirectives | symbol> extends keyof Type ?
      HasPart<Type, ThisMark>
    : false
  : IsObjectMixin<Type, Owner>;

/** In an object mixin, `this` is the object. */
type IsObjectMixin<Type, Owner> =
  keyof Owner extends keyof Type | keyof PlainObject ?
    [keyof Type] extends [never] ? false
    : IsInSource<Owner> extends true ? false
    : IsSame<Type & PlainObject, Owner>
  : false;

/** Where a class names itself, a declaration file writes an instance of `any`. */
type IsCutShort<Type> =
  IsAny<Type> extends true ? false
  : string extends keyof Type ? IsSame<Type, Instance<Anything>>
  : false;
