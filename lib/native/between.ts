// A native class between two created ones calls the lower one's constructor, which would set up the lower properties:
//
//   const Shop = create({ __properties: { till: { factory: openTill } } });
//   create({ __parent: class extends Shop {}, __properties: { till: { factory: toyTill } } });
//
// So the upper class plans the lower one again, with the properties that are in force. The lower constructor finds that
// plan by the instance, and hands over to it.
import { publishedPlanOf, publishedStepsOf } from '../interop/look-up';
import type { ClassRecord, Plan, Property, Replacement, Step } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import { whileCalling } from '../layers/steps';
import { isWrittenAsClass } from '../reflect/kinds';
import { apply, chainOf, ownerOf } from '../reflect/members';
import { isObjectLike, NONE, NOTHING, type Bag, type Constructor, type Key, type Method } from '../reflect/values';
import { saveProperties } from './fields';

/** What building a native parent does already, by way of the created classes beneath it. */
export interface WorkBeneath extends Pick<Plan, 'steps' | 'inner' | 'replacements' | 'during'> {
  /** The first step once the native class is done. */
  afterwards?: Step;
}

export type Replan = (record: ClassRecord) => { plan: Plan; construct: Method; call: Method };

/** One call of the upper constructor. */
interface Construction {
  args: unknown[];
  /** Set once the lower constructor is done. */
  restore?: () => void;
}

export function workBeneath(upper: ClassRecord, native: Constructor, replan?: Replan): WorkBeneath {
  const replanned = replan && replanBeneath(upper, native, replan);
  if (replanned) return replanned;
  const { inner = NONE, replacements = NOTHING } = publishedPlanOf(native.prototype) ?? {};
  return { steps: publishedStepsOf(native.prototype), inner, replacements };
}

function replanBeneath(upper: ClassRecord, native: Constructor, replan: Replan): WorkBeneath | undefined {
  const lower = nearestRecord(native.prototype);
  // The constructors of older copies of the package do not look for a replacement.
  if (!lower || !replacementsOf(native.prototype)) return undefined;
  const changed = [...lower.properties.keys()].filter(
    (key) => upper.properties.get(key)?.item !== lower.properties.get(key)!.item,
  );
  // An ES5 class calls the lower constructor without `new`, which as a rule leaves set-up to the upper one.
  const isCalled = chainOf(native.prototype, lower.prototype).some((each) => !isWrittenAsClass(ownerOf(each)));
  if (changed.length === 0 && !isCalled) return undefined;

  const current: { value?: Construction } = {};
  const overrides = new Map<Key, Step>();
  const properties = new Map(lower.properties);
  for (const key of changed) {
    const override = upper.properties.get(key);
    if (override) {
      const { step } = override.item;
      overrides.set(key, step);
      const item: Property = { ...override.item, step: (self, args) => step(self, current.value?.args ?? args) };
      properties.set(key, { ...override, item });
    } else properties.delete(key);
  }

  const { plan, construct, call } = replan({ ...lower, properties });
  function done(self: Bag): Bag {
    if (current.value) current.value.restore = saveProperties(self, [...overrides.keys()]);
    return self;
  }
  const replacement: Replacement = {
    construct(target, args, blank) {
      if (!blank) return done(Reflect.construct(construct, args, target));
      // A second `new` for the same target would give each instance a hidden class of its own.
      const result: unknown = apply(call, blank, args);
      return done(lower.blueprint!.construct && isObjectLike(result) ? result : blank);
    },
    call(self, args) {
      if (!current.value || current.value.restore) return false;
      apply(call, self, args);
      return !!done(self);
    },
  };
  return {
    steps: new Map([...plan.steps, ...overrides]),
    inner: plan.inner,
    replacements: new Map(plan.replacements).set(lower, replacement),
    during: (build) => whileCalling(build, current, (args) => ({ args })),
    // The native class is weaker than the overrides, so its fields give way to them.
    afterwards: (self, args) =>
      current.value?.restore ? current.value.restore() : overrides.forEach((step) => step(self, args)),
  };
}

/** Those of the class of an instance or a prototype. */
export function replacementsOf(object: object): ReadonlyMap<ClassRecord, Replacement> | undefined {
  return publishedPlanOf(object)?.replacements;
}
