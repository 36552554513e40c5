import { mismatch, type Fail } from '../errors';
import { EMITTER } from '../reflect/marks';
import { chainOf, getOwnPropertyDescriptor, hasOwn, ownerOf, ownKeys, type Members } from '../reflect/members';
import { isRecord, type Bag } from '../reflect/values';

/** The members of a spec or of its statics, with those it inherits from other plain objects. No getter runs. */
export function readMembers(object: Bag, members: Members = new Map()): Members {
  const chain = chainOf(object);
  const linked = chain.findIndex((link, index) => index > 0 && isLinkedForSuper(link));
  for (const link of (linked < 0 ? chain : chain.slice(0, linked)).reverse()) {
    for (const key of ownKeys(link)) members.set(key, getOwnPropertyDescriptor(link, key)!);
  }
  return members;
}

/** A class, its prototype or the emitter's, which an object inherits from only for the sake of `super`. */
function isLinkedForSuper(link: Bag): boolean {
  return !!ownerOf(link) || hasOwn(link, EMITTER) || !isRecord(link);
}

/** `__static` and `statics` together. The second wins. */
export function readStatics(given: Bag, fail: Fail): Members {
  const statics: Members = new Map();
  for (const key of ['__static', 'statics']) {
    const object = given[key];
    if (!object) continue;
    if (!isRecord(object)) fail('STATIC', mismatch(key, object, 'an object'));
    if (readMembers(object, statics).has('prototype')) {
      fail('STATIC', `${key} has "prototype". Put its members in the spec.`);
    }
  }
  return statics;
}
