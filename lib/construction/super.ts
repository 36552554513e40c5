import type { Blueprint } from '../blueprint/blueprint';
import type { Draft } from '../draft';
import { DEFAULT_EMITTER, emitterPrototype } from '../emitter/emitter';
import { chainOf, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, setPrototypeOf } from '../reflect/members';
import { usesSuper } from '../reflect/source';
import { isKey, type Bag, type Key } from '../reflect/values';

const EMITTER_KEYS = [...DEFAULT_EMITTER.keys()];

/**
 * `super.method()` looks in the prototype of the object literal that the method was written in. So a spec that uses it
 * is linked to the parent's prototype, and an object of statics to the parent. All are checked before any is changed.
 */
export function linkSuper(
  { base, prototype }: Pick<Draft, 'base' | 'prototype'>,
  { homes, members, fail }: Blueprint,
): void {
  // With no parent, only an override of the emitter has anything to reach. Reading sources is slow, so the rest skip it.
  if (!base && !EMITTER_KEYS.some((key) => members.has(key))) return;
  const links = new Map<Bag, object>();
  homes.forEach((home, index) => {
    const target: object | undefined = index === 0 ? (getPrototypeOf(prototype) ?? emitterPrototype) : base;
    const key = target && getPrototypeOf(home) !== target && ownKeys(home).find((each) => needsLink(home, each));
    if (!isKey(key)) return;
    if (!Object.isExtensible(home) || chainOf(home).length > 1) {
      fail(
        'SUPER',
        `${String(key)} uses super, but its object is frozen or linked to another parent. Make a new spec for each class.`,
      );
    }
    links.set(home, target!);
  });
  links.forEach((target, home) => setPrototypeOf(home, target));
}

function needsLink(home: Bag, key: Key): boolean {
  const { value, get, set } = getOwnPropertyDescriptor(home, key)!;
  return usesSuper(value ?? get) || usesSuper(set);
}
