// Modules are cached, so a second load meets headers that the first has patched, even if another copy of the package made
// it, such as the other build. So all copies keep what they know in one place. Through 1.x, a field here keeps its meaning.
import type { Constructor, Method } from '../core';

interface Memory<Header extends object> {
  /** What each exported class or class factory declared, before any code file ran. */
  headers: WeakMap<object, Header>;
  joined: WeakMap<Header, Constructor>;
  /** The `_init` that each prototype's own constructor means. */
  inits: WeakMap<object, Method>;
  /** How many constructors have called `_init` on an instance. */
  initCalls: WeakMap<object, number>;
}

const MEMORY = Symbol.for('classwright.split');

export function memory<Header extends object>(): Memory<Header> {
  if (!(MEMORY in globalThis)) {
    const value = { headers: new WeakMap(), joined: new WeakMap(), inits: new WeakMap(), initCalls: new WeakMap() };
    Object.defineProperty(globalThis, MEMORY, { value });
  }
  return Reflect.get(globalThis, MEMORY);
}
