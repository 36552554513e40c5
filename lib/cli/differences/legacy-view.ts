// Objects as the originals see them. Both walk with `for...in` and copy by assignment. No getter is run here.
import { isHolder, type Key } from '../../core';

export type Members = Map<Key, PropertyDescriptor>;

/** The member that `holder[key]` reaches, even if every object has it. */
export function reached(holder: object | null, key: Key): PropertyDescriptor | undefined {
  if (!holder || !(key in holder)) return undefined;
  return Object.getOwnPropertyDescriptor(holder, key) ?? reached(Object.getPrototypeOf(holder), key);
}

export function enumerated(holder: unknown): Members {
  const members: Members = new Map();
  if (isHolder(holder)) for (const key in holder) members.set(key, reached(holder, key) ?? {});
  return members;
}

export function isAccessor(member?: PropertyDescriptor): boolean {
  return !!(member?.get ?? member?.set);
}

export function keysWhere(members: Members, holds: (member: PropertyDescriptor, key: Key) => unknown): Key[] {
  return [...members].filter(([key, member]) => holds(member, key)).map(([key]) => key);
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? [...value] : [];
}
