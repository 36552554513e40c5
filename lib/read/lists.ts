// The directives that are lists or maps of names.
import { mismatch, type Fail, type Topic } from '../errors';
import { isKey, isObject, isObjectLike, NONE, type Bag, type Key } from '../reflect/values';
import { readMembers } from './members';

/** What belongs under a directive, and the words for it. */
export interface Wanted<Item> {
  topic: Topic;
  accepts: (item: unknown) => item is Item;
  words: string;
}

export function readList<Item>(items: unknown, key: string, wanted: Wanted<Item>, fail: Fail): readonly Item[] {
  if (!items) return NONE;
  if (!Array.isArray(items)) fail(wanted.topic, mismatch(key, items, 'an array'));
  return [...items].map((item, index) =>
    wanted.accepts(item) ? item : fail(wanted.topic, mismatch(`${key}[${index}]`, item, wanted.words)),
  );
}

export function readMap<Item>(object: unknown, key: string, wanted: Wanted<Item>, fail: Fail): ReadonlyMap<Key, Item> {
  if (!isObject(object)) fail(wanted.topic, mismatch(key, object, 'an object'));
  const items = new Map<Key, Item>();
  readMembers(object).forEach(({ value }, name) => {
    if (!wanted.accepts(value)) fail(wanted.topic, mismatch(`${key}.${String(name)}`, value, wanted.words));
    items.set(name, value);
  });
  return items;
}

export function classesOrObjects(topic: Topic): Wanted<Bag> {
  return { topic, accepts: isObjectLike, words: 'the class or object itself, and check for a circular import' };
}

export function methodNames(topic: Topic): Wanted<Key> {
  return { topic, accepts: isKey, words: 'a method name' };
}

/** Older code writes `1` for `true`, and pixl-class takes it. */
export function isOn(flag: unknown): boolean {
  return flag === true || flag === 1;
}
