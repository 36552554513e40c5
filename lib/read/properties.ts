import { mismatch, type Fail } from '../errors';
import type { Guard, Property } from '../model/layer';
import { ownKeys, type Members } from '../reflect/members';
import { isRecord, type Bag, type Key } from '../reflect/values';
import { coercionOf } from './coercion';
import { readMap } from './lists';

type Options = Pick<Property, 'value' | 'factory'> & Partial<Guard> & { type?: unknown };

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

export function readProperties(given: Bag, members: Members, fail: Fail): ReadonlyMap<Key, Property> {
  const all = readMap(given, '__properties', { topic: 'PROPERTY', accepts: isRecord, words }, fail);
  if (all.size === 0) return all;
  const properties = new Map<Key, Property>();
  all.forEach((options, key) => {
    const label = `__properties.${String(key)}`;
    checkOptions(options, label, fail);
    if (members.has(key)) fail('PROPERTY', `${label} is also a member. Keep one.`);
    properties.set(key, propertyOf(options, label, fail));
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

function propertyOf(options: Options, label: string, fail: Fail): Property {
  const { value, factory, type, readonly, enumerable = true, get, set } = options;
  const coerce = coercionOf(type, label, fail);
  const isPlain = !type && !readonly && enumerable && !get && !set;
  return { value, factory, guard: isPlain ? undefined : { coerce, enumerable, readonly, get, set, label, fail } };
}
