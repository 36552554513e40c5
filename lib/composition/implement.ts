import { readMembers } from '../blueprint/read-members';
import { linkSuper } from '../construction/super';
import { emptyDraft } from '../draft';
import { failureOf, mismatch, type Fail } from '../errors';
import { ownLineage, type Lineage } from '../lineage';
import { isConstructor } from '../reflect/kinds';
import { putMember, putValue } from '../reflect/members';
import { isFunction, isRecord, type Bag } from '../reflect/values';
import { decorate } from '../stages/decorate';
import { promisify } from '../stages/promisify';
import { listed } from './abstract';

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
export function addMethods({ blueprint, abstract, made }: Lineage, methods: Bag): void {
  const { prototype } = made;
  const members = readMembers(methods);
  const draft = emptyDraft();
  members.forEach((member, key) => putMember(draft.prototype, key, member));
  for (const stage of [decorate, promisify]) stage(draft, { ...blueprint!, members });
  linkSuper({ prototype, base: made }, { ...blueprint!, members, homes: [methods] });

  members.forEach((member, key) => {
    putValue(prototype, key, draft.prototype[key]);
    blueprint!.members.set(key, member);
    if (abstract.includes(key)) abstract.splice(abstract.indexOf(key), 1);
  });
}
