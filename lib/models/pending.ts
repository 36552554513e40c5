// A default that a function makes may read other fields and `__properties`, and a property's factory may read it. So it is
// made when it is first read, or else when the set-up ends.
import type { Bag } from '../reflect/values';
import { failureFor, newCheck, refuseIfFaulty } from './issues';
import { shapeOfInstance, storeOf } from './store';

/** Stands in the store until then. */
export const PENDING = /* @__PURE__ */ Symbol.for('classwright.pending');

/** The defaults that are being made, each by its instance and its field's place. */
const underWay: [Bag, number][] = [];

export function takeDefault(self: Bag, index: number): unknown {
  const field = shapeOfInstance(self).fields[index];
  if (underWay.some(([each, at]) => each === self && at === index)) {
    failureFor(self)('PROPERTY', `the default of ${field.key} needs its own value. Break the cycle.`);
  }
  const check = newCheck([field.key]);
  let value: unknown;
  underWay.push([self, index]);
  try {
    value = field.makeDefault(self, check);
  } finally {
    underWay.pop();
  }
  for (const issue of check.issues) issue.message = `is missing, and its default does not fit: ${issue.message}`;
  refuseIfFaulty(check, self);
  return (storeOf(self).values[index] = value);
}
