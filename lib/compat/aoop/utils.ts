import {
  allMembersOf,
  ClassError,
  startStackAt,
  isConstructor,
  isFunction,
  isObjectLike,
  isWrittenAsClass,
  isObject,
  mismatch,
  putMember,
  type Bag,
  type Method,
} from '../../core';

function fail(message: string): never {
  throw startStackAt(Object.values(Utils), new ClassError('ERR_CLASS_ARGUMENT', `Utils: ${message}`));
}

function isPrototype(value: unknown): value is Bag {
  return isObject(value) && (value.constructor as Method | undefined)?.prototype === value;
}

/** The prototype of a class, or the prototype that was given in its place. */
function prototypeOf(type: unknown): Bag {
  if (isConstructor(type)) return type.prototype;
  return isPrototype(type) ? type : fail(mismatch('the class', type, 'a class or its prototype'));
}

/** A prototype that was assigned as a literal has no `constructor` to tell it by, so any object may be written to. */
function targetOf(type: unknown): Bag {
  return isObject(type) ? type : prototypeOf(type);
}

function getProto(type: object): object {
  return isObjectLike(type) && !isFunction(type) && !isPrototype(type)
    ? Object.getPrototypeOf(type)
    : prototypeOf(type);
}

function copyAsProto<Target extends object>(target: Target, members: object): Target {
  const prototype = targetOf(target);
  if (!isObjectLike(members)) fail(mismatch('the second argument', members, 'an object'));
  allMembersOf(members).forEach((member, key) => putMember(prototype, key, member));
  return target;
}

function inheritsFrom(object: object, ancestor: object | null): boolean {
  return !ancestor || object === ancestor || Object.prototype.isPrototypeOf.call(ancestor, object);
}

function extend<Target extends object>(target: Target, parent: object): Target {
  const [prototype, added] = [targetOf(target), prototypeOf(parent)];
  if (inheritsFrom(prototype, added)) return target;
  const present = Object.getPrototypeOf(prototype);
  // A chain has room for one parent. Where linking would lose the present one, a copy goes in above it.
  const canLink = inheritsFrom(added, present) && !inheritsFrom(added, prototype);
  Object.setPrototypeOf(prototype, canLink ? added : copyAsProto(Object.create(present), added));
  return target;
}

/** Tools for classes, which take a prototype in place of one too. Those that change their first argument return it. */
export const Utils = {
  /** Copies the members of one class's prototype to another's. */
  copyProto: <Target extends object>(target: Target, source: object): Target =>
    copyAsProto(target, prototypeOf(source)),
  /** Copies the members of an object to a class's prototype. */
  copyAsProto,
  /** Has one class inherit another's members. It keeps its own, and those that it inherits already. */
  extend,
  /** The prototype that a class gives its instances, or that an instance has. */
  getProto,
  /** Whether a value was written with the `class` keyword. */
  isClass: isWrittenAsClass,
};
