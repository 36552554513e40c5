// What pixl-class would have made of a spec, where that differs.
import { EventEmitter } from 'node:events';
import { isClass, isConstructor, isFunction, isObjectLike, isObject, ownRecord } from '../../../../core';
import type { Bag, Constructor } from '../../../../core';
import { listOf, when, type Review, type DraftFinding } from '../draft';
import * as common from './common';
import { enumerated } from './legacy-view';
import { mixedMembers } from './pixl-mixins';
import { builtParent, foreignSetUp } from './pixl-parent';
import { promisifiedMethods } from './pixl-promisify';
import { inheritedStatics, legacyClasses } from './statics';

const OWN_DIRECTIVES = ['__parent', '__construct', '__static', '__events', '__mixins', '__promisify'];

const REUSED_SPEC =
  'This spec has made a class before. That took its directives away, and they will now count again. Give each class a spec of its own.';
const REUSED_LIST =
  'An earlier class put an emitter in this list of mixins, and will not now. Remove __events: false if you need one.';
const OTHER_EMITTER = "__events gave Node's emitter, and will give this class's. Write true to keep the old way.";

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
    const hasOtherEmitter = isFunction(events) && events !== (EventEmitter as unknown);
    const inClass = [
      ...(isAlreadyClass ? [] : wrappedConstructor(construct, made)),
      ...(parent ? builtParent(parent, !!construct) : []),
      ...foreignSetUp(parent, mixins),
      // Another emitter changes every one of its methods, which one line says.
      ...mixed.filter(({ code }) => !hasOtherEmitter || code !== 'emitter-method'),
      ...when(hasOtherEmitter, 'emitter-class', '__events', OTHER_EMITTER),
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
