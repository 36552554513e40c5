import { linkSuper } from '../construct/super';
import { failureOf, listed, mismatch, type Fail } from '../errors';
import { lineageOver, ownLineage } from '../model/ancestry';
import type { Lineage } from '../model/lineage';
import { readMembers } from '../read/members';
import { putMember, putValue } from '../reflect/members';
import { isConstructor, isFunction, isRecord, type Bag } from '../reflect/values';
import { decorate } from '../stages/decorate';
import { promisify } from '../stages/promisify';

const failCall: Fail = failureOf('Class.implement');

/** Fills abstract methods in place. It adds all of them or none. */
export function implement(made: unknown, methods: unknown): unknown {
  const lineage = isConstructor(made) ? ownLineage(made.prototype) : undefined;
  if (!lineage?.blueprint) failCall('ARGUMENT', mismatch('the class', made, 'one made by Class.create'));
  if (!isRecord(methods)) failCall('ARGUMENT', mismatch('the second argument', methods, 'an object of methods'));
  const {
    abstract,
    blueprint: { fail },
  } = lineage;
  readMembers(methods).forEach(({ value }, key) => {
    if (!abstract.includes(key)) {
      fail('ABSTRACT', `${String(key)} is not abstract. Implement one of: ${listed(abstract) || '(none)'}.`);
    }
    if (!isFunction(value)) fail('ABSTRACT', mismatch(String(key), value, 'a method'));
  });
  addMethods(lineage, methods);
  return made;
}

/** Adds methods to a created class as if they had stood in its spec: decorated, promisified, and with `super`. */
export function addMethods(lineage: Lineage, methods: Bag): void {
  const { prototype, abstract } = lineage;
  const members = readMembers(methods);
  const blueprint = { ...lineage.blueprint!, members, homes: [methods] };
  const added: Bag = Object.create(null);
  members.forEach((member, key) => putMember(added, key, member));
  for (const stage of [decorate, promisify]) stage({ lineage: lineageOver(undefined, added), links: [] }, blueprint);
  linkSuper(lineage, blueprint);

  members.forEach((member, key) => {
    putValue(prototype, key, added[key]);
    lineage.blueprint!.members.set(key, member);
    if (abstract.includes(key)) abstract.splice(abstract.indexOf(key), 1);
  });
}
