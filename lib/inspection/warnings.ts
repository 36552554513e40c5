import type { Blueprint } from '../blueprint/blueprint';
import { lentBy } from '../blueprint/mixin';
import { membersOf } from '../blueprint/read-members';
import type { Stage } from '../draft';
import { isMethod } from '../reflect/kinds';
import { contentOf, getPrototypeOf, isGap, ownKeys } from '../reflect/members';
import { usesSuper } from '../reflect/source';
import { isInternal, type Key } from '../reflect/values';
import type { Warning } from '../types/description';
import { nameOf, type Namer } from './names';
import { originsOf, type Origins } from './origins';
import { intendedDirective } from './typos';

export const checkStrict: Stage = ({ prototype }, blueprint) => {
  if (!blueprint.strict) return;
  const name = blueprint.name || 'the spec';
  const warnings = warningsOf(blueprint, originsOf(blueprint, prototype, name, nameOf), name, nameOf);
  if (warnings.length > 0) blueprint.fail('STRICT', `__strict: ${warnings.map(({ message }) => message).join(' ')}`);
};

export function warningsOf(blueprint: Blueprint | undefined, origins: Origins, name: string, namer: Namer): Warning[] {
  const warnings: Warning[] = [];
  const warn = (code: Warning['code'], message: string) => warnings.push({ code, message });

  origins.forEach(([{ content, from }], key) => {
    if (isEmptyContainer(content)) {
      warn(
        'shared-default',
        `${String(key)} of ${from} is shared by all instances. Give it a factory in __properties.`,
      );
    }
  });
  if (!blueprint) return warnings;

  conflictsOf(blueprint, name, namer).forEach((names, key) => {
    warn(
      'mixin-conflict',
      `${String(key)} differs in ${names.join(', ')}; ${origins.get(key)![0].from} wins. Define it in the class to choose.`,
    );
  });
  blueprint.members.forEach(({ value }, key) => {
    const directive = typeof key === 'string' && intendedDirective(key, value);
    if (directive) warn('likely-typo', `${key} is a plain member. Did you mean ${directive}?`);
  });
  for (const key of blueprint.promisify === true ? [] : blueprint.promisify) {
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
    ? ownKeys(value as object).length === 0 && !getPrototypeOf(getPrototypeOf(value) ?? Object.prototype)
    : /^(Array|Map|Set)$/.test(tag) && (size ?? length) === 0;
}

/** The names that mixins disagree on, with the mixins, where neither the class nor its parent decides. */
function conflictsOf(
  { mixins, fillers, members, properties, parent }: Blueprint,
  name: string,
  namer: Namer,
): Map<Key, string[]> {
  const offers = new Map<Key, Map<unknown, string>>();
  for (const mixin of [...fillers, ...mixins]) {
    const isFiller = fillers.includes(mixin);
    (mixin.applied && !mixin.holder ? membersOf(mixin.applied.prototype) : lentBy(mixin)).forEach((member, key) => {
      const content = contentOf(member);
      const overruled = isFiller && (isInternal(key) || (parent && !isGap(parent.prototype, key)));
      // A class factory's method that calls `super` builds on the other one.
      if (overruled || members.has(key) || properties.has(key) || (mixin.applied && usesSuper(content))) return;
      const offered = offers.get(key) ?? new Map();
      if (!offered.has(content)) offers.set(key, offered.set(content, namer(mixin.source, `${name}.${mixin.label}`)));
    });
  }
  return new Map([...offers].flatMap(([key, offered]) => (offered.size > 1 ? [[key, [...offered.values()]]] : [])));
}
