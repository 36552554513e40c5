// A native class between two created ones calls the lower one's constructor, which would set up the lower properties:
//
//   const Shop = create({ __properties: { till: { factory: openTill } } });
//   create({ __parent: class extends Shop {}, __properties: { till: { factory: toyTill } } });
//
// So the upper class plans the lower one again, with the properties that are in force. The lower constructor finds that
// plan by the instance, and hands over to it.
import { nearestLineage } from '../model/ancestry';
import type { Declarations, Property, Step } from '../model/layer';
import { keptBy, type Lineage } from '../model/lineage';
import type { Steps } from '../model/steps';
import { isWrittenAsClass } from '../reflect/kinds';
import { apply, chainOf, ownerOf } from '../reflect/members';
import type { Bag, Constructor, Key, Method } from '../reflect/values';
import { saveProperties } from './fields';

/** What a created class does for an instance of a class that has planned it again. */
export interface Replacement {
  construct(target: Method, args: unknown[]): Bag;
  /** The same for `Lower.call(self)`. False if it has been done for this instance. */
  call(self: Bag, args: unknown[]): boolean;
}

/** What building a native parent does already, by way of the created classes beneath it. */
export interface Beneath<Phase> {
  steps: Steps;
  inner: readonly Phase[];
  replacements?: ReadonlyMap<Lineage, Replacement>;
}

export interface Replanned<Phase> extends Beneath<Phase> {
  /** Wraps the upper constructor, whose arguments the overriding properties get. */
  during(construct: Method): Method;
  /** The first step once the native class is done. */
  afterwards: Step;
}

export type Replan<Phase> = (lineage: Lineage) => { plan: Beneath<Phase>; construct: Method; call: Method };

/** One call of the upper constructor. */
interface Construction {
  args: unknown[];
  /** Set once the lower constructor is done. */
  restore?: () => void;
}

export function replanBeneath<Phase>(
  upper: Lineage,
  native: Constructor,
  stepOf: (key: Key, property: Property) => Step,
  replan: Replan<Phase>,
): Replanned<Phase> | undefined {
  const lower = nearestLineage(native.prototype);
  // The constructors of older copies of the package do not look for a replacement.
  if (!lower || !replacementsOf(native.prototype)) return undefined;
  const changed = [...lower.properties.keys()].filter(
    (key) => upper.properties.get(key)?.item !== lower.properties.get(key)!.item,
  );
  // An ES5 class calls the lower constructor without `new`, which as a rule leaves set-up to the upper one.
  const isCalled = chainOf(native.prototype, lower.prototype).some((link) => !isWrittenAsClass(ownerOf(link)));
  if (changed.length === 0 && !isCalled) return undefined;

  let current: Construction | undefined;
  const overrides = new Map<Key, Step>();
  const properties: Declarations<Property> = new Map(lower.properties);
  for (const key of changed) {
    const override = upper.properties.get(key);
    if (override) {
      const step = stepOf(key, override.item);
      overrides.set(key, step);
      const item: Property = { ...override.item, step: (self, args) => step(self, current?.args ?? args) };
      properties.set(key, { ...override, item });
    } else properties.delete(key);
  }

  const { plan, construct, call } = replan({ ...lower, properties });
  function done(self: Bag): Bag {
    if (current) current.restore = saveProperties(self, [...overrides.keys()]);
    return self;
  }
  const replacement: Replacement = {
    construct: (target, args) => done(Reflect.construct(construct, args, target)),
    call(self, args) {
      if (!current || current.restore) return false;
      apply(call, self, args);
      return !!done(self);
    },
  };
  return {
    steps: new Map([...plan.steps, ...overrides]),
    inner: plan.inner,
    replacements: new Map(plan.replacements).set(lower, replacement),
    during: (build) =>
      function (target, ...args) {
        const outer = current;
        current = { args };
        try {
          return build(target, ...args);
        } finally {
          current = outer;
        }
      },
    // The native class is weaker than the overrides, so its fields give way to them.
    afterwards: (self, args) => (current?.restore ? current.restore() : overrides.forEach((step) => step(self, args))),
  };
}

/** Those of the class of an instance or a prototype. */
export function replacementsOf(object: object): ReadonlyMap<Lineage, Replacement> | undefined {
  return (keptBy(object) as { plan?: Beneath<unknown> } | undefined)?.plan?.replacements;
}
