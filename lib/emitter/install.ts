import { isSupplied } from '../reflect/copyable';
import { chainOf, getOwnPropertyDescriptor, isGap, ownKeys } from '../reflect/members';
import { writesEventsField } from '../reflect/source';
import { isFunction, type Bag } from '../reflect/values';
import { DEFAULT_EMITTER } from './emitter';

/** Puts the default emitter on a class's own prototype, under each name that the class leaves free. */
export function installEmitter(prototype: Bag, hasParent: boolean): void {
  // Reading sources is slow, so a class with neither a parent nor an `on` is spared it.
  const keepsField = (hasParent || 'on' in prototype) && chainOf(prototype).some(hasEventsOfItsOwn);
  DEFAULT_EMITTER.forEach((member, key) => {
    if (keepsField && member.get) return;
    const isTaken = key in prototype;
    // Assigning is several times faster than defining.
    if (!isTaken && member.value) prototype[key] = member.value;
    else if (!isTaken || isGap(prototype, key)) Object.defineProperty(prototype, key, member);
  });
}

/** Leaflet and Backbone keep their own listeners in `_events`, and `delete` would not reach behind our accessor. */
function hasEventsOfItsOwn(prototype: Bag): boolean {
  return ownKeys(prototype).some((key) => {
    const member = getOwnPropertyDescriptor(prototype, key)!;
    return isFunction(member.value) && !isSupplied(key, member) && writesEventsField(member.value);
  });
}
