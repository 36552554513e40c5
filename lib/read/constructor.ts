import { mismatch, type Fail } from '../errors';
import type { ParsedSpec } from '../interop/record';
import { ownRecord } from '../layers/ancestry';
import { isClass, kindOf } from '../reflect/kinds';
import type { Members } from '../reflect/members';
import { isArrow } from '../reflect/source';
import { flavourOf, isConstructor, isFunction, type Bag, type Method } from '../reflect/values';
import { readMembers } from './members';

/** The function under `__construct` or `constructor`, in a spec or an object mixin. */
export function readConstructor(given: Bag, fail: Fail): Method | undefined {
  if (given.__construct && given.constructor) {
    fail('CONSTRUCTOR', '__construct and constructor are both given. Keep one.');
  }
  const key: string = given.__construct ? '__construct' : 'constructor';
  const construct = given[key];
  if (!construct) return undefined;
  if (!isFunction(construct)) fail('CONSTRUCTOR', mismatch(key, construct, 'a function'));
  const unfit = whyNoConstructor(construct);
  if (unfit) fail('CONSTRUCTOR', `${key} is ${unfit}. Write it as a plain method: ${key}() { ... }.`);
  return construct;
}

function whyNoConstructor(fn: Method): string | undefined {
  if (flavourOf(fn)) return 'an async function or a generator, which new cannot run';
  return !('prototype' in fn) && isArrow(fn)
    ? 'an arrow function, which cannot reach the new instance as this'
    : undefined;
}

/** The parent and the constructor together, since a constructor that is a class already may become the parent. */
export function readAncestry(
  given: Bag,
  members: Members,
  fail: Fail,
): Pick<ParsedSpec, 'parent' | 'construct' | 'canBecomeClass'> {
  const parent = given.__parent || undefined;
  if (parent !== undefined && !isConstructor(parent)) {
    fail('PARENT', mismatch('__parent', parent, 'the class itself, and check for a circular import'));
  }
  const construct = readConstructor(given, fail);
  if (!isClass(construct)) return { parent, construct, canBecomeClass: isConstructor(construct) };
  if (ownRecord(construct.prototype)) return { parent, construct };

  // The constructor is a class already. It is left as it was, and its members must still arrive.
  if (!parent || parent === construct) return { parent: construct };
  if (kindOf(construct) === 'native') {
    fail(
      'CONSTRUCTOR',
      'the constructor is a whole class, and __parent is given too. Make that class the __parent, or list it in mixins.',
    );
  }
  for (const [key, member] of readMembers(construct.prototype)) {
    if (key !== 'constructor' && !members.has(key)) members.set(key, member);
  }
  return { parent, construct };
}
