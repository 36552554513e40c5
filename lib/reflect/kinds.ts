// Classes, constructors and class factories are all functions. These tell them apart.
import { getOwnPropertyDescriptor, getPrototypeOf, ownKeys } from './members';
import { codeOf, flavourOf, isBuiltIn, sourceOf } from './source';
import { isFunction, isHolder, type Constructor, type Method } from './values';

export function isConstructor(value: unknown): value is Constructor {
  return isFunction(value) && isHolder(value.prototype) && !flavourOf(value);
}

/** Written with the `class` keyword. A method whose name starts with that word is no constructor. */
export function isWrittenAsClass(value: unknown): boolean {
  return isConstructor(value) && sourceOf(value).startsWith('class');
}

function isNative(type: Method): boolean {
  return sourceOf(type).startsWith('class') || isBuiltIn(type);
}

/** A native or built-in class, or one compiled by Babel or SWC: it refuses to run on another class's instance. */
export function isSealedClass(type: Constructor): boolean {
  const lockedPrototype = !getOwnPropertyDescriptor(type, 'prototype')?.writable && !Object.isFrozen(type);
  return lockedPrototype || isNative(type) || /call_?check/i.test(sourceOf(type));
}

/** Whether `type.call(this)` cannot build on `this`. A compiled base class can; a compiled subclass makes a new object. */
export function needsNew(type: Constructor): boolean {
  return isNative(type) || (isConstructor(getPrototypeOf(type)) && isSealedClass(type));
}

/** A constructor that has been made a class, by any means, rather than a `function` that merely could be one. */
export function isClass(value: unknown): value is Constructor {
  return (
    isConstructor(value) &&
    (ownKeys(value.prototype).some((key) => key !== 'constructor') ||
      !!getPrototypeOf(getPrototypeOf(value.prototype) ?? {}) ||
      isSealedClass(value))
  );
}

/** A member that decorators and promisify may wrap. */
export function isMethod(value: unknown): value is Method {
  return isFunction(value) && !isClass(value);
}

/** The class factory that a function is, or that a mics mixin holds. */
export function factoryOf(value: unknown): Method | undefined {
  if (!isFunction(value)) return undefined;
  if (!isConstructor(value)) return value;
  const mics = value as Constructor & { mixin?: Method; class?: Constructor };
  if (mics.class?.prototype === value.prototype) return mics.mixin;
  // `function (Base) { return class … }` gets to a result or an inner function before it touches `this`.
  const buildsClass =
    value.length === 1 &&
    !isClass(value) &&
    /^(?:(?!\bthis\b)[^])+\b(class|function|return +[\w$(])/.test(codeOf(value));
  return buildsClass ? value : undefined;
}
