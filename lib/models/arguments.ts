// Which object the fields are filled from. The first step runs inside every `super()`, and so gets what those pass on:
//
//   class Guest extends User { constructor(input) { super({ name: input.name, role: 'guest' }); } }
//   model({ __parent: Guest, table: Number });
//
// That decides for the fields beneath the native class or class factory. It cannot know of those above it, such as `table`,
// which come from the argument of `new`.
import { publishedPlanOf } from '../interop/look-up';
import type { ClassRecord, Plan } from '../interop/record';
import { nearestRecord, ownRecord } from '../layers/ancestry';
import { notingArguments } from '../layers/steps';
import { FIELDS } from '../reflect/marks';
import { chainOf, putValue } from '../reflect/members';
import { isObject, type Bag } from '../reflect/values';
import { givenIn } from './input';

/** Has the constructor note its arguments, if the first step may run further in. */
export function noteArguments({ factories }: ClassRecord, plan: Plan): void {
  if (factories === 0 && !nearestRecord(plan.native?.prototype)) return;
  plan.currentArguments = {};
  plan.during = notingArguments(plan.during, plan.currentArguments);
}

/** Gives the input, from the arguments that the first step is passed. Most classes need none. */
export function inputFinderOf(record: ClassRecord, keys: string[]): ((passed: unknown[]) => unknown) | undefined {
  const outermost = publishedPlanOf(record.prototype)?.currentArguments;
  if (!outermost) return undefined;
  const beneath = chainOf(record.prototype)
    .map((prototype) => !ownRecord(prototype) && nearestRecord(prototype))
    .findLast((each) => each && each.properties.has(FIELDS));
  const innermost = beneath && publishedPlanOf(beneath.prototype)?.currentArguments;

  return (passed) => {
    const [outer] = outermost.value ?? passed;
    const [inner] = (innermost && innermost.value) || passed;
    // A `super()` with no object is meant for some other parent.
    if (!beneath || inner === outer || !isObject(inner)) return outer;
    const input: Bag = { ...inner };
    for (const key of keys) {
      const given = isObject(outer) && !beneath.properties.has(key) ? givenIn(outer, key) : undefined;
      putValue(input, key, given === undefined ? givenIn(inner, key) : given);
    }
    return input;
  };
}
