import { factoryMarksOf } from '../interop/look-up';
import { FUNCTIONAL } from '../reflect/marks';
import { getPrototypeOf } from '../reflect/members';
import { isConstructor, isObjectLike, micsClassOf, prototypeOrSelf, type Bag, type Method } from '../reflect/values';
import { nearestRecord } from './ancestry';

/** Whether the type is one of the subject's layers. Prototypes that `create` did not make, or that came later, count too. */
export function hasLayer(subject: unknown, type: Bag): boolean {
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
