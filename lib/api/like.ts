import { hasMethod, membersObjectOf, shapeOf } from '../inspection/shape';
import { nearestRecord } from '../layers/ancestry';
import { hasLayer } from '../layers/has-layer';
import { FUNCTIONAL } from '../reflect/marks';
import { isFunction, isObjectLike } from '../reflect/values';
import { checkType } from './is';

/** Whether the subject has the type's methods as functions, and its other members at all. */
export function like(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.like', like);
  // What a functional mixin adds cannot be known without running it.
  if (!isObjectLike(subject) || type[FUNCTIONAL]) return hasLayer(subject, type);
  const object = membersObjectOf(subject);
  const record = isFunction(subject) ? nearestRecord(object) : undefined;
  return [...shapeOf(type)].every(
    ([key, isMethod]) =>
      record?.properties.has(key) ||
      record?.abstract.includes(key) ||
      (key in object && (!isMethod || hasMethod(object, key) || isFunction(object[key]))),
  );
}
