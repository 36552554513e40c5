// What is an error at definition in a class with fields, whether `model` or `create` makes it.
import { DEFAULT_EMITTER } from '../emitter/emitter';
import { mismatch, type Fail } from '../errors';
import type { ClassRecord, ParsedSpec } from '../interop/record';
import { nearestRecord, ownRecord } from '../layers/ancestry';
import { isMethod } from '../reflect/kinds';
import { chainOf, findMember, isGap, ownKeys } from '../reflect/members';
import type { Bag } from '../reflect/values';
import { rulesIn } from './rules';

export function checkClass(record: ClassRecord, spec: ParsedSpec): void {
  const { prototype, properties, layers } = record;
  const { fail } = spec;
  checkOverrides(record, spec);
  rulesIn(layers, fail);
  const unknown = prototype.__unknown ?? 'refuse';
  if (unknown !== 'ignore' && unknown !== 'refuse') {
    fail('SPEC', mismatch('__unknown', unknown, "'ignore' or 'refuse'"));
  }

  if (isGap(prototype, 'emit') || isGap(prototype, 'removeListener')) return;
  for (const key of DEFAULT_EMITTER.keys()) {
    if (!properties.get(key)?.item.step.field) continue;
    const cure = 'Rename it, or write __events: false in the class and in its parents';
    fail('PROPERTY', `the field ${String(key)} would hide the emitter's member of that name. ${cure}.`);
  }
}

/** A plain value or an entry of `__properties` would drop a field's checks without a word. A method or a getter may. */
export function checkOverrides(
  { properties, prototype }: ClassRecord,
  { parent, mixins, fillers, fail }: ParsedSpec,
): void {
  const sources = [nearestRecord(parent?.prototype), ...[...mixins, ...fillers].map(({ record }) => record)];
  for (const source of sources) {
    source?.properties.forEach(({ item }, key) => {
      if (!item.step.field) return;
      const [property, member] = [properties.get(key)?.item, findMember(prototype, key)];
      if (property ? property.step.field : !member || !('value' in member) || isMethod(member.value)) return;
      const found = `${String(key)} is a field of a model, and a plain value or an entry of __properties would drop its checks`;
      fail('PROPERTY', `${found}. Change it at the top level of a spec for Class.model.`);
    });
  }
}

/** An instance's own field would hide the member without a word. No call of ours sees such a class before its first `new`. */
export function checkNativeSubclasses(prototype: Bag, properties: ClassRecord['properties'], fail: Fail): void {
  for (const each of chainOf(prototype).filter((link) => !ownRecord(link))) {
    for (const key of ownKeys(each)) {
      if (!properties.get(key)?.item.step.field || !nearestRecord(each)?.properties.has(key)) continue;
      fail('PROPERTY', `${String(key)} is a field of a model, which a native class cannot replace. Use Class.model.`);
    }
  }
}
