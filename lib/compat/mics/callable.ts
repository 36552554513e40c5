// A class that was compiled to ES5 calls its parent without `new`, and a mixin may be called so by anyone.
import type { Constructor } from '../../core';

type Build = (...args: unknown[]) => unknown;

/** Stands in for a class: the same prototype and statics, but `new` is optional. `build` makes its own instances. */
export function callable(type: Constructor, build: Build = (...args) => new type(...args)): Constructor {
  function StandIn(this: unknown, ...args: unknown[]): unknown {
    const isCalledBySubclass = this instanceof type && Object.prototype.isPrototypeOf.call(StandIn, this.constructor);
    const target = new.target ?? (isCalledBySubclass ? this.constructor : StandIn);
    return target === StandIn ? build(...args) : Reflect.construct(type, args, target);
  }
  return Object.defineProperties(Object.setPrototypeOf(StandIn, type), {
    name: { value: type.name },
    // Locked like a class's, which also tells `Class.create` to build this parent with `new`.
    prototype: { value: type.prototype, writable: false },
  });
}
