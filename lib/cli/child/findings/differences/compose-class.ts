// What compose-class would have made of a spec, where that differs.
import { allMembersOf, contentOf, createClass, DIRECTIVES, isClass, isFunction, isObject } from '../../../../core';
import type { Bag, Constructor, Key, Method } from '../../../../core';
import { groupBy } from '../../../shared/maps';
import { returnsOtherThanThis } from '../../source/syntax';
import { about, listOf, when, type Review, type DraftFinding } from '../draft';
import * as common from './common';
import { enumerated, isAccessor, isEmitterState, keysWhere, reached, type Members } from './legacy-view';
import { mixedStatics } from './statics';

const OWN_DIRECTIVES = ['constructor', 'mixins', 'decorators', 'statics'];

const NO_CONSTRUCTOR =
  'With no constructor, the class was Object itself, and every object got its members. It will be a class of its own. Check code that uses them on other objects.';
const DROPPED_RESULT =
  'What the constructor returns was dropped, and an object will now be the result of new. Remove the return to keep the old way.';
const CLASS_MIXIN = 'A class or function was skipped, and will be mixed in: %s. Remove it to keep the old way.';
const SPEC_MIXIN =
  "A mixin's own directives, such as mixins or statics, came as members, and will take effect: %s. Rename them, unless that is meant.";
const RAN_TWICE = 'A constructor that comes twice ran twice, and will run once. Call it yourself if you need that.';
const COULD_NOT_RUN =
  'A mixin with no prototype, or an instance of a native class, made new throw, and will work. Nothing needs doing.';
const STOPPED_THE_REST =
  "A mixin's constructor returns a value. If that is false, it kept the later ones from running, and will not. Remove those mixins to keep the old way.";

/** For each class with mixins, the constructors that compose-class would run for it, in order. */
const constructorsRun = new WeakMap<object, Method[]>();

export const compareWithComposeClass: Review = (spec) => {
  if (!isObject(spec)) return undefined;
  const members = enumerated(spec);
  const { constructor: construct, statics } = spec as Bag;
  const listed = listOf(spec.mixins);
  const mixins = listed.filter(isObject);
  const staticMembers = enumerated(statics);
  const inSpec = [
    ...common.newDirectives(members, OWN_DIRECTIVES),
    ...common.oddMembers(spec, statics),
    ...common.overriddenReadOnly(members, staticMembers),
    ...(construct === Object ? [] : common.constructorThatIsClass(construct, 'constructor')),
    ...(listed.length > 0 ? [] : common.shorthandConstructor(construct, 'constructor')),
    ...when(listed.length === 0 && construct === Object, 'no-constructor', undefined, NO_CONSTRUCTOR),
    ...when(listed.length > 0 && returnsOtherThanThis(construct), 'constructor-result', 'constructor', DROPPED_RESULT),
    ...unusualMixins(listed),
    ...(listOf(spec.decorators).length > 0 ? undecorated(new Map([...lentBy(mixins), ...members])) : []),
  ];

  return (made) => {
    const initialisers = mixins.flatMap(constructorsOf);
    if (initialisers.length > 0) constructorsRun.set(made, [...initialisers, construct as Method]);
    const plain = mixins.filter((mixin) => !isSpec(mixin));
    // The class's own members may be decorated, so what the mixins bring is read from a class of them alone.
    const mixed = createClass({ mixins: plain }, false, true);
    const fromMixins = [
      ...mixedMembers(lentBy(plain), mixed, members),
      ...mixedStatics(mixed, staticMembers),
      ...mixinConstructors(mixins, initialisers, construct),
    ];
    return () => [...inSpec, ...fromMixins];
  };
};

/** A mixin that classwright reads as a spec, since it has a directive. */
function isSpec(mixin: unknown): boolean {
  return isObject(mixin) && common.newDirectives(enumerated(mixin), ['constructor']).length > 0;
}

function unusualMixins(listed: unknown[]): DraftFinding[] {
  const labelsOf = (holds: (mixin: unknown) => boolean) =>
    listed.flatMap((mixin, index) => (holds(mixin) ? `mixins[${index}]` : []));
  return [
    ...about('class-mixin', labelsOf(isFunction), CLASS_MIXIN, 'mixins'),
    ...about('spec-mixin', labelsOf(isSpec), SPEC_MIXIN, 'mixins'),
  ];
}

function lentBy(mixins: Bag[]): Members {
  return new Map(mixins.flatMap((mixin) => [...enumerated(mixin)]));
}

function mixedMembers(before: Members, { prototype }: Constructor, own: Members): DraftFinding[] {
  const now = allMembersOf(prototype);
  const isLent = (key: Key) => !own.has(key) && !DIRECTIVES.has(key) && !isEmitterState(key);
  const changes = groupBy([...new Set([...before.keys(), ...now.keys()])].filter(isLent), (key) => {
    const old = key === 'prototype' ? undefined : before.get(key);
    if (Object.is(contentOf(old), contentOf(reached(prototype, key)))) return isAccessor(old) ? 'accessor' : undefined;
    return !old ? 'gained' : now.has(key) ? 'other' : 'lost';
  });
  const say = (kind: 'gained' | 'lost' | 'other', message: string) =>
    about('mixin-members', changes.get(kind) ?? [], message, 'mixins');
  return [
    ...common.accessors(changes.get('accessor') ?? [], 'mixins'),
    ...say('gained', 'mixins did not bring %s, and will. Remove from the mixin what you do not want.'),
    ...say('lost', 'mixins brought %s, and will not. Define it in the class to keep it.'),
    ...say('other', 'mixins will bring another %s than the class had. Define it in the class to choose.'),
  ];
}

function constructorsOf({ constructor: construct }: Bag): Method[] {
  if (!isFunction(construct) || construct === Object) return [];
  return constructorsRun.get(construct) ?? [construct];
}

function mixinConstructors(mixins: Bag[], initialisers: Method[], construct: unknown): DraftFinding[] {
  const all = [...initialisers, construct].filter((each) => each !== Object);
  const cannotBeCalled = ({ constructor: type }: Bag) => !type || (isClass(type) && !common.isPlainConstructor(type));
  return [
    ...when(new Set(all).size < all.length, 'mixin-constructor', 'mixins', RAN_TWICE),
    ...when(mixins.some(cannotBeCalled), 'mixin-constructor', 'mixins', COULD_NOT_RUN),
    ...when(initialisers.slice(0, -1).some(returnsOtherThanThis), 'mixin-constructor', 'mixins', STOPPED_THE_REST),
  ];
}

function undecorated(members: Members): DraftFinding[] {
  const classes = keysWhere(members, ({ value }, key) => key !== 'constructor' && isClass(value));
  const message = 'The decorators wrapped %s, and will leave a class alone. Wrap it yourself to keep the old way.';
  return about('unwrapped', classes, message);
}
