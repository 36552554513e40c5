// Objects as the originals see them. Both walk with `for...in` and copy by assignment. No getter is run here.
import { EventEmitter } from 'node:events';
import { isObjectLike, type Key } from '../../../../core';

export type Members = Map<Key, PropertyDescriptor>;

/** The member that `holder[key]` reaches, even if every object has it. */
export function reached(holder: object, key: Key): PropertyDescriptor | undefined {
  if (!(key in holder)) return undefined;
  for (let link: object | null = holder; link; link = Object.getPrototypeOf(link)) {
    if (Object.hasOwn(link, key)) return Object.getOwnPropertyDescriptor(link, key);
  }
  return undefined;
}

export function enumerated(holder: unknown): Members {
  const members: Members = new Map();
  if (isObjectLike(holder)) for (const key in holder) members.set(key, reached(holder, key) ?? {});
  return members;
}

export function isAccessor(member?: PropertyDescriptor): boolean {
  return !!(member?.get ?? member?.set);
}

export function keysWhere(members: Members, holds: (member: PropertyDescriptor, key: Key) => unknown): Key[] {
  return [...members].filter(([key, member]) => holds(member, key)).map(([key]) => key);
}

/** `_events` and its like differ in every class, and the symbols of Node's emitter are its own affair. */
export function isEmitterState(key: Key): boolean {
  return Object.hasOwn(EventEmitter.prototype, key) && (typeof key === 'symbol' || key.startsWith('_'));
}
