import { mismatch, type Fail } from '../errors';
import { isArrow, flavourOf } from '../reflect/source';
import { isFunction, type Bag, type Method } from '../reflect/values';

/** The function under `__construct` or `constructor`, in a spec or an object mixin. */
export function readConstructor(given: Bag, fail: Fail): Method | undefined {
  if (given.__construct && given.constructor) {
    fail('CONSTRUCTOR', '__construct and constructor are both given. Keep one.');
  }
  const key: string = given.__construct ? '__construct' : 'constructor';
  const construct = given[key];
  if (!construct) return undefined;
  if (!isFunction(construct) || flavourOf(construct) || (!('prototype' in construct) && isArrow(construct))) {
    fail('CONSTRUCTOR', mismatch(key, construct, 'a function or method that is not an arrow, async or a generator'));
  }
  return construct;
}
