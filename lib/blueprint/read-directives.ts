// The directives that take only a few lines to check.
import { mismatch, type Fail, type Topic } from '../errors';
import { isConstructor } from '../reflect/kinds';
import type { Members } from '../reflect/members';
import { isFunction, isHolder, type Bag, type Method } from '../reflect/values';
import { DIRECTIVES } from './directives';
import type { Mixin } from './mixin';
import { readMixin } from './read-mixin';

export const ANONYMOUS = '(anonymous)';

const NONE: readonly never[] = [];

export function readName(given: Bag, members: Members): string {
  const construct = given.__construct || given.constructor;
  const name: unknown =
    members.get('__name')?.value || (isFunction(construct) && !DIRECTIVES.has(construct.name) && construct.name);
  return typeof name === 'string' ? name : '';
}

export function readList<Item>(
  given: Bag,
  key: string,
  topic: Topic,
  accepts: (item: unknown) => item is Item,
  wanted: string,
  fail: Fail,
): readonly Item[] {
  const items = given[key];
  if (!items) return NONE;
  if (!Array.isArray(items)) fail(topic, mismatch(key, items, key === '__promisify' ? 'true or an array' : 'an array'));
  return [...items].map((item, index) =>
    accepts(item) ? item : fail(topic, mismatch(`${key}[${index}]`, item, wanted)),
  );
}

export function readHolders(given: Bag, key: string, topic: Topic, fail: Fail): readonly Bag[] {
  return readList(given, key, topic, isHolder, 'the class or object itself, and check for a circular import', fail);
}

export function readMixins(given: Bag, key: 'mixins' | '__mixins', fail: Fail): Mixin[] {
  return readHolders(given, key, 'MIXIN', fail).map((source, index) =>
    readMixin(source, `${key}[${index}]`, key === 'mixins', fail),
  );
}

/** Older code writes `1` for `true`, and pixl-class takes it. */
export function isOn(flag: unknown): boolean {
  return flag === true || flag === 1;
}

export function readEvents(events: unknown, fail: Fail): boolean | Mixin {
  if (events === false || isOn(events)) return !!events;
  if (!isConstructor(events) || !('emit' in events.prototype)) {
    fail('EVENTS', mismatch('__events', events, 'a boolean, Class.events() or an emitter class'));
  }
  return readMixin(events as unknown as Bag, '__events', true, fail);
}

export function readSuper(given: unknown, fail: Fail): Method | undefined {
  if (!given) return undefined;
  return isFunction(given) ? given : fail('SUPER', mismatch('__super', given, 'a function'));
}

export function readStrict(given: unknown, fail: Fail): boolean {
  if (given && given !== true) fail('STRICT', mismatch('__strict', given, 'a boolean'));
  return !!given;
}
