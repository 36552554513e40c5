import { attempt, failureOf, mismatch, type Fail } from '../errors';
import type { Blueprint, Mixin } from '../model/blueprint';
import { ANONYMOUS, DIRECTIVES } from '../model/keys';
import type { Members } from '../reflect/members';
import { isConstructor, isFunction, isRecord, type Bag, type Method } from '../reflect/values';
import { readAncestry, readSuper } from './constructor';
import { takeDirectives } from './directives';
import { holders, isOn, methodNames, readList, readPromisify, readRules, type Wanted } from './lists';
import { readMembers, readStatics } from './members';
import { readMixin, type Reading } from './mixin';
import { readProperties } from './properties';

const failUnnamed: Fail = failureOf('Class.create');

const DECORATORS: Wanted<Method> = {
  topic: 'DECORATOR',
  accepts: isFunction,
  words: 'a function, (name, method) => method',
};

/** Reads and checks a spec, once. As in pixl-class, a falsy spec is empty, and a falsy directive is absent. */
export function readSpec(spec: unknown, reading: Reading): Blueprint {
  return attempt(failUnnamed, 'SPEC', 'reading the spec', () => {
    const object = spec || {};
    if (!isRecord(object)) failUnnamed('SPEC', mismatch('the spec', spec, 'an object'));
    return blueprintOf(object, reading);
  });
}

function blueprintOf(spec: Bag, reading: Reading): Blueprint {
  const members = readMembers(spec);
  const given = takeDirectives(spec, members);
  const name = readName(given, members);
  const fail = failureOf(name || `Class ${ANONYMOUS}`);
  const { parent, construct, canBecomeClass } = readAncestry(given, members, fail);
  const isMixin = !!reading.specs?.has(spec);
  return {
    name,
    fail,
    mixinSpec: isMixin ? spec : undefined,
    parent,
    parentUndefined: '__parent' in given && given.__parent === undefined,
    construct,
    canBecomeClass: canBecomeClass && !isMixin,
    superArguments: readSuper(given.__super, fail),
    members,
    statics: readStatics(given, fail),
    properties: readProperties(given, members, fail),
    mixins: readMixins(given, 'mixins', reading, { parent, fail }),
    fillers: readMixins(given, '__mixins', reading, { parent, fail }),
    decorators: readList(given, 'decorators', DECORATORS, fail),
    events: readEvents(given.__events ?? (!isMixin && reading.emitsByDefault), reading, fail),
    promisify: readPromisify(given, fail),
    rules: readRules(given, fail),
    interfaces: readList(given, '__implements', holders('INTERFACE'), fail),
    abstract: readList(given, '__abstract', methodNames('ABSTRACT'), fail),
    strict: readStrict(given.__strict, fail),
    homes: [spec, given.__static, given.statics].filter(isRecord),
  };
}

function readName(given: Bag, members: Members): string {
  const construct = given.__construct || given.constructor;
  const name: unknown =
    members.get('__name')?.value || (isFunction(construct) && !DIRECTIVES.has(construct.name) && construct.name);
  return typeof name === 'string' ? name : '';
}

function readMixins(
  given: Bag,
  key: 'mixins' | '__mixins',
  reading: Reading,
  { parent, fail }: Pick<Blueprint, 'parent' | 'fail'>,
): Mixin[] {
  return readList(given, key, holders('MIXIN'), fail).map((source, index) =>
    readMixin(source, { label: `${key}[${index}]`, isFiller: key === '__mixins', parent, fail }, reading),
  );
}

function readEvents(events: unknown, reading: Reading, fail: Fail): boolean | Mixin {
  if (events === false || isOn(events)) return !!events;
  if (!isConstructor(events) || !('emit' in events.prototype)) {
    fail('EVENTS', mismatch('__events', events, 'a boolean, Class.events() or an emitter class'));
  }
  return readMixin(events as unknown as Bag, { label: '__events', isFiller: false, fail }, reading);
}

function readStrict(given: unknown, fail: Fail): boolean {
  if (given && given !== true) fail('STRICT', mismatch('__strict', given, 'a boolean'));
  return !!given;
}
