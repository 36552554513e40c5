import type { Bag, Constructor, Key, Method } from './values';

export type Members = Map<Key, PropertyDescriptor>;

export const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, hasOwn, setPrototypeOf } = Object;
export const { apply } = Reflect;

/** `Reflect.ownKeys`, which V8 answers several times faster in two halves. */
export function ownKeys(object: object): Key[] {
  const names: Key[] = Object.getOwnPropertyNames(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) names.push(symbol);
  return names;
}

/** Those that a spread copies. */
export function enumerableKeys(object: object): Key[] {
  const keys: Key[] = Object.keys(object);
  for (const key of Object.getOwnPropertySymbols(object)) {
    if (getOwnPropertyDescriptor(object, key)!.enumerable) keys.push(key);
  }
  return keys;
}

/** An object and its prototypes, nearest first, short of `end` and of any realm's `Object.prototype`. */
export function chainOf(start: object, end?: object): Bag[] {
  const chain: Bag[] = [];
  let each = start as Bag | null;
  while (each && each !== end && each !== Object.prototype) {
    const next: Bag | null = getPrototypeOf(each);
    if (next || !hasOwn(each, 'isPrototypeOf')) chain.push(each);
    each = next;
  }
  return chain;
}

/** A class and the classes whose statics it inherits, nearest first. */
export function staticChainOf(type: object, end?: object): Bag[] {
  return chainOf(type, end).filter((each) => hasOwn(each, 'prototype'));
}

/** The class whose prototype this is, if it is one. */
export function ownerOf(prototype: object): Constructor | undefined {
  const owner = getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return owner?.prototype === prototype ? owner : undefined;
}

/** The member that `object[key]` would reach, without running a getter. What every object has does not count. */
export function findMember(object: object, key: Key): PropertyDescriptor | undefined {
  if (!(key in object)) return undefined;
  for (const owner of chainOf(object)) if (hasOwn(owner, key)) return getOwnPropertyDescriptor(owner, key);
  return undefined;
}

/** Whether a name is free. As in pixl-class, a member whose value is `undefined` leaves it so. */
export function isGap(object: object, key: Key): boolean {
  return contentOf(findMember(object, key)) === undefined;
}

/** What tells one member from another: its value, or else its accessor. */
export function contentOf(member?: PropertyDescriptor): unknown {
  return member && (member.get ?? member.set ?? member.value);
}

/** Adds an enumerable, writable member. */
export function putValue(target: Bag, key: Key, value: unknown): void {
  // Assigning is several times faster than defining, but would meet an inherited setter, a frozen name or `__proto__`.
  if (key in target) defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}

export function putMember(target: Bag, key: Key, member: PropertyDescriptor): void {
  if ('value' in member) putValue(target, key, member.value);
  else defineProperty(target, key, { ...member, enumerable: true, configurable: true });
}

/** Gives a wrapper the name and length of what it wraps. */
export function passFor(wrapper: Method, wrapped: Method): Method {
  for (const key of ['name', 'length'] as const) defineProperty(wrapper, key, { value: wrapped[key] });
  return wrapper;
}

/** Adds a member that `for...in` does not see. */
export function putHidden(target: object, key: Key, value: unknown): void {
  defineProperty(target, key, { value, writable: true, configurable: true });
}

/** The class of an instance or a prototype. While an instance is being built, that is what the user called. */
export function classOf(object: object): Method {
  return object.constructor as Method;
}

/** A subclass that adds nothing, and goes by the same name. */
export function namesakeOf(type: Constructor): Constructor {
  return defineProperty(class extends type {}, 'name', { value: type.name }) as Constructor;
}
