import { readMembers } from '../blueprint/read-members';
import type { Step, Steps } from '../construction/steps';
import { mismatch, type Fail } from '../errors';
import { apply, defineProperty, ownKeys, putValue, type Members } from '../reflect/members';
import { isFunction, isRecord, type Bag, type Key, type Method } from '../reflect/values';
import { coercionOf } from './coercion';

interface Options {
  value?: unknown;
  factory?: Method;
  type?: unknown;
  readonly?: boolean;
  enumerable?: boolean;
  get?: Method;
  set?: Method;
}

/** The step that defines a property. It keeps the declared `value` for `describe`. */
export type PropertyStep = Step & { value?: unknown };

const OPTION_TYPES: Record<Key, string> = {
  value: '',
  type: '',
  factory: 'function',
  get: 'function',
  set: 'function',
  readonly: 'boolean',
  enumerable: 'boolean',
};

/** Reads `__properties` into a step for each. */
export function readProperties(given: unknown, members: Members, fail: Fail): Steps {
  const steps: Steps = new Map();
  if (!given) return steps;
  if (!isRecord(given)) fail('PROPERTY', mismatch('__properties', given, 'an object'));
  readMembers(given).forEach(({ value: options }, key) => {
    const label = `__properties.${String(key)}`;
    checkOptions(options, label, fail);
    if (members.has(key)) fail('PROPERTY', `${label} is also a member. Keep one.`);
    steps.set(key, Object.assign(propertyStep(key, options, label, fail), { value: options.value }));
  });
  return steps;
}

function checkOptions(options: unknown, label: string, fail: Fail): asserts options is Options {
  const wanted = `options from: ${Object.keys(OPTION_TYPES).join(', ')}`;
  if (!isRecord(options)) fail('PROPERTY', mismatch(label, options, wanted));
  for (const option of ownKeys(options)) {
    const [value, type] = [options[option], OPTION_TYPES[option]];
    const known = typeof type === 'string';
    if (!known || (type && value !== undefined && typeof value !== type)) {
      fail('PROPERTY', mismatch(`${label}.${String(option)}`, value, known ? `a ${type}` : wanted));
    }
  }
  if (options.value !== undefined && options.factory) {
    fail('PROPERTY', `${label} has both value and factory. Keep one.`);
  }
}

function propertyStep(
  key: Key,
  { value, factory, type, readonly, enumerable = true, get, set }: Options,
  label: string,
  fail: Fail,
): Step {
  const coerce = coercionOf(type, label, fail);
  const initial = (self: Bag, args: unknown[]): unknown => (isFunction(factory) ? apply(factory, self, args) : value);
  if (!type && !readonly && enumerable && !get && !set) return (self, args) => putValue(self, key, initial(self, args));

  // The accessors are the instance's own, so that JSON and Object.keys see them, and the value lives in their closure.
  return (self, args) => {
    let current = initial(self, args);
    if (current !== undefined) current = coerce(current);
    defineProperty(self, key, {
      enumerable,
      configurable: true,
      get() {
        return get ? get.call(this, current) : current;
      },
      set(next: unknown) {
        if (readonly) fail('READONLY', `${label} is readonly. Set it by value or factory.`);
        current = set ? set.call(this, coerce(next), current) : coerce(next);
      },
    });
  };
}
