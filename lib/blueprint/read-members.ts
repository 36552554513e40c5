import { isDefaultEmitterMember } from '../emitter/emitter';
import { EMITTER, REGISTRY } from '../reflect/marks';
import { mismatch, type Fail } from '../errors';
import { FACTORIES, LINEAGE } from '../lineage';
import { chainOf, getOwnPropertyDescriptor, hasOwn, ownerOf, ownKeys, type Members } from '../reflect/members';
import { isFunction, isRecord, type Bag } from '../reflect/values';

const NOT_MEMBERS: ReadonlySet<unknown> = new Set(['constructor', '__construct', LINEAGE, FACTORIES, REGISTRY]);
const NOT_STATICS: ReadonlySet<unknown> = new Set(['prototype', 'name', 'length', 'arguments', 'caller', 'super_']);

/** The own members that a prototype, an object or a class would lend as a mixin. */
export function membersOf(holder: Bag, members: Members = new Map()): Members {
  const skipped = isFunction(holder) ? NOT_STATICS : NOT_MEMBERS;
  for (const key of hasOwn(holder, EMITTER) ? [] : ownKeys(holder)) {
    if (skipped.has(key)) continue;
    const member = getOwnPropertyDescriptor(holder, key)!;
    if (!isDefaultEmitterMember(key, member)) members.set(key, member);
  }
  return members;
}

/** The same with those that it inherits, the nearest of each name. */
export function allMembersOf(holder: object): Members {
  const members: Members = new Map();
  for (const link of chainOf(holder).reverse()) membersOf(link, members);
  return members;
}

/** The members of a spec or of its statics, with those it inherits from other plain objects. No getter runs. */
export function readMembers(object: Bag, members: Members = new Map()): Members {
  const chain = chainOf(object);
  // A prototype in the chain is there because the object was linked to it for `super`.
  const linked = chain.findIndex(
    (link, index) => index > 0 && (ownerOf(link) || hasOwn(link, EMITTER) || !isRecord(link)),
  );
  for (const link of (linked < 0 ? chain : chain.slice(0, linked)).reverse()) {
    for (const key of ownKeys(link)) members.set(key, getOwnPropertyDescriptor(link, key)!);
  }
  return members;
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
