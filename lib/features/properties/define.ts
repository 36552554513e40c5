// Defines an entry of `__properties` on a new instance.
import type { Fail } from '../../errors';
import type { Step } from '../../interop/record';
import { apply, defineProperty } from '../../reflect/members';
import type { Bag, Key, Method } from '../../reflect/values';

type Initial = (self: Bag, args: unknown[]) => unknown;

export interface Guard {
  coerce: Method;
  enumerable: boolean;
  readonly?: boolean;
  get?: Method;
  set?: Method;
  label: string;
  fail: Fail;
}

export function propertyStep(key: Key, value: unknown, factory: Method | undefined, guard: Guard | undefined): Step {
  const initial: Initial = (self, args) => (factory ? apply(factory, self, args) : value);
  // Older copies of the package read the value from the step.
  return Object.assign(guard ? guardedStep(key, initial, guard) : plainStep(key, initial), { value });
}

/** Makes the object that it is given the `this` of a subclass. */
class Adopting extends null {
  constructor(self: Bag) {
    return self;
  }
}

/** A class field passes over an inherited setter, as `defineProperty` does, but is as fast as an assignment. */
function plainStep(key: Key, initial: Initial): Step {
  let value: unknown;
  class Field extends Adopting {
    [key] = value;
  }
  return (self, args) => {
    value = initial(self, args);
    // Rollup takes `new Field(self)` for a statement with no effect, and drops it.
    Reflect.construct(Field, [self]);
    value = undefined;
  };
}

/**
 * The accessors are the instance's own, so that JSON and `Object.keys` see them. The value is in a hidden field, so
 * that it freezes with the instance and is found behind a Proxy.
 */
function guardedStep(key: Key, initial: Initial, guard: Guard): Step {
  const { coerce, enumerable, readonly, get, set, label, fail } = guard;
  const slot = Symbol(String(key));
  const accessors: PropertyDescriptor & ThisType<Bag> = {
    enumerable,
    configurable: true,
    get() {
      return get ? get.call(this, this[slot]) : this[slot];
    },
    set(next: unknown) {
      if (readonly) fail('READONLY', `${label} is readonly. Set it by value or factory.`);
      this[slot] = set ? set.call(this, coerce(next), this[slot]) : coerce(next);
    },
  };
  return (self, args) => {
    const value = initial(self, args);
    defineProperty(self, slot, {
      value: value === undefined ? value : coerce(value),
      writable: true,
      configurable: true,
    });
    defineProperty(self, key, accessors);
  };
}
