import { isFunction, isObjectLike, nearestRecord, type Constructor } from '../../../../core';
import { authorshipIn } from '../../survey/tags';
import { about, type DraftFinding } from '../draft';
import { basesOf, lineageOf } from './class-code';
import { entriesOf, specViews, type SpecView } from './spec-view';

/** The settings that take a value from `new`, or may refuse one. */
const OPTION_AND_CHECKS = ['option', 'type', 'schema', 'set', 'readonly'];

export function replacedOptions(view: SpecView, made: Constructor): DraftFinding[] {
  // Describing a class costs a step for each of its ancestors, and few classes need it.
  const inherited = nearestRecord(Object.getPrototypeOf(made.prototype))?.properties;
  const overrides = [...view.members.keys(), ...view.properties.keys()].some((key) => inherited?.has(key));
  return [...(overrides || view.mixins.length > 0 ? authorshipIn(made) : [])].flatMap(([key, { authors }]) => {
    const [winner, loser] = authors;
    if (!loser || !isOnlyDefault(key, specViews.get(winner.source))) return [];
    // Where a parent or a mixin has both, the hint is that one's.
    if (basesOf(made).some((base) => [winner, loser].every(({ source }) => lineageOf(base).has(source)))) return [];
    const settings = entriesOf(specViews.get(loser.source)?.properties.get(key)?.value);
    const dropped = OPTION_AND_CHECKS.filter((name) => ![undefined, false, 'any'].includes(settings.get(name)?.value));
    const value = winner.source === made ? 'the value here' : `the value from ${winner.name}`;
    const message = `This drops %s from the ${key} of ${loser.name}, since ${value} replaces the whole property. Repeat what you want to keep in __properties.${key}, beside the new value.`;
    return about('replaced-option', dropped, message, winner.source === made ? key : 'mixins');
  });
}

/** A plain value, or an entry of `__properties` that has nothing but a first value. */
function isOnlyDefault(key: string, view?: SpecView): boolean {
  const member = view?.members.get(key);
  if (member) return 'value' in member && !isFunction(member.value);
  const entries = entriesOf(view?.valueAt('__properties'));
  const entry: unknown = entries.get(key)?.value;
  const settings = isObjectLike(entry) ? Object.keys(entry) : [];
  return entries.has(key) && settings.every((name) => name === 'value' || name === 'factory');
}
