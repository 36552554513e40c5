import { hasMethod, holderOf, shapeOf } from '../inspection/shape';
import { nearestLineage } from '../model/ancestry';
import { FUNCTIONAL } from '../reflect/marks';
import { isFunction, isHolder } from '../reflect/values';
import { checkType, is } from './is';

/** Whether the subject has the type's methods as functions, and its other members at all. */
export function like(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.like');
  // What a functional mixin adds cannot be known without running it.
  if (!isHolder(subject) || type[FUNCTIONAL]) return is(subject, type);
  const holder = holderOf(subject);
  const lineage = isFunction(subject) ? nearestLineage(holder) : undefined;
  return [...shapeOf(type)].every(
    ([key, isMethod]) =>
      lineage?.properties.has(key) ||
      lineage?.abstract.includes(key) ||
      (key in holder && (!isMethod || hasMethod(holder, key) || isFunction(holder[key]))),
  );
}
