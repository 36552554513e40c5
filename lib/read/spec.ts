import { attempt, failureOf, mismatch, type Fail } from '../errors';
import type { Mixin, ParsedSpec } from '../interop/record';
import { ANONYMOUS } from '../layers/keys';
import type { Members } from '../reflect/members';
import {
  isConstructor,
  isFunction,
  isObject,
  NONE,
  NOTHING,
  type Bag,
  type Constructor,
  type Method,
} from '../reflect/values';
import { readAncestry } from './constructor';
import { takeDirectives } from './directives';
import { classesOrObjects, isOn, readList, type Wanted } from './lists';
import { readMembers, readStatics } from './members';
import { readMixin, type Reading } from './mixin';
import { readPromisify } from './promisify';

const DECORATORS: Wanted<Method> = {
  topic: 'DECORATOR',
  accepts: isFunction,
  words: 'a function, (name, method) => method',
};

interface ReadSpec {
  spec: ParsedSpec;
  /** The user's objects that `super` looks through: the spec, then the objects that hold its statics. */
  superHomeObjects: Bag[];
}

/** Reads and checks a spec, once. As in pixl-class, a falsy spec is empty, and a falsy directive is absent. */
export function readSpec(source: unknown, reading: Reading): ReadSpec {
  const failUnnamed: Fail = failureOf('Class.create', reading.entry);
  return attempt(failUnnamed, 'SPEC', 'reading the spec', () => {
    const object = source || {};
    if (!isObject(object)) failUnnamed('SPEC', mismatch('the spec', source, 'an object'));
    const members = readMembers(object);
    const given = takeDirectives(object, members, reading.directives);
    const spec = readBasicKeys(given, members, reading.specs?.has(object) ? object : undefined, reading);
    for (const feature of reading.features) if (given[feature.key]) feature.read(given[feature.key], spec);
    return { spec, superHomeObjects: [object, given.__static, given.statics].filter(isObject) };
  });
}

function readBasicKeys(given: Bag, members: Members, mixinSpec: Bag | undefined, reading: Reading): ParsedSpec {
  const name = readName(given, members, reading);
  const fail = failureOf(name || `Class ${ANONYMOUS}`, reading.entry);
  const { parent, construct, canBecomeClass } = readAncestry(given, members, fail);
  return {
    name,
    fail,
    mixinSpec,
    parent,
    parentUndefined: '__parent' in given && given.__parent === undefined,
    construct,
    canBecomeClass: canBecomeClass && !mixinSpec,
    members,
    statics: readStatics(given, fail),
    mixins: readMixins(given.mixins, 'mixins', reading, parent, fail),
    fillers: readMixins(given.__mixins, '__mixins', reading, parent, fail),
    decorators: readList(given.decorators, 'decorators', DECORATORS, fail),
    events: readEvents(given.__events ?? (!mixinSpec && reading.emitsByDefault), reading, fail),
    promisify: readPromisify(given.__promisify, fail),
    // Other copies of the package count on these, whether or not a feature fills them in.
    properties: NOTHING,
    rules: NOTHING,
    interfaces: NONE,
    abstract: NONE,
    strict: false,
  };
}

function readName(given: Bag, members: Members, { directives }: Reading): string {
  const construct = given.__construct || given.constructor;
  const name: unknown =
    members.get('__name')?.value || (isFunction(construct) && !directives.has(construct.name) && construct.name);
  return typeof name === 'string' ? name : '';
}

function readMixins(
  given: unknown,
  key: 'mixins' | '__mixins',
  reading: Reading,
  parent: Constructor | undefined,
  fail: Fail,
): readonly Mixin[] {
  if (!given) return NONE;
  return readList(given, key, classesOrObjects('MIXIN'), fail).map((source, index) =>
    readMixin(source, { label: `${key}[${index}]`, isFallback: key === '__mixins', parent, fail }, reading),
  );
}

function readEvents(events: unknown, reading: Reading, fail: Fail): boolean | Mixin {
  if (events === false || isOn(events)) return !!events;
  if (!isConstructor(events) || !('emit' in events.prototype)) {
    fail('EVENTS', mismatch('__events', events, 'a boolean, Class.events(), or an emitter class such as EventEmitter'));
  }
  return readMixin(events as unknown as Bag, { label: '__events', isFallback: false, fail }, reading);
}
