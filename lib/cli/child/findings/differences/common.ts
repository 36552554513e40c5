// What changes alike, whichever original a class was written for.
import { DIRECTIVES, isClass, isConstructor, isFunction, isObjectLike, readMembers, usesSuper } from '../../../../core';
import { kindOf, type Bag, type Constructor, type Key } from '../../../../core';
import { about, when, type DraftFinding } from '../draft';
import { enumerated, isAccessor, keysWhere, reached, type Members } from './legacy-view';

const HIDDEN_KEY = 'Symbol and non-enumerable keys were dropped, and will be copied: %s. Remove what you do not want.';
const INSTANCE_SPEC =
  'The spec inherits %s from a class, which was copied and will not be. Make that class the parent or a mixin.';

/** `known` are the original's own directives. A falsy one is left out: it reads as `undefined` now, which is falsy too. */
export function newDirectives(members: Members, known: Key[]): DraftFinding[] {
  const directives = keysWhere(members, ({ value, get }, key) => DIRECTIVES.has(key) && (value || get));
  const message = '%s was a member of every instance, and becomes a directive. Rename it, unless that is meant.';
  return directives.flatMap((key) => (known.includes(key) ? [] : about('new-directive', [key], message)));
}

export function accessors(names: Key[], key?: Key): DraftFinding[] {
  const message = 'The getter or setter of %s was read once into a plain value, and will run at each use.';
  return about('accessor', names, `${message} To keep the old way, give a plain value.`, key);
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
  const inherited = keysWhere(members, (_, key) => isMember(key) && !kept.has(key));
  const staticsKey = members.get('__static')?.value === statics ? '__static' : 'statics';
  return [
    ...keysWhere(members, isAccessor).flatMap((key) => (isMember(key) ? accessors([key]) : [])),
    ...accessors(keysWhere(staticMembers, isAccessor), staticsKey),
    ...about('hidden-key', hidden, HIDDEN_KEY),
    ...about('instance-spec', inherited, INSTANCE_SPEC),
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
  const message = 'An accessor or read-only member kept %s from being defined, and will be overridden.';
  return about('read-only', names, `${message} Remove it from the spec to keep the old way.`);
}

export function usesOfSuper(...holders: Members[]): DraftFinding[] {
  const hasSuper = ({ value, get, set }: PropertyDescriptor) =>
    [value, get, set].some((fn) => isFunction(fn) && !isConstructor(fn) && usesSuper(fn));
  const names = holders.flatMap((members) => keysWhere(members, hasSuper));
  const message = 'In %s, super reached Object.prototype, and will reach the parent. Check that this is meant.';
  return about('super', names, message);
}

/** The originals run a constructor with `call`, which a native or built-in class does not allow. */
export function isPlainConstructor(type: Constructor): boolean {
  return type === (Object as unknown) || kindOf(type) === 'function';
}

export function shorthandConstructor(construct: unknown, key: Key): DraftFinding[] {
  const message = `${String(key)} is a shorthand or bound function, which failed, and will work. Nothing needs doing.`;
  return when(isFunction(construct) && !construct.prototype, 'shorthand-constructor', key, message);
}

/** To be asked before `create`, which makes a class of any constructor. */
export function constructorThatIsClass(construct: unknown, key: Key): DraftFinding[] {
  const message = `${String(key)} is a class already. It will be left as it is, beside a new class. Use what the builder returns, or give a function of its own.`;
  return when(isClass(construct), 'wrapped-constructor', key, message);
}
