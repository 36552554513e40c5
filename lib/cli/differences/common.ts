// What changes alike, whichever original a class was written for.
import {
  allMembersOf,
  DIRECTIVES,
  isClass,
  isConstructor,
  isFunction,
  isHolder,
  usesSuper,
  type Bag,
  type Key,
} from '../../core';
import { about, when, type Finding } from './finding';
import { enumerated, isAccessor, keysWhere, type Members } from './legacy-view';

/** `known` are the original's own directives. A falsy one is left out: it reads as `undefined` now, which is falsy too. */
export function newDirectives(members: Members, known: Key[]): Finding[] {
  return keysWhere(
    members,
    (member, key) => DIRECTIVES.has(key) && !known.includes(key) && (member.value || member.get),
  ).map((key) => ({
    code: 'new-directive',
    key,
    message: `${String(key)} was a member of every instance, and becomes a directive. Rename it, unless that is meant.`,
  }));
}

export function accessors(names: Key[], key?: Key): Finding[] {
  const cure = 'To keep the old way, give a plain value.';
  return about(
    'accessor',
    names,
    (list) => `The getter or setter of ${list} was read once into a plain value, and will run at each use. ${cure}`,
    key,
  );
}

/** The members of the spec, and of its statics, that `for...in` and assignment treat otherwise than classwright does. */
export function oddMembers(spec: Bag, statics: unknown, kept: Members): Finding[] {
  const [members, packed] = [enumerated(spec), enumerated(statics)];
  const isMember = (key: Key) => !DIRECTIVES.has(key);
  const hidden = [
    ...[...allMembersOf(spec).keys()].filter((key) => kept.has(key) && !members.has(key)),
    ...(isHolder(statics) ? Reflect.ownKeys(statics) : []).filter((key) => !packed.has(key)),
  ];
  return [
    ...[...keysWhere(members, isAccessor).filter(isMember), ...keysWhere(packed, isAccessor)].flatMap((key) =>
      accessors([key]),
    ),
    ...about(
      'hidden-key',
      hidden,
      (list) =>
        `Symbol and non-enumerable keys were dropped, and will be copied: ${list}. Remove what you do not want.`,
    ),
    ...about(
      'instance-spec',
      keysWhere(members, (_, key) => isMember(key) && !kept.has(key)),
      (list) =>
        `The spec inherits ${list} from a class, which was copied and will not be. Make that class the parent or a mixin.`,
    ),
  ];
}

export function usesOfSuper(...holders: Members[]): Finding[] {
  const hasSuper = ({ value, get, set }: PropertyDescriptor) =>
    [value, get, set].some((fn) => isFunction(fn) && !isConstructor(fn) && usesSuper(fn));
  return about(
    'super',
    holders.flatMap((members) => keysWhere(members, hasSuper)),
    (list) => `In ${list}, super reached Object.prototype, and will reach the parent. Check that this is meant.`,
  );
}

export function shorthandConstructor(construct: unknown, key: Key): Finding[] {
  const message = `${String(key)} is a shorthand or bound function, which failed, and will work. Nothing needs doing.`;
  return when(isFunction(construct) && !construct.prototype, 'shorthand-constructor', key, message);
}

/** To be asked before `create`, which makes a class of any constructor. */
export function constructorThatIsClass(construct: unknown, key: Key): Finding[] {
  return when(
    isClass(construct),
    'wrapped-constructor',
    key,
    `${String(key)} is a class already. It will be left as it is, beside a new class. Use what the builder returns, or give a function of its own.`,
  );
}
