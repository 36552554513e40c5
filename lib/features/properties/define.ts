// Defines an entry of `__properties` on a new instance.
import type { Step } from '../../interop/record';
import { defineProperty } from '../../reflect/members';
import type { Bag, Key } from '../../reflect/values';
import type { Initial } from './initial';
import type { Parser, PropertyPlace, Settings } from './settings';

/** Makes the object that it is given the `this` of a subclass. */
class Adopting extends null {
  constructor(self: Bag) {
    return self;
  }
}

/** A class field passes over an inherited setter, as `defineProperty` does, but is as fast as an assignment. */
export function plainStep(key: Key, initial: Initial): Step {
  let value: unknown;
  class Field extends Adopting {
    [key] = value;
  }
  return (self, args) => {
    value = initial(self, args);
    const defined = new Field(self);
    value = undefined;
    // Rollup drops a `new` whose result is not used. `Reflect.construct` would survive too, but is far slower here.
    return defined;
  };
}

/**
 * The accessors are the instance's own, so that JSON and `Object.keys` see them. The value is in a hidden field, so
 * that it freezes with the instance and is found behind a Proxy.
 */
export function guardedStep(place: PropertyPlace, initial: Initial, parse: Parser, settings: Settings): Step {
  const { key, label, fail } = place;
  const { schema, enumerable = true, readonly, get, set, changed } = settings;
  // native/fields.ts finds the slot by this description.
  const slot = Symbol(String(key));
  function read(this: Bag): unknown {
    return get ? get.call(this, this[slot]) : this[slot];
  }
  function write(this: Bag, given: unknown): void {
    if (readonly) {
      fail('READONLY', `${label} is readonly, even in the constructor. Set it by option, value or factory.`, {
        entry: write,
      });
    }
    const parsed = parse(given, this, write);
    // Reading the old value adds half to the cost of a write.
    const previous = set || changed ? this[slot] : undefined;
    const next = (this[slot] = set ? set.call(this, parsed, previous) : parsed);
    if (changed && !Object.is(next, previous)) changed.call(this, next, previous);
  }
  const accessors: PropertyDescriptor = { enumerable, configurable: true, get: read, set: write };
  return (self, args) => {
    const given = initial(self, args);
    // Only a schema has a say about a property that starts with no value.
    const value = given === undefined && !schema ? given : parse(given, self);
    defineProperty(self, slot, { value, writable: true, configurable: true });
    defineProperty(self, key, accessors);
  };
}
