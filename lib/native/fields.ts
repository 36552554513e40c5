// A native class defines its fields over whatever an instance has. These put back what must outlast that.
import { defineProperty, getOwnPropertyDescriptor, ownKeys } from '../reflect/members';
import type { Bag, Key } from '../reflect/values';

function fieldsOf(self: Bag, keys: Key[]): { key: Key; field: PropertyDescriptor }[] {
  return keys.map((key) => ({ key, field: getOwnPropertyDescriptor(self, key)! }));
}

/** A class field would replace a guarded property. This puts the guard back, and writes the field's value through it. */
export function keepingAccessors(self: Bag, action: () => void): void {
  const accessors = fieldsOf(self, ownKeys(self)).filter(({ field }) => field.get);
  action();
  for (const { key, field } of accessors) {
    const now = getOwnPropertyDescriptor(self, key);
    if (now && 'value' in now) defineProperty(self, key, field)[key] = now.value;
  }
}

/** Returns what makes these properties as they are now. A guarded one has its value under a symbol of its name. */
export function saveProperties(self: Bag, names: readonly Key[]): () => void {
  const belongsTo = (key: Key, name: Key): boolean =>
    key === name || (typeof key === 'symbol' && key.description === String(name));
  const keys = names.length > 0 ? ownKeys(self).filter((key) => names.some((name) => belongsTo(key, name))) : [];
  const saved = fieldsOf(self, keys);
  return () => saved.forEach(({ key, field }) => Reflect.defineProperty(self, key, field));
}

/** Returns what makes all of an instance's fields as they are now. */
export function saveFields(self: Bag): () => void {
  const keys = ownKeys(self);
  const saved = fieldsOf(self, keys);
  return () => {
    for (const key of ownKeys(self)) if (!keys.includes(key)) Reflect.deleteProperty(self, key);
    for (const { key, field } of saved) Reflect.defineProperty(self, key, field);
  };
}
