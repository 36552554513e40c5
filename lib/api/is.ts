import { failureOf, mismatch } from '../errors';
import { nearestLineage } from '../model/ancestry';
import { factoryMarksOf } from '../model/lineage';
import { FUNCTIONAL } from '../reflect/marks';
import { getPrototypeOf } from '../reflect/members';
import { isConstructor, isHolder, micsClassOf, prototypeOrSelf, type Bag, type Method } from '../reflect/values';

export function checkType(type: unknown, caller: string): asserts type is Bag {
  if (!isHolder(type)) failureOf(caller)('ARGUMENT', mismatch('the type', type, 'a class, mixin or interface'));
}

/** Whether the type is one of the subject's layers. Links that `create` did not make, or that came later, count too. */
export function is(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.is');
  if (!isHolder(subject)) return false;
  const start = prototypeOrSelf(subject);
  const wanted = prototypeOrSelf(type);
  const layers = nearestLineage(start)?.layers;
  if (layers?.has(wanted)) return true;
  const mixin = ((isConstructor(type) && micsClassOf(type) ? type.mixin : type[FUNCTIONAL]) ?? type) as Method;
  if (layers?.has(mixin)) return true;
  for (let link = start; link; link = getPrototypeOf(link)) {
    if (link === wanted || factoryMarksOf(link)?.has(mixin)) return true;
  }
  return false;
}
