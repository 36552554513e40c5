import { nearestRecord } from '../layers/ancestry';
import { allMembersOf } from '../reflect/copyable';
import { factoryOf } from '../reflect/kinds';
import { FIELDS } from '../reflect/marks';
import { findMember } from '../reflect/members';
import { isConstructor, isFunction, isInternal, type Bag, type Key } from '../reflect/values';

/** Where the members of a class, a class factory or an object are. */
export function membersObjectOf(type: Bag): Bag {
  const made: unknown =
    factoryOf(type) === (type as unknown) ? (type as unknown as (base: unknown) => unknown)(class {}) : type;
  return isConstructor(made) ? made.prototype : type;
}

/** The names that an object needs to pass for a type, and whether each is a method. The default emitter is no part of it. */
export function shapeOf(type: Bag): Map<Key, boolean> {
  const object = membersObjectOf(type);
  const shape = new Map<Key, boolean>();
  allMembersOf(object).forEach(({ value }, key) => isInternal(key) || shape.set(key, isFunction(value)));
  const record = nearestRecord(object);
  record?.abstract.forEach((key) => shape.set(key, true));
  record?.properties.forEach((_, key) => key === FIELDS || shape.set(key, false));
  return shape;
}

export function methodsOf(type: Bag): Key[] {
  return [...shapeOf(type)].flatMap(([key, isMethod]) => (isMethod ? key : []));
}

/** A getter may give a method, and is not run to find out. */
export function hasMethod(object: object, key: Key): boolean {
  const member = findMember(object, key);
  return !!member?.get || isFunction(member?.value);
}
