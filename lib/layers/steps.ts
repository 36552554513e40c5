import type { Plan, Step } from '../interop/record';
import { FIELDS } from '../reflect/marks';
import { defineProperty, getOwnPropertyDescriptor, ownKeys } from '../reflect/members';
import { isObjectLike, type Bag, type Key, type Method } from '../reflect/values';

export function doNothing(): void {}

/** One step that does them all. The first few have call sites of their own, which lets the engine inline them. */
export function inSequence(steps: Step[]): Step {
  if (steps.length < 2) return steps[0] ?? doNothing;
  const [first, second, third = doNothing, ...others] = steps;
  const rest: Step = others.length === 0 ? doNothing : (self, args) => others.forEach((step) => step(self, args));
  return (self, args) => {
    first(self, args);
    second(self, args);
    third(self, args);
    rest(self, args);
  };
}

/** Moves onto an instance the fields of an object that a mixin built in its place. */
export function absorb(self: Bag, built: unknown, areClassFields?: boolean): void {
  if (built === self || !isObjectLike(built)) return;
  for (const key of ownKeys(built)) {
    const field = getOwnPropertyDescriptor(built, key)!;
    // Assigning is several times faster than defining.
    if (field.writable && field.enumerable && field.configurable && !(key in self)) self[key] = field.value;
    else if (key !== FIELDS) absorbField(self, key, field, areClassFields);
  }
}

function absorbField(self: Bag, key: Key, field: PropertyDescriptor, isClassField?: boolean): void {
  const own = getOwnPropertyDescriptor(self, key);
  const isOfModel = own?.get && !own.configurable && FIELDS in self;
  if (!('value' in field)) {
    // A model that was built apart has accessors of its own, which must not replace those of this instance.
    if (!isOfModel) defineProperty(self, key, field);
  } else if (!own?.get || (isOfModel && isClassField)) {
    // Over the field of a model a class field throws, as it does in a subclass.
    defineProperty(self, key, field);
  } else if (!Object.is(self[key], field.value)) {
    // A copy of the instance holds the values of its guarded properties, which must stay guarded.
    self[key] = field.value;
  }
}

/** Wraps a `construct(target, ...args)`, so that `current` holds a note of the innermost call that is under way. */
export function whileCalling<Note>(
  construct: Method,
  current: { value?: Note },
  noteOf: (args: unknown[]) => Note,
): Method {
  return (target, ...args) => {
    const outer = current.value;
    current.value = noteOf(args);
    try {
      return construct(target, ...args);
    } finally {
      current.value = outer;
    }
  };
}

/** A plan's `during` that also keeps the arguments of `new` in `current`. */
export function notingArguments(during: Plan['during'], current: { value?: unknown[] }): Plan['during'] {
  return (construct) => whileCalling(during ? during(construct) : construct, current, (args) => args);
}
