import { allMembersOf, isFunction } from '../../../../core';
import { functionOf, resultsOf } from '../../source/syntax';
import { listOf, type DraftFinding } from '../draft';
import { holderOf, usesName } from './class-code';
import { entriesOf, specViews, type SpecView } from './spec-view';

/** Words that differ this early are pairs: `unload` and `upload`, `getItem` and `setItem`. */
const PREFIX_LENGTH = 3;
/** Below this length, one other letter makes another word too often: `step` and `stop`, `clone` and `close`. */
const SHORTEST_WITH_A_WRONG_LETTER = 6;

export function unknownNames(view: SpecView, source: object): DraftFinding[] {
  const rules = entriesOf(view.valueAt('__combine'));
  return [...rules].flatMap(([name, { value: rule }]) => {
    if (typeof name !== 'string' || knows(source, name)) return [];
    const members = [...allMembersOf(holderOf(source))];
    const others = members.filter(([key, { value }]) => !rules.has(key) && suits(rule, value));
    const [meant] = others.find(([other]) => typeof other === 'string' && isSlipFor(name, other)) ?? [];
    if (!meant) return [];
    const message = `__combine names ${name}, which no class or mixin here has, so ${String(meant)} will not be combined. Write ${String(meant)}.`;
    return { code: 'unknown-name', key: '__combine', message, isExcusedBy: (heir) => knows(heir, name) };
  });
}

/** It has the member, promises it, or has code that reads it. */
function knows(source: object, name: string): boolean {
  const isPromised = listOf(specViews.get(source)?.valueAt('__abstract')).includes(name);
  return name in holderOf(source) || isPromised || usesName(source, name);
}

/** `merge` is for values, and for methods that only give one, such as `toJSON()`. */
function suits(rule: unknown, value: unknown): boolean {
  if (rule !== 'merge') return isFunction(rule) || isFunction(value);
  return !isFunction(value) || (value.length === 0 && resultsOf(functionOf(value)).length > 0);
}

/** Another case, or one letter added, dropped or changed, or two neighbours swapped. */
function isSlipFor(name: string, other: string): boolean {
  const [short, long] = [name.toLowerCase(), other.toLowerCase()].sort((left, right) => left.length - right.length);
  let at = 0;
  while (at < short.length && short[at] === long[at]) at += 1;
  if (at === long.length) return true;
  // `_init` and `init`, `step1` and `step2`, and `saved` and `save` are pairs that people write on purpose.
  if (long.length < 4 || !/[a-z]/.test(long[at]) || (long === `${short}d` && short.endsWith('e'))) return false;
  // As in `scrollX` and `scrollY`.
  const isCapital = /[A-Z]/.test(name[at] ?? '');
  const isSameAfter = (inShort: number, inLong: number) => short.slice(at + inShort) === long.slice(at + inLong);
  return (
    (isSameAfter(0, 1) && at > 0) ||
    (isSameAfter(1, 1) && long.length >= SHORTEST_WITH_A_WRONG_LETTER && at >= PREFIX_LENGTH && !isCapital) ||
    (short[at] === long[at + 1] && short[at + 1] === long[at] && isSameAfter(2, 2))
  );
}
