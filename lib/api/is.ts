import { failureOf, mismatch } from '../errors';
import { factoryMarksOf } from '../interop/look-up';
import { nearestRecord } from '../model/ancestry';
import { FUNCTIONAL } from '../reflect/marks';
import { getPrototypeOf } from '../reflect/members';
import { isConstructor, isObjectLike, micsClassOf, prototypeOrSelf, type Bag, type Method } from '../reflect/values';

export function checkType(type: unknown, caller: string): asserts type is Bag {
  if (!isObjectLike(type)) failureOf(caller)('ARGUMENT', mismatch('the type', type, 'a class, mixin or interface'));
}

/** Whether the type is one of the subject's layers. Prototypes that `create` did not make, or that came later, count too. */
export function is(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.is');
  if (!isObjectLike(subject)) return false;
  const start = prototypeOrSelf(subject);
  const wanted = prototypeOrSelf(type);
  const layers = nearestRecord(start)?.layers;
  if (layers?.has(wanted)) return true;
  const mixin = ((isConstructor(type) && micsClassOf(type) ? type.mixin : type[FUNCTIONAL]) ?? type) as Method;
  if (layers?.has(mixin)) return true;
  for (let each = start; each; each = getPrototypeOf(each)) {
    if (each === wanted || factoryMarksOf(each)?.has(mixin)) return true;
  }
  return false;
}
