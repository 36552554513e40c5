// Puts on a draft a member that `__combine` names.
import { emitterPrototype } from '../../emitter/emitter';
import type { ClassRecord, Declared, ParsedSpec, Rule } from '../../interop/record';
import { nearestRecord, ownRecord } from '../../layers/ancestry';
import { declaredFor } from '../../layers/declared';
import type { Draft } from '../../layers/draft';
import { promisedResults } from '../../promisify/chosen';
import { promisified } from '../../promisify/promisified';
import { isMethod } from '../../reflect/kinds';
import { apply, findMember, isGap, passFor, putMember, setPrototypeOf } from '../../reflect/members';
import type { Bag, Key, Method } from '../../reflect/values';
import { adaptedToCallback } from './callbacks';
import { combined } from './combined';
import { versionsOf, type Version } from './versions';

export function combineMember({ record, factoryBases }: Draft, key: Key, rule: Rule, spec: ParsedSpec): void {
  const { prototype, base, properties } = record;
  if (properties.has(key)) {
    spec.fail(
      'COMBINE',
      `__combine.${String(key)} is in __properties, and only members can be combined. Move it to the top level of the spec.`,
    );
  }
  const versions = versionsOf(record, key, factoryBases);
  const isAsInherited = versions.length === 1 && versions[0].from === declaredFor(base?.prototype, key)?.from;
  if (versions.length === 0 || (isAsInherited && rule === nearestRecord(base?.prototype)?.rules.get(key))) return;

  const member = memberOf(versions, record, key, rule, spec);
  const parent = spec.parent?.prototype;
  if (isMethod(member.value) && nearestRecord(parent)?.abstract.includes(key) && isGap(parent!, key)) {
    const later = (): Method => memberOf(versionsOf(record, key, factoryBases), record, key, rule, spec).value;
    member.value = untilImplemented(member.value, parent!, key, later);
  }
  putMember(prototype, key, member);
  const sources = versions.map(({ from }) => from);
  (record.combined ??= new Map()).set(key, sources);
}

function memberOf(
  versions: Version[],
  { id, layers }: ClassRecord,
  key: Key,
  rule: Rule,
  spec: ParsedSpec,
): PropertyDescriptor {
  const items = versions.map((version) =>
    version.inheritedFrom ? asAtTheCall(key, version.item, version.inheritedFrom) : asItsClassHasIt(key, version),
  );
  const isInherited = ({ from }: Declared): boolean => from !== id && layers.get(from)?.role === 'ancestor';
  if (!versions.some(isInherited)) items.unshift(...emitterVersion(key, spec));
  return combined(key, ...adaptedToCallback(key, items, rule, spec), spec.fail);
}

/** `Class.implement` may give the parent an abstract method later. A parent knows no children, so each call looks. */
function untilImplemented(method: Method, parent: Bag, key: Key, combineAgain: () => Method): Method {
  let whole: Method | undefined;
  function value(this: unknown, ...args: unknown[]): unknown {
    return apply(whole ?? (isGap(parent, key) ? method : (whole = combineAgain())), this, args);
  }
  return setPrototypeOf(passFor(value, method), method);
}

/** The emitter is added later, but is the weakest version of its methods. */
function emitterVersion(key: Key, { events, parent }: ParsedSpec): PropertyDescriptor[] {
  const emitter = typeof events === 'boolean' ? events && emitterPrototype : events.holder;
  if (!emitter || (parent && key in parent.prototype)) return [];
  const member = findMember(emitter, key);
  return member?.value ? [member] : [];
}

/** Like `super`, this finds an inherited method at each call, so a stub or a patch on the parent counts. */
function asAtTheCall(key: Key, inherited: PropertyDescriptor, prototype: Bag): PropertyDescriptor {
  if (inherited.get) {
    return {
      get(): unknown {
        return Reflect.get(prototype, key, this);
      },
      set: inherited.set,
    };
  }
  const original: unknown = inherited.value;
  if (!isMethod(original)) return inherited;
  function value(this: unknown, ...args: unknown[]): unknown {
    return (prototype[key] as Method | undefined)?.apply(this, args);
  }
  // A rule of the user's may read the method's own members, such as a priority.
  return { value: setPrototypeOf(passFor(value, original), original) };
}

/** A mixin that has combined the name itself gives its version as it was written, so that is promisified here. */
function asItsClassHasIt(key: Key, { item, from }: Declared): PropertyDescriptor {
  const spec = ownRecord(from)?.blueprint;
  const results = spec?.members.get(key) === item && promisedResults(spec, key);
  return results ? { value: promisified(item.value, item.value, results) } : item;
}
