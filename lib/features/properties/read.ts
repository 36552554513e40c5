// Checks the entries of `__properties`.
import { mismatch, show, type Fail } from '../../errors';
import type { ParsedSpec, Property } from '../../interop/record';
import { readMembers } from '../../read/members';
import { isSchema } from '../../read/schema';
import { ownKeys } from '../../reflect/members';
import { isFunction, isObject, isObjectLike, tagOf, type Bag, type Key } from '../../reflect/values';
import { guardedStep, plainStep } from './define';
import { initialValueOf } from './initial';
import { parserOfSchema } from './schema';
import type { PropertyPlace, Settings } from './settings';
import { parserOfType } from './type';

/** What may stand in an entry, with the `typeof` that it must have. */
const SETTINGS: Record<Key, string> = {
  value: '',
  type: '',
  factory: 'function',
  option: 'boolean',
  schema: '',
  get: 'function',
  set: 'function',
  changed: 'function',
  readonly: 'boolean',
  enumerable: 'boolean',
};

const KNOWN = `options from: ${/* @__PURE__ */ Object.keys(SETTINGS).join(', ')}`;
const FOR_OBJECTS = '{ factory: () => ... }, which makes one for each instance';

export function readProperties(given: unknown, spec: ParsedSpec): ReadonlyMap<Key, Property> {
  const fail: Fail = spec.fail;
  if (!isObject(given)) fail('PROPERTY', mismatch('__properties', given, 'an object'));
  const properties = new Map<Key, Property>();
  readMembers(given).forEach((entry, key) => {
    const label = `__properties.${String(key)}`;
    if (!('value' in entry)) {
      fail('PROPERTY', `${label} is a getter or a setter. Move it to the top level of the spec.`);
    }
    const settings = isObjectLike(entry.value) ? checked(entry.value, label, fail) : { value: entry.value };
    if (spec.members.has(key)) fail('PROPERTY', `${label} is also a member of the same spec. Keep one.`);
    properties.set(key, propertyOf({ key, label, className: spec.name, fail }, settings));
  });
  return properties;
}

function checked(entry: Bag, label: string, fail: Fail): Settings {
  if (isSchema(entry)) fail('PROPERTY', `${label} is a schema. Write { schema: ... } around it.`);
  if (isFunction(entry)) fail('PROPERTY', mismatch(label, entry, '{ type: ... } for a class, or { factory: ... }'));
  if (tagOf(entry) !== 'Object') fail('PROPERTY', mismatch(label, entry, FOR_OBJECTS));
  for (const name of ownKeys(entry)) {
    const [value, type, place] = [entry[name], SETTINGS[name], `${label}.${String(name)}`];
    if (typeof type !== 'string') {
      const found = `${place} is ${show(value)}, but a property has no such setting`;
      fail('PROPERTY', `${found}. Choose its ${KNOWN}. For an object as its first value, write ${FOR_OBJECTS}.`);
    }
    if (type && value !== undefined && typeof value !== type) fail('PROPERTY', mismatch(place, value, `a ${type}`));
  }
  if (entry.value !== undefined && entry.factory) fail('PROPERTY', `${label} has both value and factory. Keep one.`);
  if (entry.type && entry.schema) fail('PROPERTY', `${label} has both type and schema. Keep one.`);
  return entry;
}

function propertyOf(place: PropertyPlace, settings: Settings): Property {
  const { value, factory, option, type, schema, readonly, enumerable = true, get, set, changed } = settings;
  const initial = initialValueOf(place, settings);
  const parse = schema === undefined ? parserOfType(type, place) : parserOfSchema(schema, place);
  const isPlain = !type && !schema && !readonly && enumerable && !get && !set && !changed;
  const step = isPlain ? plainStep(place.key, initial) : guardedStep(place, initial, parse, settings);
  const guard = isPlain ? undefined : { enumerable, readonly };
  // Older copies of the package read the value from the step.
  return { value, factory, step: Object.assign(step, { value }), guard, isOption: option };
}
