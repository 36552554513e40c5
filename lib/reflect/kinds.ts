// Classes, constructors and class factories are all functions. These tell them apart, by the value before the text.
import { isDateClass } from './dates';
import { RECORD } from './marks';
import { chainOf, getOwnPropertyDescriptor, getPrototypeOf, ownerOf, ownKeys } from './members';
import { checksItsCall, hasSource, isBuiltIn, looksOf, mayReturnValue, startsWithClass } from './source';
import { isConstructor, isFunction, micsClassOf, type Constructor, type Method } from './values';

/**
 * How a constructor can be run. A `function` runs on any object. A `compiled` base class, such as Babel's, runs only on
 * its own instances. A `native` one makes the object itself: a class, a built-in, or a compiled subclass.
 */
export type ConstructorKind = 'function' | 'compiled' | 'native';

export function kindOf(type: Constructor): ConstructorKind {
  const isLocked = !getOwnPropertyDescriptor(type, 'prototype')?.writable;
  if (isLocked ? startsWithClass(type) || !hasSource(type) : isBuiltIn(type)) return 'native';
  // Freezing locks the prototype of any function.
  if ((!isLocked || Object.isFrozen(type)) && !checksItsCall(type)) return 'function';
  return isConstructor(getPrototypeOf(type)) ? 'native' : 'compiled';
}

/** Written with the `class` keyword. A method whose name starts with that word is no constructor. */
export function isWrittenAsClass(value: unknown): boolean {
  return isConstructor(value) && startsWithClass(value);
}

/** A constructor that has been made a class, by any means, rather than a `function` that merely could be one. */
export function isClass(value: unknown): value is Constructor {
  return (
    isConstructor(value) &&
    (RECORD in value.prototype ||
      ownKeys(value.prototype).some((key) => key !== 'constructor') ||
      !!getPrototypeOf(getPrototypeOf(value.prototype) ?? {}) ||
      kindOf(value) !== 'function')
  );
}

/** Under `type`, a `function` with an empty prototype may be a class or not. It is none if it has a result to give. */
export function isClassAsType(type: unknown): type is Constructor {
  return isConstructor(type) && (isClass(type) || isDateClass(type) || !mayReturnValue(type));
}

export function isBuiltInError(type: Method): boolean {
  return isBuiltIn(type) && type.name.endsWith('Error');
}

/** Whether its instances are errors, of any realm. */
export function makesErrors(type: Constructor): boolean {
  return chainOf(type.prototype).some((prototype) => ownerOf(prototype)?.name === 'Error');
}

/** A member that decorators and promisify may wrap. */
export function isMethod(value: unknown): value is Method {
  return isFunction(value) && !isClass(value);
}

/** The class factory that a function is, or that a mics mixin holds. */
export function factoryOf(value: unknown): Method | undefined {
  if (!isFunction(value)) return undefined;
  if (!isConstructor(value)) return value;
  if (micsClassOf(value)) return (value as Constructor & { mixin?: Method }).mixin;
  if (isClass(value)) return undefined;
  if (!verdicts.has(value)) verdicts.set(value, isFactory(value));
  return verdicts.get(value) ? value : undefined;
}

const verdicts = new WeakMap<Method, boolean>();

/** A `function` is tried only where its text leaves the question open, so that no plain constructor runs at definition. */
function isFactory(fn: Method): boolean {
  const looks = hasSource(fn) ? looksOf(fn) : fn.length === 1 ? 'either' : 'constructor';
  if (looks !== 'either') return looks === 'factory';
  function Base(): void {}
  // A constructor is stopped at its first touch of `this`.
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  try {
    return fn.call(proxy, Base)?.prototype instanceof Base;
  } catch {
    // A factory may need more of its base than this one has.
    return fn.length === 1 && hasSource(fn);
  }
}
