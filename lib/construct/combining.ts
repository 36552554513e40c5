// Puts on a draft the members that `__combine` names.
import { emitterPrototype } from '../emitter/emitter';
import { nearestLineage, ownLineage } from '../model/ancestry';
import { promisedResults, type Blueprint } from '../model/blueprint';
import type { Draft } from '../model/draft';
import type { Declared } from '../model/layer';
import { declaredFor } from '../model/origins';
import { versionsOf } from '../model/versions';
import { isMethod } from '../reflect/kinds';
import { findMember, passFor, putMember, setPrototypeOf } from '../reflect/members';
import type { Bag, Key, Method } from '../reflect/values';
import { combined } from '../wrappers/combined';
import { promisified, withoutCallback } from '../wrappers/promisified';

export function combineMembers({ lineage, links }: Draft, blueprint: Blueprint): void {
  const { id, layers, prototype, base, rules, properties } = lineage;
  const { fail } = blueprint;
  rules.forEach((rule, key) => {
    if (properties.has(key)) fail('COMBINE', `__combine.${String(key)} is in __properties. Make it a member.`);
    const versions = versionsOf(lineage, key, links);
    const isAsInherited = versions.length === 1 && versions[0].from === declaredFor(base?.prototype, key)?.from;
    if (versions.length === 0 || (isAsInherited && rule === nearestLineage(base?.prototype)?.rules.get(key))) return;
    const items = versions.map((version) =>
      version.inheritedFrom ? asAtTheCall(key, version.item, version.inheritedFrom) : asItsClassHasIt(key, version),
    );
    const isInherited = ({ from }: Declared): boolean => from !== id && layers.get(from)?.role === 'ancestor';
    if (!versions.some(isInherited)) items.unshift(...emitterVersion(key, blueprint));
    putMember(
      prototype,
      key,
      combined(key, getsCallback(key, blueprint) ? items.map(withoutCallback) : items, rule, fail),
    );
    (lineage.combined ??= new Map()).set(
      key,
      versions.map(({ from }) => from),
    );
  });
}

/** The emitter is added later, but is the weakest version of its methods. */
function emitterVersion(key: Key, { events, parent }: Blueprint): PropertyDescriptor[] {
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

/** A mixin that has combined the name itself lends its version as it was written, so that is promisified here. */
function asItsClassHasIt(key: Key, { item, from }: Declared): PropertyDescriptor {
  const blueprint = ownLineage(from)?.blueprint;
  const results = blueprint?.members.get(key) === item && promisedResults(blueprint, key);
  return results ? { value: promisified(item.value, item.value, results) } : item;
}

/** Whether the promisify stage will add a callback to the arguments of the combined method. */
function getsCallback(key: Key, blueprint: Blueprint): boolean {
  const results = promisedResults(blueprint, key);
  const written = blueprint.members.get(key)?.value;
  return !!results && promisified(written, written, results) !== written;
}
