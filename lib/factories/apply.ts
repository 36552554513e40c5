import { attempt, mismatch, type Fail } from '../errors';
import { factoryMarksOf } from '../interop/look-up';
import { FACTORIES } from '../reflect/marks';
import { chainOf, putHidden } from '../reflect/members';
import { isConstructor, type Bag, type Constructor, type Method } from '../reflect/values';

export function hasFactory(prototype: Bag, factory: Method): boolean {
  return chainOf(prototype).some((each) => factoryMarksOf(each)?.has(factory));
}

/** Extends `base` by a class factory, and marks the result so that the chain gets it only once. */
export function applyFactory(factory: Method, base: Constructor, label: string, fail: Fail): Constructor {
  const result: unknown = attempt(fail, 'MIXIN', label, () => factory(base));
  if (!isConstructor(result) || (result !== base && !(result.prototype instanceof base))) {
    fail(
      'MIXIN',
      mismatch(
        `the result of ${label}`,
        result,
        'a function like Base => class extends Base {}, or use Class.functional for one that changes each instance',
      ),
    );
  }
  return result === base ? base : markResult(result, factory, base);
}

export function markResult(result: Constructor, factory: Method, base: Constructor): Constructor {
  putHidden(result.prototype, FACTORIES, new Map(factoryMarksOf(result.prototype)).set(factory, base.prototype));
  return result;
}
