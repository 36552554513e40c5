import type { ClassRecord, Mixin } from '../interop/record';
import { isClaimed, type Feature } from '../layers/draft';
import { directivesWith } from '../layers/keys';
import { isFromAncestor, isOpenToFallback, staysBehind } from '../layers/precedence';
import { membersOf } from '../reflect/copyable';
import { isMethod } from '../reflect/kinds';
import { FIELDS } from '../reflect/marks';
import { contentOf, ownKeys, type Members } from '../reflect/members';
import { mayUseSuper } from '../reflect/source';
import { isFunction, isPlainObject, tagOf, type Key } from '../reflect/values';
import type { Warning } from '../types/description';
import { namesOf, originsOf, type Origins } from './declarations';
import type { Namer } from './names';
import { intendedDirective } from './typos';

/** A class or a draft that is being looked at. */
export interface Subject {
  record: ClassRecord;
  name: string;
  nameOf: Namer;
  features: readonly Feature[];
}

export function warningsOf(subject: Subject, origins: Origins = originsIn(subject)): Warning[] {
  return [...sharedDefaultsIn(origins), ...warningsOfSpec(subject)];
}

function originsIn({ record, name, nameOf }: Subject): Origins {
  return originsOf(record, namesOf(record, name, nameOf));
}

function sharedDefaultsIn(origins: Origins): Warning[] {
  return [...origins]
    .filter(([, [{ content }]]) => isEmptyContainer(content))
    .map(([key, [{ from }]]) => ({
      code: 'shared-default',
      message: `${String(key)} of ${from} is shared by all instances. Give it a factory in __properties.`,
    }));
}

export function warningsOfSpec(subject: Subject): Warning[] {
  const spec = subject.record.blueprint;
  if (!spec) return [];
  const warnings: Warning[] = [];
  const warn = (code: Warning['code'], message: string) => warnings.push({ code, message });

  let origins: Origins | undefined;
  offersOf(subject).forEach((offers, key) => {
    if (offers.size < 2) return;
    const winner = (origins ??= originsIn(subject)).get(key)?.[0].from;
    const found = `${String(key)} differs in ${[...offers.values()].join(', ')}`;
    if (winner) warn('mixin-conflict', `${found}; ${winner} wins. Define it in the class to choose.`);
  });
  const directives = directivesWith(subject.features);
  spec.members.forEach(({ value }, key) => {
    const directive = typeof key === 'string' && intendedDirective(key, value, directives);
    if (directive) warn('likely-typo', `${key} is a plain member. Did you mean ${directive}?`);
  });
  for (const key of spec.promisify === true ? [] : spec.promisify.keys()) {
    if (!isMethod(spec.members.get(key)?.value) && !spec.abstract.includes(key)) {
      warn('unknown-method', `__promisify names ${String(key)}, which is not an own method. Correct or remove it.`);
    }
  }
  if (spec.parentUndefined) warn('undefined-parent', '__parent is undefined. Check for a circular import.');
  return warnings;
}

function isEmptyContainer(value: unknown): boolean {
  if (Object.isFrozen(value)) return false;
  const tag = tagOf(value);
  const { size, length } = value as { size?: number; length?: number };
  return tag === 'Object'
    ? isPlainObject(value) && ownKeys(value).length === 0
    : /^(Array|Map|Set)$/.test(tag) && (size ?? length) === 0;
}

/** For each name that neither the class nor its parent decides: the values that mixins bring, and the first to bring each. */
function offersOf({ record, name, nameOf, features }: Subject): Map<Key, Map<unknown, string>> {
  const { mixins, fillers, members, properties, parent } = record.blueprint!;
  const offers = new Map<Key, Map<unknown, string>>();
  [...fillers, ...mixins].forEach((mixin, index) => {
    broughtBy(mixin, record).forEach((member, key) => {
      const content = contentOf(member);
      const overruled = index < fillers.length && !isOpenToFallback(parent?.prototype, key);
      // Every layer's rule runs in a model.
      if (key === '__check' && record.properties.has(FIELDS)) return;
      const isSettled =
        staysBehind('mixin', key) || members.has(key) || properties.has(key) || isClaimed(features, record, key);
      // A class factory's method that calls `super` builds on the other one.
      if (overruled || isSettled || (!mixin.holder && isFunction(content) && mayUseSuper(content))) return;
      const offered = offers.get(key) ?? new Map();
      if (!offered.has(content)) offers.set(key, offered.set(content, nameOf(mixin.source, `${name}.${mixin.label}`)));
    });
  });
  return offers;
}

function broughtBy({ holder, parts }: Mixin, record: ClassRecord): Members {
  const brought: Members = new Map();
  for (const part of parts) {
    if (part.kind === 'copy') {
      part.members.forEach((each, key) => isFromAncestor(record, each) || brought.set(key, each.item));
    } else if (part.applied && !holder) membersOf(part.applied.prototype, brought);
  }
  return brought;
}
