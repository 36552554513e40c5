import { readProperties } from '../composition/properties';
import { attempt, failureOf, mismatch, type Fail } from '../errors';
import { ownLineage } from '../lineage';
import { isClass, isConstructor, needsNew } from '../reflect/kinds';
import type { Members } from '../reflect/members';
import { isFunction, isHolder, isKey, isRecord, type Bag, type Method } from '../reflect/values';
import type { Blueprint } from './blueprint';
import { DIRECTIVES, ORDINARY_WHEN_EMPTY } from './directives';
import { readConstructor } from './read-constructor';
import { readMembers, readStatics } from './read-members';
import { readMixin } from './read-mixin';

export const ANONYMOUS = '(anonymous)';

const NONE: readonly never[] = [];

const failUnnamed: Fail = failureOf('Class.create');

/** Reads and checks a spec, once. As in pixl-class, a falsy spec is empty and a falsy directive is absent. */
export function readSpec(spec: unknown, emitsByDefault: boolean): Blueprint {
  return attempt(failUnnamed, 'SPEC', 'reading the spec', () => {
    const object = spec || {};
    if (!isRecord(object)) failUnnamed('SPEC', mismatch('the spec', spec, 'an object'));
    return toBlueprint(object, emitsByDefault);
  });
}

function toBlueprint(spec: Bag, emitsByDefault: boolean): Blueprint {
  const members = readMembers(spec);
  const given = takeDirectives(spec, members);
  const name = nameOf(members, given);
  const fail: Fail = failureOf(name || `Class ${ANONYMOUS}`);

  function list<Item>(
    key: string,
    topic: Parameters<Fail>[0],
    accepts: (item: unknown) => item is Item,
    wanted: string,
  ): readonly Item[] {
    const items = given[key];
    if (!items) return NONE;
    if (!Array.isArray(items)) {
      fail(topic, mismatch(key, items, key === '__promisify' ? 'true or an array' : 'an array'));
    }
    return [...items].map((item, index) =>
      accepts(item) ? item : fail(topic, mismatch(`${key}[${index}]`, item, wanted)),
    );
  }
  const classOrObject = 'the class or object itself, and check for a circular import';
  const mixins = (key: string) =>
    list(key, 'MIXIN', isHolder, classOrObject).map((source, index) =>
      readMixin(source, `${key}[${index}]`, key === 'mixins', fail),
    );

  const { __super: superArguments, __strict: strict } = given;
  const events = given.__events ?? emitsByDefault;
  if (superArguments && !isFunction(superArguments)) fail('SUPER', mismatch('__super', superArguments, 'a function'));
  if (strict && strict !== true) fail('STRICT', mismatch('__strict', strict, 'a boolean'));
  if (typeof events !== 'boolean' && !(isConstructor(events) && 'emit' in events.prototype)) {
    fail('EVENTS', mismatch('__events', events, 'a boolean, Class.events() or an emitter class'));
  }
  const { parent, construct, isFresh } = readAncestry(given, members, fail);

  return {
    name,
    fail,
    parent,
    construct,
    isFresh,
    parentUndefined: '__parent' in given && given.__parent === undefined,
    superArguments: (superArguments as Method) || undefined,
    members,
    statics: readStatics(given, fail),
    properties: readProperties(given.__properties, members, fail),
    mixins: mixins('mixins'),
    fillers: mixins('__mixins'),
    decorators: list('decorators', 'DECORATOR', isFunction, 'a function, (name, method) => method'),
    events: typeof events === 'boolean' ? events : readMixin(events as unknown as Bag, '__events', true, fail),
    promisify: given.__promisify === true || list('__promisify', 'PROMISIFY', isKey, 'a method name'),
    interfaces: list('__implements', 'INTERFACE', isHolder, classOrObject),
    abstract: list('__abstract', 'ABSTRACT', isKey, 'a method name'),
    strict: !!strict,
    homes: [spec, given.__static, given.statics].filter(isRecord),
  };
}

/** Moves the directives out of `members`. */
function takeDirectives(spec: Bag, members: Members): Bag {
  const given: Bag = Object.create(null);
  for (const key of members.keys()) {
    if (!DIRECTIVES.has(key) || (ORDINARY_WHEN_EMPTY.has(key) && !members.get(key)!.value)) continue;
    given[key] = spec[key];
    members.delete(key);
  }
  return given;
}

function nameOf(members: Members, given: Bag): string {
  const construct = given.__construct || given.constructor;
  const name: unknown =
    members.get('__name')?.value || (isFunction(construct) && !DIRECTIVES.has(construct.name) && construct.name);
  return typeof name === 'string' ? name : '';
}

function readAncestry(given: Bag, members: Members, fail: Fail): Pick<Blueprint, 'parent' | 'construct' | 'isFresh'> {
  const parent = given.__parent || undefined;
  if (parent !== undefined && !isConstructor(parent)) {
    fail('PARENT', mismatch('__parent', parent, 'the class itself, and check for a circular import'));
  }
  const construct = readConstructor(given, fail);
  if (!isClass(construct)) return { parent, construct, isFresh: isConstructor(construct) };
  if (ownLineage(construct.prototype)) return { parent, construct };

  // The constructor is a class already. It is left as it was, and its members must still arrive.
  if (!parent || parent === construct) return { parent: construct };
  if (needsNew(construct)) {
    fail('CONSTRUCTOR', mismatch('the constructor', construct, 'a class that needs new as __parent instead'));
  }
  for (const [key, member] of readMembers(construct.prototype)) {
    if (key !== 'constructor' && !members.has(key)) members.set(key, member);
  }
  return { parent, construct };
}
