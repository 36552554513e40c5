// Which members of an object are the user's, and so can be copied to a class.
import { EMITTER, isMark } from './marks';
import { chainOf, contentOf, findMember, getOwnPropertyDescriptor, hasOwn, ownerOf, type Members } from './members';
import { isFunction, type Bag, type Key } from './values';

const NOT_STATICS = new Set<Key>(['prototype', 'name', 'length', 'arguments', 'caller', 'super_']);
/** A user may put one of the emitter's functions under another name, and it is then theirs. */
const EMITTER_NAMES = new Set<Key>(
  `on off once emit eventNames listeners rawListeners listenerCount addListener prependListener prependOnceListener
  removeListener removeAllListeners getMaxListeners setMaxListeners _events _eventsCount _maxListeners`.split(/\s+/),
);

/** Whether a member is one that some copy of the package put there: the default emitter's, or the hook for logging. */
export function isSupplied(key: Key, member?: PropertyDescriptor): boolean {
  const content = (typeof key === 'symbol' || EMITTER_NAMES.has(key)) && contentOf(member);
  return isFunction(content) && EMITTER in content;
}

/** Our hook for logging gives way to any of the user's. */
export function hasLoggingHook(object: Bag, key: Key): boolean {
  return typeof key === 'symbol' && isSupplied(key, findMember(object, key));
}

export function hasDefaultEmitter(object: Bag): boolean {
  // A class with events of another kind has the methods without the accessors.
  return ['_events', 'rawListeners'].some((key) => isSupplied(key, findMember(object, key)));
}

/** Whether this is the prototype of Node's `EventEmitter`, or of a bundler's stand-in for it. */
export function isNodeEmitter(prototype: object): boolean {
  return hasOwn(prototype, '_eventsCount') && hasOwn(ownerOf(prototype) ?? {}, 'defaultMaxListeners');
}

function isNeverCopied(key: Key, object: Bag): boolean {
  if (typeof key === 'symbol') return isMark(key);
  return isFunction(object) ? NOT_STATICS.has(key) : key === 'constructor' || key === '__construct';
}

/** Visits the own members that a prototype, an object or a class would bring as a mixin. */
export function forEachMember(object: Bag, visit: (member: PropertyDescriptor, key: Key) => unknown): void {
  // A prototype is a dictionary, which V8 lists fastest in one go.
  for (const key of Reflect.ownKeys(object)) {
    if (isNeverCopied(key, object)) continue;
    const member = getOwnPropertyDescriptor(object, key)!;
    if (!isSupplied(key, member)) visit(member, key);
  }
}

export function membersOf(object: Bag, members: Members = new Map()): Members {
  forEachMember(object, (member, key) => members.set(key, member));
  return members;
}

/** The same with those that it inherits, the nearest of each name. */
export function allMembersOf(object: object): Members {
  const members: Members = new Map();
  for (const each of chainOf(object).reverse()) membersOf(each, members);
  return members;
}
