import { mismatch, type Fail } from '../errors';
import { EMITTER } from '../reflect/marks';
import { chainOf, getOwnPropertyDescriptor, hasOwn, ownerOf, ownKeys, type Members } from '../reflect/members';
import { isObject, NOTHING, type Bag, type Key } from '../reflect/values';

/** The members of a spec or of its statics, with those it inherits from other plain objects. No getter runs. */
export function readMembers(object: Bag, members: Members = new Map()): Members {
  const chain = chainOf(object);
  const linked = chain.findIndex((each, index) => index > 0 && isLinkedForSuper(each));
  for (let index = (linked < 0 ? chain.length : linked) - 1; index >= 0; index -= 1) {
    for (const key of ownKeys(chain[index])) {
      members.set(key, withoutFlags(getOwnPropertyDescriptor(chain[index], key)!));
    }
  }
  return members;
}

/** A class keeps these, and puts each on its prototype with flags of its own. */
function withoutFlags(member: PropertyDescriptor): PropertyDescriptor {
  return 'value' in member ? { value: member.value } : member;
}

/** A class, its prototype or the emitter's, which an object inherits from only for the sake of `super`. */
function isLinkedForSuper(each: Bag): boolean {
  return !!ownerOf(each) || hasOwn(each, EMITTER) || !isObject(each);
}

/** `__static` and `statics` together. The second wins. */
export function readStatics(given: Bag, fail: Fail): ReadonlyMap<Key, PropertyDescriptor> {
  if (!given.__static && !given.statics) return NOTHING;
  const statics: Members = new Map();
  for (const key of ['__static', 'statics']) {
    const object = given[key];
    if (!object) continue;
    if (!isObject(object)) fail('STATIC', mismatch(key, object, 'an object'));
    if (readMembers(object, statics).has('prototype')) {
      fail('STATIC', `${key} has "prototype". Put the members of instances at the top level of the spec.`);
    }
  }
  return statics;
}
