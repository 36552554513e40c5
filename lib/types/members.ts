// The members of one spec, as the class in hand sees them.
import type { Anything, IsAny, IsSame } from './helpers';
import type { View } from './instance';
import type { PlainObject } from './layers';
import type { Promisified, PromisifiedNames } from './promisified';
import type { Placeholder } from './properties';
import type { Directive } from './spec';

declare const THIS: unique symbol;

/** Marks `this` inside a spec, so that a method which returns it can return the subclass in a subclass. */
export interface ThisMark {
  readonly [THIS]?: true;
}

/** A member as it is at run time, with `this` still standing for the class that declared it. */
export type Declared<Spec, Name extends keyof Spec> =
  Name extends PromisifiedNames<Spec> ? Promisified<Spec[Name]> : Placeholder<Spec[Name]>;

/** For `this` in the spec itself. It reads no return type, so that methods may refer to each other freely. */
export type DeclaredMembers<Spec> = {
  [Name in keyof Spec as Name extends Directive ? never : Name]: Declared<Spec, Name>;
};

/** For everyone else: `Host` is the spec of the class that ends up with the members. */
export type ReboundMembers<Spec, Hidden, Host, Mark> = {
  [Name in keyof Spec as Name extends Directive | Hidden ? never : Name]: Rebound<
    Declared<Spec, Name>,
    Spec,
    Host,
    Mark
  >;
};

/** Makes a member that gives `this` give the host. A generic or overloaded method cannot be rebuilt, and stays. */
export type Rebound<Member, Spec, Host, Mark> =
  IsAny<Member> extends true ? Member
  : [Member] extends [(...args: infer Args) => infer Result] ?
    IsThis<Result, Spec> extends true ? Rebuilt<Member, Args, Result, View<Host, Mark>>
    : [Result] extends [Promise<infer Value>] ?
      IsThis<Value, Spec> extends true ?
        Rebuilt<Member, Args, Result, Promise<View<Host, Mark>>>
      : Member
    : Member
  : IsThis<Member, Spec> extends true ? View<Host, Mark>
  : Member;

type Rebuilt<Method, Args extends Anything[], Old, New> =
  IsSame<Method, (...args: Args) => Old> extends true ? (...args: Args) => New : Method;

/** In an object mixin, `this` is the object. */
type IsThis<Type, Spec> =
  PropertyKey extends keyof Type ? false
  : typeof THIS extends keyof Type ? true
  : [keyof Type] extends [never] ? false
  : IsSame<Type & PlainObject, Spec>;
