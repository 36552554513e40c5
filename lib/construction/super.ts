import type { Blueprint } from '../blueprint/blueprint';
import type { Draft } from '../draft';
import { DEFAULT_EMITTER } from '../emitter/emitter';
import { chainOf, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, setPrototypeOf } from '../reflect/members';
import { usesSuper } from '../reflect/source';
import type { Bag } from '../reflect/values';

/**
 * `super.method()` looks in the prototype of the object literal that the method was written in. So a spec that uses it
 * is linked to the parent's prototype, and an object of statics to the parent. All are checked before any is changed.
 */
export function linkSuper({ base, prototype }: Pick<Draft, 'base' | 'prototype'>, { homes, fail }: Pick<Blueprint, 'homes' | 'fail'>): void {
  // With no parent, only an override of the emitter has anything to reach. Reading sources is slow, so the rest skip it.
  if (!base && !ownKeys(homes[0]).some((key) => DEFAULT_EMITTER.has(key))) return;
  const links = homes
    .map((home, index): [Bag, object | undefined] => [home, index === 0 ? getPrototypeOf(prototype) : base])
    .filter(([home, target]) => target && getPrototypeOf(home) !== target && ownKeys(home).some((key) => needsLink(home, key)));
  for (const [home] of links) {
    if (!Object.isExtensible(home) || chainOf(home).length > 1) {
      const key = String(ownKeys(home).find((each) => needsLink(home, each)));
      fail('SUPER', `${key} uses super, but its object is frozen or linked to another parent. Make a new spec for each class.`);
    }
  }
  for (const [home, target] of links) setPrototypeOf(home, target!);
}

function needsLink(home: Bag, key: string | symbol): boolean {
  const { value, get, set } = getOwnPropertyDescriptor(home, key)!;
  return usesSuper(value ?? get) || usesSuper(set);
}
