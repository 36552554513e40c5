import type { Members } from '../reflect/members';
import type { Bag } from '../reflect/values';

/** Under pixl-class these are ordinary names, so `statics: null` declares a member. */
const ORDINARY_WHEN_EMPTY: ReadonlySet<unknown> = new Set(['mixins', 'statics', 'decorators']);

/** Moves the directives out of `members`. */
export function takeDirectives(spec: Bag, members: Members, directives: ReadonlySet<unknown>): Bag {
  const given: Bag = Object.create(null);
  for (const key of members.keys()) {
    if (!directives.has(key) || (ORDINARY_WHEN_EMPTY.has(key) && !members.get(key)!.value)) continue;
    given[key] = spec[key];
    members.delete(key);
  }
  return given;
}
