import { DEFAULT_EMITTER, emitterPrototype } from '../emitter/emitter';
import type { ClassRecord, ParsedSpec } from '../interop/record';
import { chainOf, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, setPrototypeOf } from '../reflect/members';
import { mayUseSuper, usesSuper } from '../reflect/source';
import { isFunction, isKey, type Bag, type Key, type Method } from '../reflect/values';

/**
 * `super.method()` looks in the prototype of the object literal that the method was written in. So a spec that uses it
 * is linked to the parent's prototype, and an object of statics to the parent. All are checked before any is changed.
 * `homeObjects` are the spec as the user wrote it, then the objects that hold its statics.
 */
export function linkSuper({ base }: ClassRecord, spec: ParsedSpec, homeObjects: Bag[]): void {
  const { mixinSpec, fail } = spec;
  const links = new Map<Bag, object>();
  homeObjects.forEach((home, index) => {
    const target = index > 0 ? base : (base?.prototype ?? overriddenEmitter(spec));
    if (!target || getPrototypeOf(home) === target) return;
    const isLinked = chainOf(home).length > 1;
    if (Object.isExtensible(home) && !isLinked) {
      if (isKey(findMethod(home, mayUseSuper))) links.set(home, target);
      return;
    }
    // A mixin is read afresh for each class, and its class factories then make a new chain like the one it has.
    const key = !(mixinSpec && isLinked) && findMethod(home, usesSuper);
    if (isKey(key)) {
      const found = `${String(key)} uses super, but the object that holds it is frozen, or was used with another parent`;
      fail('SUPER', `${found}. Make a new spec for each class.`);
    }
  });
  links.forEach((target, home) => setPrototypeOf(home, target));
}

/** With no parent, only an override of the emitter has anything to reach. Reading sources is slow, so the rest skip it. */
function overriddenEmitter({ events, members }: ParsedSpec): object | undefined {
  if (!events) return undefined;
  for (const key of DEFAULT_EMITTER.keys()) {
    if (members.has(key)) return events === true ? emitterPrototype : events.holder;
  }
  return undefined;
}

function findMethod(home: Bag, test: (method: Method) => boolean): Key | undefined {
  return ownKeys(home).find((key) => {
    const { value, get, set } = getOwnPropertyDescriptor(home, key)!;
    const method: unknown = value ?? get;
    return (isFunction(method) && test(method)) || (!!set && test(set));
  });
}
