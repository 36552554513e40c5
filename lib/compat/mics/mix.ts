import {
  allMembersOf,
  applyFactory,
  factoryOf,
  failureOf,
  hasFactory,
  isConstructor,
  mismatch,
  putHidden,
  putMember,
} from '../../core';
import type { Bag, Constructor, Fail, Method } from '../../core';
import type { AnyClass } from '../../types/helpers';
import type { Factory, Mixed } from './types';

/** A result of `mix`, from this copy of the package, another, or mics itself. */
export type Mixin = Constructor & { class: Constructor; mixin: Method & { hasFactory?: boolean } };

const fail: Fail = failureOf('mix');

export function isMixin(value: unknown): value is Mixin {
  return ![undefined, value].includes(factoryOf(value));
}

/** Makes a mixin of an optional superclass, any number of mixins, and an optional class factory. */
export function mix<const Parts extends readonly (AnyClass | Factory)[]>(...parts: Parts): Mixed<Parts>;
export function mix(...parts: unknown[]): unknown {
  const [first] = parts;
  const superclass = isMixin(first) ? first.class : !factoryOf(first) && isConstructor(first) ? first : undefined;
  const factories = parts.flatMap((part, index) =>
    part === superclass && index === 0
      ? []
      : (factoryOf(part) ??
        fail(
          'MIXIN',
          mismatch(`argument ${index + 1}`, part, 'a mixin or a class factory; only the first may be a class'),
        )),
  );

  const extend = (base: Constructor, factory: Method) =>
    hasFactory(base.prototype, factory) ? base : applyFactory(factory, base, 'a class factory', fail);
  const mixin = Object.assign((base: Constructor) => factories.reduce(extend, base), {
    hasFactory: factories.includes(parts.at(-1) as Method),
  });
  return callable(extend(superclass ?? (anonymousClass() as Constructor), mixin), mixin);
}

function anonymousClass(): unknown {
  return class {};
}

/** Stands in for the class: the same prototype and statics, but `new` is optional. */
function callable(type: Constructor, mixin: Method): Method {
  const hook = Object.hasOwn(type, 'constructor') ? (type.constructor as Method) : undefined;
  function Mix(this: unknown, ...args: unknown[]): unknown {
    // A subclass that was compiled to ES5 calls its parent without `new`.
    const target =
      new.target ??
      (this instanceof type && Object.prototype.isPrototypeOf.call(Mix, this.constructor) ? this.constructor : Mix);
    if (target !== Mix) return Reflect.construct(type, args, target);
    return hook ? hook.apply(type, args) : new type(...args);
  }
  Object.setPrototypeOf(Mix, type);
  putHidden(Mix, 'class', type);
  putHidden(Mix, 'mixin', mixin);
  putHidden(Mix, 'with', function (this: AnyClass, ...parts: Factory[]) {
    return mix(this, ...parts);
  });
  return Object.defineProperties(Mix, {
    name: { value: type.name },
    // Locked like a class's, which also tells `Class.create` to build this parent with `new`.
    prototype: { value: type.prototype, writable: false },
    interface: { get: () => interfaceOf(type.prototype) },
  });
}

function interfaceOf(prototype: Bag): Bag {
  const members: Bag = {};
  allMembersOf(prototype).forEach((member, key) => putMember(members, key, member));
  return members;
}
