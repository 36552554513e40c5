// The directives that are lists or maps of names.
import { mismatch, type Fail, type Topic } from '../errors';
import { NOTHING, type Blueprint, type Results, type Rule, type Rules } from '../model/blueprint';
import { isFunction, isHolder, isKey, isPlainObject, isRecord, type Bag, type Key } from '../reflect/values';
import { readMembers } from './members';

/** What belongs under a directive, and the words for it. */
export interface Wanted<Item> {
  topic: Topic;
  accepts: (item: unknown) => item is Item;
  words: string;
}

const NONE: readonly never[] = [];

export function readList<Item>(given: Bag, key: string, wanted: Wanted<Item>, fail: Fail): readonly Item[] {
  const items = given[key];
  if (!items) return NONE;
  if (!Array.isArray(items)) fail(wanted.topic, mismatch(key, items, 'an array'));
  return [...items].map((item, index) =>
    wanted.accepts(item) ? item : fail(wanted.topic, mismatch(`${key}[${index}]`, item, wanted.words)),
  );
}

export function readMap<Item>(given: Bag, key: string, wanted: Wanted<Item>, fail: Fail): ReadonlyMap<Key, Item> {
  const object = given[key];
  if (!object) return NOTHING;
  if (!isRecord(object)) fail(wanted.topic, mismatch(key, object, 'an object'));
  const items = new Map<Key, Item>();
  readMembers(object).forEach(({ value }, name) => {
    if (!wanted.accepts(value)) fail(wanted.topic, mismatch(`${key}.${String(name)}`, value, wanted.words));
    items.set(name, value);
  });
  return items;
}

export function holders(topic: Topic): Wanted<Bag> {
  return { topic, accepts: isHolder, words: 'the class or object itself, and check for a circular import' };
}

export function methodNames(topic: Topic): Wanted<Key> {
  return { topic, accepts: isKey, words: 'a method name' };
}

/** Older code writes `1` for `true`, and pixl-class takes it. */
export function isOn(flag: unknown): boolean {
  return flag === true || flag === 1;
}

export function readPromisify(given: Bag, fail: Fail): Blueprint['promisify'] {
  const chosen = given.__promisify;
  if (isOn(chosen)) return true;
  if (Array.isArray(chosen)) {
    return new Map(readList(given, '__promisify', methodNames('PROMISIFY'), fail).map((key) => [key, 'guess']));
  }
  if (chosen && !isPlainObject(chosen)) {
    fail('PROMISIFY', mismatch('__promisify', chosen, 'true or an array of names, or an object of them'));
  }
  const accepts = (results: unknown): results is Results =>
    results === true || (Array.isArray(results) && [...results].every(isKey));
  return readMap(
    given,
    '__promisify',
    { topic: 'PROMISIFY', accepts, words: 'true or the names of its results' },
    fail,
  );
}

function isRule(rule: unknown): rule is Rule {
  return rule === 'each' || rule === 'merge' || isFunction(rule);
}

const RULES: Wanted<Rule> = { topic: 'COMBINE', accepts: isRule, words: '"each", "merge" or a function' };

export function readRules(given: Bag, fail: Fail): Rules {
  const rules = readMap(given, '__combine', RULES, fail);
  for (const key of ['__construct', 'constructor']) {
    if (rules.has(key)) {
      fail('COMBINE', `__combine.${key} is no member. The constructor of each of mixins runs already.`);
    }
  }
  return rules;
}
