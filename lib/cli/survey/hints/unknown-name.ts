import { allMembersOf, isFunction, type Constructor } from '../../../core';
import { listOf, when, type Finding } from '../../finding';
import { classesBuiltOn, entriesOf, type SpecView } from './spec-view';

/** Below this length, one other letter makes another word too often: `step` and `stop`, `clone` and `close`. */
const SHORTEST_WITH_A_WRONG_LETTER = 6;

export function unknownNames(view: SpecView, made: Constructor): Finding[] {
  const rules = entriesOf(view.valueAt('__combine'));
  return [...rules].flatMap(([name, { value: rule }]) => {
    const isPromised = listOf(view.valueAt('__abstract')).includes(name);
    if (typeof name !== 'string' || name in made.prototype || isPromised) return [];
    const needsMethod = rule === 'each' || rule === 'reverse';
    const [meant] =
      [...allMembersOf(made.prototype)].find(
        ([other, { value }]) =>
          typeof other === 'string' &&
          !rules.has(other) &&
          (!needsMethod || isFunction(value)) &&
          isSlipFor(name, other),
      ) ?? [];
    return when(
      meant && !classesBuiltOn(made).some(({ prototype }) => name in prototype),
      'unknown-name',
      '__combine',
      `__combine names ${name}, which no class or mixin here has, so ${String(meant)} will not be combined. Write ${String(meant)}.`,
    );
  });
}

/** Another case, or one letter added, dropped or changed, or two neighbours swapped. */
function isSlipFor(name: string, other: string): boolean {
  const [short, long] = [name.toLowerCase(), other.toLowerCase()].sort((left, right) => left.length - right.length);
  let at = 0;
  while (at < short.length && short[at] === long[at]) at += 1;
  if (at === long.length) return true;
  // `_init` and `init`, `step1` and `step2`, and `saved` and `save` are pairs that people write on purpose.
  if (long.length < 4 || !/[a-z]/.test(long[at]) || (long === `${short}d` && short.endsWith('e'))) return false;
  const isSameAfter = (inShort: number, inLong: number) => short.slice(at + inShort) === long.slice(at + inLong);
  return (
    isSameAfter(0, 1) ||
    (isSameAfter(1, 1) && long.length >= SHORTEST_WITH_A_WRONG_LETTER) ||
    (short[at] === long[at + 1] && short[at + 1] === long[at] && isSameAfter(2, 2))
  );
}
