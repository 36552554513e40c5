import { mismatch, type Fail } from '../../errors';
import type { ParsedSpec, Property } from '../../interop/record';
import { readMap } from '../../read/lists';
import { ownKeys } from '../../reflect/members';
import { isObject, type Bag, type Key, type Method } from '../../reflect/values';
import { coercionOf } from './coercion';
import { propertyStep, type Guard } from './define';

type Options = Partial<Guard> & { value?: unknown; factory?: Method; type?: unknown };

const OPTION_TYPES: Record<Key, string> = {
  value: '',
  type: '',
  factory: 'function',
  get: 'function',
  set: 'function',
  readonly: 'boolean',
  enumerable: 'boolean',
};

const words = `options from: ${Object.keys(OPTION_TYPES).join(', ')}`;

export function readProperties(given: unknown, { members, fail }: ParsedSpec): ReadonlyMap<Key, Property> {
  const all = readMap(given, '__properties', { topic: 'PROPERTY', accepts: isObject, words }, fail);
  const properties = new Map<Key, Property>();
  all.forEach((options, key) => {
    const label = `__properties.${String(key)}`;
    checkOptions(options, label, fail);
    if (members.has(key)) fail('PROPERTY', `${label} is also a member. Keep one.`);
    properties.set(key, propertyOf(key, options, label, fail));
  });
  return properties;
}

function checkOptions(options: Bag, label: string, fail: Fail): void {
  for (const option of ownKeys(options)) {
    const [value, type] = [options[option], OPTION_TYPES[option]];
    const known = typeof type === 'string';
    if (!known || (type && value !== undefined && typeof value !== type)) {
      fail('PROPERTY', mismatch(`${label}.${String(option)}`, value, known ? `a ${type}` : words));
    }
  }
  if (options.value !== undefined && options.factory) {
    fail('PROPERTY', `${label} has both value and factory. Keep one.`);
  }
}

function propertyOf(key: Key, options: Options, label: string, fail: Fail): Property {
  const { value, factory, type, readonly, enumerable = true, get, set } = options;
  const coerce = coercionOf(type, label, fail);
  const isPlain = !type && !readonly && enumerable && !get && !set;
  const guard = isPlain ? undefined : { coerce, enumerable, readonly, get, set, label, fail };
  return { value, guard, step: propertyStep(key, value, factory, guard) };
}
