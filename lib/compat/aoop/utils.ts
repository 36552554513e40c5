import {
  allMembersOf,
  failureOf,
  isConstructor,
  isFunction,
  isHolder,
  isWrittenAsClass,
  mismatch,
  putMember,
  type Bag,
} from '../../core';
import type { AnyClass, AnyFunction } from '../../types/helpers';

type Type = AnyClass | AnyFunction;

const fail = failureOf('Utils');

function getProto(type: object): object {
  if (isConstructor(type)) return type.prototype;
  return isHolder(type) && !isFunction(type)
    ? Object.getPrototypeOf(type)
    : fail('ARGUMENT', mismatch('the class', type, 'a class'));
}

function prototypeOf(type: unknown): Bag {
  return isConstructor(type) ? type.prototype : fail('ARGUMENT', mismatch('the class', type, 'a class'));
}

function copyAsProto<Target extends Type>(target: Target, members: object): Target {
  const prototype = prototypeOf(target);
  if (!isHolder(members)) fail('ARGUMENT', mismatch('the second argument', members, 'an object'));
  allMembersOf(members).forEach((member, key) => putMember(prototype, key, member));
  return target;
}

/** Tools for constructor functions. Those that change their first argument return it. */
export const Utils = {
  /** Copies the members of one class's prototype to another's. */
  copyProto: <Target extends Type>(target: Target, source: Type): Target => copyAsProto(target, prototypeOf(source)),
  /** Copies the members of an object to a class's prototype. */
  copyAsProto,
  /** Makes one class inherit from another. It keeps the members that it has. */
  extend<Target extends Type>(target: Target, parent: Type): Target {
    Object.setPrototypeOf(prototypeOf(target), prototypeOf(parent));
    return target;
  },
  /** The prototype that a class gives its instances, or that an instance has. */
  getProto,
  /** Whether a value was written with the `class` keyword. */
  isClass: isWrittenAsClass,
};
