// What pixl-class would have made of a spec, where that differs.
import { EventEmitter } from 'node:events';
import {
  isBuiltIn,
  isClass,
  isConstructor,
  isFunction,
  isObjectLike,
  isObject,
  kindOf,
  nameOf,
  nearestRecord,
  ownRecord,
} from '../../../../core';
import type { Bag, Constructor } from '../../../../core';
import { about, listOf, when, type Review, type DraftFinding } from '../draft';
import * as common from './common';
import { enumerated } from './legacy-view';
import { mixedMembers } from './pixl-mixins';
import { promisifiedMethods } from './pixl-promisify';
import { inheritedStatics, legacyClasses } from './pixl-statics';

const OWN_DIRECTIVES = ['__parent', '__construct', '__static', '__events', '__mixins', '__promisify'];

const REUSED_SPEC =
  'This spec has made a class before. That took its directives away, and they will now count again. Give each class a spec of its own.';
const REUSED_LIST =
  'An earlier class put an emitter in this list of mixins, and will not now. Remove __events: false if you need one.';

/** The specs that pixl-class would have emptied, and the lists of mixins that it would have put its emitter in. */
const used = new WeakSet<object>();

export const compareWithPixlClass: Review = (given) => {
  const spec = given || {};
  if (!isObject(spec)) return undefined;
  const members = enumerated(spec);
  const { __construct: construct, __static: statics, __events: events } = spec;
  const parent = isConstructor(spec.__parent) ? spec.__parent : undefined;
  const mixins = listOf(spec.__mixins).filter(isObjectLike);
  const staticMembers = enumerated(statics);
  const isAlreadyClass = isClass(construct);
  const inSpec = [
    ...common.newDirectives(members, OWN_DIRECTIVES),
    ...common.oddMembers(spec, statics),
    ...reusedSpec(spec),
    ...common.overriddenReadOnly(members, staticMembers, parent),
    ...common.usesOfSuper(members, staticMembers),
    ...common.shorthandConstructor(construct, '__construct'),
    ...common.constructorThatIsClass(construct, '__construct'),
  ];
  // pixl-class takes a mixin's statics only from a `__static` that has been put on it by hand.
  const legacyStatics = [
    ...(isFunction(construct) ? Reflect.ownKeys(construct) : []),
    ...mixins.flatMap((mixin) => [...enumerated(mixin.__static).keys()]),
  ];

  return (made) => {
    const mixed = mixedMembers({ made, members, parent, mixins, emits: events !== false });
    const otherEmitter = emitterClass(events);
    const inClass = [
      ...(isAlreadyClass ? [] : wrappedConstructor(construct, made)),
      ...(parent ? builtParent(parent, !!construct) : []),
      ...foreignSetUp(parent, mixins),
      // Another emitter changes every one of its methods, which one line says.
      ...mixed.filter(({ code }) => otherEmitter.length === 0 || code !== 'emitter-method'),
      ...otherEmitter,
      ...promisifiedMethods(members, spec.__promisify),
    ];
    const ownStatics = ownRecord(made.prototype)!.blueprint!.statics.keys();
    const laterFindings = inheritedStatics(made, parent, [...legacyStatics, ...ownStatics]);
    legacyClasses.add(made);
    return () => [...inSpec, ...inClass, ...laterFindings()];
  };
};

function reusedSpec(spec: Bag): DraftFinding[] {
  const { __mixins: list, __events: events } = spec;
  const hasDirectives = OWN_DIRECTIVES.some((key) => Object.hasOwn(spec, key) && (spec[key] || key === '__events'));
  const findings = [
    ...when(used.has(spec) && hasDirectives, 'reused-spec', undefined, REUSED_SPEC),
    ...when(isObjectLike(list) && used.has(list) && events === false, 'reused-spec', '__mixins', REUSED_LIST),
  ];
  used.add(spec);
  if (isObjectLike(list) && events !== false) used.add(list);
  return findings;
}

/** Only a function with a name of its own can tell that it is not the class. */
function wrappedConstructor(construct: unknown, made: Constructor): DraftFinding[] {
  const name = isConstructor(construct) && construct !== made && construct.name !== '__construct' && construct.name;
  const message = `The function ${name} was the class, and will be wrapped by it. Where you construct it or set its statics, use what create returns.`;
  return when(name, 'wrapped-constructor', '__construct', message);
}

function builtParent(parent: Constructor, hasConstructor: boolean): DraftFinding[] {
  const name = nameOf(parent, 'The parent');
  const kind =
    ownRecord(parent.prototype)?.made === parent || parent === (Object as unknown) ? 'function' : kindOf(parent);
  if (kind === 'function' || (kind === 'compiled' && !hasConstructor)) return [];
  if (isBuiltIn(parent) && /^Array$|Error$/.test(parent.name)) {
    const [thing, gain] =
      parent.name === 'Array'
        ? ['array', 'a live length. Their filter, map, slice and the like will call the constructor, with a length']
        : ['error', 'a stack'];
    const cure = hasConstructor
      ? `Check code that tells them apart; __super gives ${name} arguments.`
      : `${name} will get the arguments; __super: () => [] keeps them from it.`;
    const message = `With ${name} as parent, instances were plain objects, and will be real ${thing}s, with ${gain}. ${cure}`;
    return [{ code: 'error-parent', key: '__parent', message }];
  }
  const message = `${name} was never constructed, and will be, first and with the same arguments. __super chooses others.`;
  return [{ code: 'native-parent', key: '__parent', message }];
}

/** Work on each instance that a class has from classwright's keys or from compose-class, and that pixl-class cannot see. */
function foreignSetUp(parent: Constructor | undefined, mixins: Bag[]): DraftFinding[] {
  const bringsSetUp = (source: unknown, isParent: boolean) => {
    const record = isConstructor(source) && !legacyClasses.has(source) && nearestRecord(source.prototype);
    if (!record) return false;
    const hasInitialiser = isParent && [...record.layers.values()].some(({ kind }) => kind === 'initialiser');
    return hasInitialiser || record.properties.size + record.abstract.length + record.rules.size > 0;
  };
  const keys = bringsSetUp(parent, true) ? ['__parent'] : [];
  if (mixins.some((mixin) => bringsSetUp(mixin, false))) keys.push('__mixins');
  const message =
    '%s has properties, initialisers, abstract methods or rules of __combine. They will apply even where its constructor is not called. Check that this is meant.';
  return about('set-up', keys, message);
}

function emitterClass(events: unknown): DraftFinding[] {
  const message = "__events gave Node's emitter, and will give this class's. Write true to keep the old way.";
  return when(isFunction(events) && events !== (EventEmitter as unknown), 'emitter-class', '__events', message);
}
