import { linkSuper } from '../construct/super';
import { failureOf, listed, mismatch, type Fail } from '../errors';
import type { ClassRecord } from '../interop/record';
import { ownRecord, recordOver } from '../layers/ancestry';
import type { Draft } from '../layers/draft';
import { readMembers } from '../read/members';
import { putMember, putValue } from '../reflect/members';
import { isConstructor, isFunction, isObject, NONE, type Bag } from '../reflect/values';
import { decorate } from '../stages/decorate';
import { promisify } from '../stages/promisify';

const failCall: Fail = /* @__PURE__ */ failureOf('Class.implement', implement);

/** Fills abstract methods in place. It adds all of them or none. */
export function implement(made: unknown, methods: unknown): unknown {
  const record = isConstructor(made) ? ownRecord(made.prototype) : undefined;
  if (!record?.blueprint) failCall('ARGUMENT', mismatch('the class', made, 'one made by Class.create'));
  if (!isObject(methods)) failCall('ARGUMENT', mismatch('the second argument', methods, 'an object of methods'));
  const { abstract, blueprint: spec } = record;
  const fail: Fail = (topic, message, options) => spec.fail(topic, message, { ...options, entry: implement });
  readMembers(methods).forEach(({ value }, key) => {
    if (!abstract.includes(key)) {
      fail('ABSTRACT', `${String(key)} is not abstract. Implement one of: ${listed(abstract) || '(none)'}.`);
    }
    if (!isFunction(value)) fail('ABSTRACT', mismatch(String(key), value, 'a method'));
  });
  addMethods(record, methods, fail);
  return made;
}

/** Adds methods to a created class as if they had stood in its spec: decorated, promisified, and with `super`. */
export function addMethods(record: ClassRecord, methods: Bag, fail: Fail = record.blueprint!.fail): void {
  const { prototype, abstract } = record;
  const members = readMembers(methods);
  const spec = { ...record.blueprint!, members, fail };
  const added: Bag = Object.create(null);
  members.forEach((member, key) => putMember(added, key, member));
  const draft: Draft = { record: recordOver(undefined, added), factoryBases: [], features: NONE };
  for (const stage of [decorate, promisify]) stage(draft, spec);
  linkSuper(record, spec, [methods]);

  members.forEach((member, key) => {
    putValue(prototype, key, added[key]);
    record.blueprint!.members.set(key, member);
    if (abstract.includes(key)) abstract.splice(abstract.indexOf(key), 1);
  });
}
