import type { Mixin } from '../model/blueprint';
import type { Stage } from '../model/draft';
import type { Lineage } from '../model/lineage';
import { isFromAncestor } from '../model/origins';
import { isMethod } from '../reflect/kinds';
import { membersOf } from '../reflect/lending';
import { contentOf, isGap, ownKeys, type Members } from '../reflect/members';
import { mayUseSuper } from '../reflect/source';
import { isFunction, isInternal, isPlainObject, type Key } from '../reflect/values';
import type { Warning } from '../types/description';
import { nameOf, type Namer } from './names';
import { namesOf, originsOf, type Origins } from './origins';
import { intendedDirective } from './typos';

export const checkStrict: Stage = ({ lineage }, { strict, name, fail }) => {
  if (!strict) return;
  name ||= 'the spec';
  const origins = originsOf(lineage, namesOf(lineage, name, nameOf));
  const warnings = [...sharedDefaultsIn(origins), ...warningsOfSpec(lineage, name, nameOf)];
  if (warnings.length > 0) fail('STRICT', `__strict: ${warnings.map(({ message }) => message).join(' ')}`);
};

export function sharedDefaultsIn(origins: Origins): Warning[] {
  return [...origins]
    .filter(([, [{ content }]]) => isEmptyContainer(content))
    .map(([key, [{ from }]]) => ({
      code: 'shared-default',
      message: `${String(key)} of ${from} is shared by all instances. Give it a factory in __properties.`,
    }));
}

export function warningsOfSpec(lineage: Lineage, name: string, namer: Namer): Warning[] {
  const { blueprint } = lineage;
  if (!blueprint) return [];
  const warnings: Warning[] = [];
  const warn = (code: Warning['code'], message: string) => warnings.push({ code, message });

  let origins: Origins | undefined;
  offersOf(lineage, name, namer).forEach((offers, key) => {
    if (offers.size < 2) return;
    const winner = (origins ??= originsOf(lineage, namesOf(lineage, name, namer))).get(key)?.[0].from;
    const found = `${String(key)} differs in ${[...offers.values()].join(', ')}`;
    if (winner) warn('mixin-conflict', `${found}; ${winner} wins. Define it in the class to choose.`);
  });
  blueprint.members.forEach(({ value }, key) => {
    const directive = typeof key === 'string' && intendedDirective(key, value);
    if (directive) warn('likely-typo', `${key} is a plain member. Did you mean ${directive}?`);
  });
  for (const key of blueprint.promisify === true ? [] : blueprint.promisify.keys()) {
    if (!isMethod(blueprint.members.get(key)?.value) && !blueprint.abstract.includes(key)) {
      warn('unknown-method', `__promisify names ${String(key)}, which is not an own method. Correct or remove it.`);
    }
  }
  if (blueprint.parentUndefined) warn('undefined-parent', '__parent is undefined. Check for a circular import.');
  return warnings;
}

function isEmptyContainer(value: unknown): boolean {
  if (Object.isFrozen(value)) return false;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const { size, length } = value as { size?: number; length?: number };
  return tag === 'Object'
    ? isPlainObject(value) && ownKeys(value).length === 0
    : /^(Array|Map|Set)$/.test(tag) && (size ?? length) === 0;
}

/** For each name that neither the class nor its parent decides: the values that mixins bring, and the first to bring each. */
function offersOf(lineage: Lineage, name: string, namer: Namer): Map<Key, Map<unknown, string>> {
  const { mixins, fillers, members, properties, parent } = lineage.blueprint!;
  const offers = new Map<Key, Map<unknown, string>>();
  [...fillers, ...mixins].forEach((mixin, index) => {
    lentBy(mixin, lineage).forEach((member, key) => {
      const content = contentOf(member);
      const overruled = index < fillers.length && (isInternal(key) || (parent && !isGap(parent.prototype, key)));
      const isSettled = key === '__name' || members.has(key) || properties.has(key) || lineage.rules.has(key);
      // A class factory's method that calls `super` builds on the other one.
      if (overruled || isSettled || (!mixin.holder && isFunction(content) && mayUseSuper(content))) return;
      const offered = offers.get(key) ?? new Map();
      if (!offered.has(content)) offers.set(key, offered.set(content, namer(mixin.source, `${name}.${mixin.label}`)));
    });
  });
  return offers;
}

function lentBy({ holder, parts }: Mixin, lineage: Lineage): Members {
  const lent: Members = new Map();
  for (const part of parts) {
    if (part.kind === 'copy') {
      part.members.forEach((each, key) => isFromAncestor(lineage, each) || lent.set(key, each.item));
    } else if (part.applied && !holder) membersOf(part.applied.prototype, lent);
  }
  return lent;
}
