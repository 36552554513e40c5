import { failureOf, mismatch } from '../errors';
import { hasLayer } from '../layers/has-layer';
import { isObjectLike, type Bag, type Method } from '../reflect/values';

export function checkType(type: unknown, subject: string, entry: Method): asserts type is Bag {
  if (isObjectLike(type)) return;
  failureOf(subject, entry)('ARGUMENT', mismatch('the type', type, 'a class, mixin or interface'));
}

export function is(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.is', is);
  return hasLayer(subject, type);
}
