// A default that a function makes may read other fields and `__properties`, and a property's factory may read it. So it is
// made when it is first read, or else when the set-up ends.
import type { Bag } from '../reflect/values';
import { newCheck, refuseIfFaulty } from './issues';
import { storeOf } from './store';

/** Stands in the store until then. */
export const PENDING = /* @__PURE__ */ Symbol.for('classwright.pending');

export function takeDefault(self: Bag, index: number): unknown {
  const field = storeOf(self).shape.fields[index];
  // Two defaults that read each other must come to an end.
  storeOf(self).values[index] = undefined;
  const check = newCheck([field.key]);
  const value = field.makeDefault(self, check);
  for (const issue of check.issues) issue.message = `is missing, and its default does not fit: ${issue.message}`;
  refuseIfFaulty(check, self);
  return (storeOf(self).values[index] = value);
}
