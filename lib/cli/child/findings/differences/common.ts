// What changes alike, whichever original a class was written for.
import {
  DIRECTIVES,
  isClass,
  isConstructor,
  isFunction,
  isObjectLike,
  readMembers,
  usesSuper,
  type Bag,
  type Constructor,
  type Key,
} from '../../../../core';
import { about, when, type DraftFinding } from '../draft';
import { enumerated, isAccessor, keysWhere, reached, type Members } from './legacy-view';

/** `known` are the original's own directives. A falsy one is left out: it reads as `undefined` now, which is falsy too. */
export function newDirectives(members: Members, known: Key[]): DraftFinding[] {
  return keysWhere(
    members,
    (member, key) => DIRECTIVES.has(key) && !known.includes(key) && (member.value || member.get),
  ).map((key) => ({
    code: 'new-directive',
    key,
    message: `${String(key)} was a member of every instance, and becomes a directive. Rename it, unless that is meant.`,
  }));
}

export function accessors(names: Key[], key?: Key): DraftFinding[] {
  const cure = 'To keep the old way, give a plain value.';
  return about(
    'accessor',
    names,
    (list) => `The getter or setter of ${list} was read once into a plain value, and will run at each use. ${cure}`,
    key,
  );
}

/** To be asked before `create`, which links a spec that uses `super` to its parent. */
export function oddMembers(spec: Bag, statics: unknown): DraftFinding[] {
  const isMember = (key: Key) => !DIRECTIVES.has(key);
  const [members, staticMembers] = [enumerated(spec), enumerated(statics)];
  const kept = readMembers(spec);
  const hidden = [
    ...[...kept.keys()].filter((key) => isMember(key) && !members.has(key)),
    ...(isObjectLike(statics) ? Reflect.ownKeys(statics) : []).filter((key) => !staticMembers.has(key)),
  ];
  return [
    ...keysWhere(members, isAccessor)
      .filter(isMember)
      .flatMap((key) => accessors([key])),
    ...accessors(
      keysWhere(staticMembers, isAccessor),
      members.get('__static')?.value === statics ? '__static' : 'statics',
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

export function overriddenReadOnly(members: Members, statics: Members, parent?: Constructor): DraftFinding[] {
  const resists = (holder: object, key: Key) => {
    const member = reached(holder, key);
    return isAccessor(member) || member?.writable === false;
  };
  const names = [
    ...[...members.keys()].filter((key) => resists(parent?.prototype ?? Object.prototype, key)),
    ...[...statics.keys()].filter((key) => resists(function () {}, key)),
  ];
  return about(
    'read-only',
    names,
    (list) =>
      `An accessor or read-only member kept ${list} from being defined, and will be overridden. Remove it from the spec to keep the old way.`,
  );
}

export function usesOfSuper(...holders: Members[]): DraftFinding[] {
  const hasSuper = ({ value, get, set }: PropertyDescriptor) =>
    [value, get, set].some((fn) => isFunction(fn) && !isConstructor(fn) && usesSuper(fn));
  return about(
    'super',
    holders.flatMap((members) => keysWhere(members, hasSuper)),
    (list) => `In ${list}, super reached Object.prototype, and will reach the parent. Check that this is meant.`,
  );
}

export function shorthandConstructor(construct: unknown, key: Key): DraftFinding[] {
  const message = `${String(key)} is a shorthand or bound function, which failed, and will work. Nothing needs doing.`;
  return when(isFunction(construct) && !construct.prototype, 'shorthand-constructor', key, message);
}

/** To be asked before `create`, which makes a class of any constructor. */
export function constructorThatIsClass(construct: unknown, key: Key): DraftFinding[] {
  return when(
    isClass(construct),
    'wrapped-constructor',
    key,
    `${String(key)} is a class already. It will be left as it is, beside a new class. Use what the builder returns, or give a function of its own.`,
  );
}
