// The two steps that `new` takes for a class with fields. The first checks the whole input, before any other set-up. The
// last makes the defaults that are left, and runs the rules.
import { FIELDS } from '../reflect/marks';
import { defineProperty, getPrototypeOf } from '../reflect/members';
import type { Bag } from '../reflect/values';
import { readInput } from './input';
import { failureFor, newCheck, refuseIfFaulty } from './issues';
import { PENDING, takeDefault } from './pending';
import { shapeOf } from './shape';
import { startStore, storeOf } from './store';
import { checkRules } from './write';

/** V8 answers this faster than `Object.hasOwn`. */
const { hasOwnProperty } = Object.prototype;

/** Gives an instance all the fields of its class, unless it has them. `model` is the prototype of the model that asks. */
export function startFields(self: Bag, args: unknown[], model: Bag): void {
  if (hasOwnProperty.call(self, FIELDS)) return;
  const shape = shapeOf(getPrototypeOf(self), model);
  const { fields, accessors, findInput } = shape;
  const input = findInput ? findInput(args) : args[0];
  const check = newCheck();
  const values = readInput(shape, input === undefined ? {} : input, check);
  refuseIfFaulty(check, self);

  const isDone = shape.rules.length === 0 && !values.includes(PENDING);
  startStore(self, shape, values, isDone ? 'ready' : 'building');
  for (let index = 0; index < fields.length; index += 1) defineProperty(self, fields[index].key, accessors[index]);
  // With no `__properties` to wait for, the rules too run before any mixin's constructor.
  if (!isDone && !shape.hasState) finishFields(self);
}

/** A field's own step. As a rule the first step has come before it, but older copies of the package know of none. */
export function requireField(key: string, self: Bag, args: unknown[], model: Bag): void {
  startFields(self, args, model);
  if (key in self) return;
  failureFor(self)('CONSTRUCTOR', `the instance has the fields of another model, and no ${key}. List both in mixins.`);
}

export function finishFields(self: Bag): void {
  if (storeOf(self).phase !== 'building') return;
  // A default may write a field, and so put another store in place.
  for (let index = 0; index < storeOf(self).values.length; index += 1) {
    if (storeOf(self).values[index] === PENDING) takeDefault(self, index);
  }
  storeOf(self).phase = 'ready';
  checkRules(self, storeOf(self));
}
