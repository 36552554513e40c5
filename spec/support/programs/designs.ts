// What is drawn for a random program: a chain of classes, with every key and every kind of parent and mixin.
import fc from 'fast-check';

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([choice, weight]) => Array(weight).fill(choice)));
/** True once in so many draws. It shrinks to false. */
const onceIn = (draws) => fc.constantFrom(...Array(draws - 1).fill(false), true);
const upTo = (maxLength, item) => fc.array(item, { maxLength, size: 'max' });

/** A statement that stores a field. `back` counts through the fields that the program has stored so far. */
const storeFrom = (sources) =>
  fc.record({
    target: weighted({ fresh: 4, known: 1, declared: 1 }),
    source: weighted(sources),
    back: weighted({ 0: 4, 1: 2, 2: 1, 3: 1 }),
  });

const property = fc.record({
  store: storeFrom({ text: 2, field: 3, length: 1, method: 1, option: 4 }),
  overrides: onceIn(3),
  guard: weighted({ none: 12, type: 1, readonly: 2, hidden: 1, get: 1, set: 1, changed: 1, schema: 1, option: 1 }),
});

/** What a class, a spec and a mixin may all have. */
const body = {
  stores: upTo(2, storeFrom({ text: 24, field: 3, length: 1, destructured: 1, method: 1, option: 1 })),
  construct: weighted({ none: 4, shorthand: 3, function: 1, constructor: 1 }),
  callsParent: weighted({ options: 3, bare: 1, no: 1 }),
  passesOn: weighted({ options: 3, defaults: 2, nothing: 1 }),
  properties: upTo(2, property),
  member: weighted({ none: 10, run: 2, runOverSuper: 1, tags: 1, shadow: 1, getter: 1, load: 1, static: 1 }),
  hasCheck: onceIn(3),
};

const mixin = fc.record({
  kind: weighted({
    object: 2,
    created: 1,
    native: 1,
    es5: 1,
    functional: 1,
    factory: 3,
    nativeOverParent: 5,
    es5OverParent: 1,
    createdOverParent: 1,
    earlierMixin: 2,
    earlierClass: 1,
  }),
  ...body,
});

const level = fc.record({
  // By turns, each second class from the last is native, and so stands between two created ones.
  kind: weighted({ created: 4, byTurns: 7, native: 1, es5: 1 }),
  ...body,
  mixins: upTo(2, mixin),
  hasFallback: onceIn(8),
  keys: upTo(
    1,
    fc.constantFrom(
      ...['name', 'strict', 'decorators', 'super', 'abstract', 'implements'],
      ...['noEvents', 'nodeEvents', 'each', 'reverse', 'merge'],
    ),
  ),
});

export const programDesigns = fc.record({
  root: weighted({ '': 8, EventEmitter: 1, Readable: 2, Array: 1, Error: 1, Set: 1 }),
  levels: fc.array(level, { minLength: 2, maxLength: 4, size: 'max' }),
});
