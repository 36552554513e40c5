// Which layer wrote a member.
import type { Declared } from '../interop/record';
import { chainOf, contentOf, getOwnPropertyDescriptor, hasOwn } from '../reflect/members';
import { isFunction, prototypeOrSelf, type Bag, type Key } from '../reflect/values';
import { ownRecord } from './ancestry';

/** An own member of a prototype, or a static of a class. Legacy code replaces copies, so the member itself decides. */
export function declaredIn(owner: Bag, key: Key, item: PropertyDescriptor): Declared {
  const record = ownRecord(prototypeOrSelf(owner));
  if (!record) return { item, from: prototypeOrSelf(owner) };
  const copy = (isFunction(owner) ? record.statics : record.copied).get(key);
  const isCopy = copy && Object.is(contentOf(copy.item), contentOf(item));
  return isCopy ? { ...copy, lender: record.id } : { item, from: record.id };
}

/** The member that `object[key]` would reach. */
export function declaredFor(object: object | undefined, key: Key): Declared | undefined {
  const owner = object && key in object && chainOf(object).find((prototype) => hasOwn(prototype, key));
  return owner ? declaredIn(owner, key, getOwnPropertyDescriptor(owner, key)!) : undefined;
}
