// A native class between two created ones calls the lower one's constructor, which would set up the lower properties:
//
//   const Shop = create({ __properties: { till: { factory: openTill } } });
//   create({ __parent: class extends Shop {}, __properties: { till: { factory: toyTill } } });
//
// So the upper class plans the lower one again, with the properties that are in force. The lower constructor finds that
// plan by the instance, and hands over to it.
import { publishedPlanOf, publishedStepsOf } from '../interop/look-up';
import { argumentsAsInOldRelease } from '../interop/older-orders';
import type { ClassRecord, Plan, Property, Replacement, Step } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import { whileCalling } from '../layers/steps';
import { isWrittenAsClass } from '../reflect/kinds';
import { apply, chainOf, ownerOf } from '../reflect/members';
import { isObjectLike, type Bag, type Constructor, type Key, type Method } from '../reflect/values';
import { saveProperties } from './fields';

/** What building a native parent does already, by way of the created classes beneath it. */
export interface WorkBeneath extends Pick<Plan, 'steps' | 'during'> {
  /** What those classes look up while they run. Absent if there are none. */
  plans?: () => PlansBeneath;
  /** The first step once the native class is done. */
  afterwards?: Step;
}

type PlansBeneath = Pick<Plan, 'inner' | 'replacements'>;

export type Replan = (record: ClassRecord) => { plan: Plan; construct: Method; call: Method };

/** One call of the upper constructor. */
interface Construction {
  args: unknown[];
  /** Set once the lower constructor is done. */
  restore?: () => void;
}

/** With `keepsTurns`, the lower classes set up their own properties, and the overrides come afterwards. */
export function workBeneath(
  upper: ClassRecord,
  native: Constructor,
  replan?: Replan,
  keepsTurns?: boolean,
): WorkBeneath {
  const lower = nearestRecord(native.prototype)!;
  const plan = publishedPlanOf(native.prototype);
  // The constructors of older copies of the package do not look for a replacement.
  const replanned =
    replan && plan && 'replacements' in plan && replanBeneath(keepsTurns ? lower : upper, native, lower, replan);
  return replanned || { steps: publishedStepsOf(native.prototype), plans: plan && (() => plan) };
}

function replanBeneath(
  upper: ClassRecord,
  native: Constructor,
  lower: ClassRecord,
  replan: Replan,
): WorkBeneath | undefined {
  const changed = [...lower.properties.keys()].filter(
    (key) => upper.properties.get(key)?.item !== lower.properties.get(key)!.item,
  );
  // An ES5 class calls the lower constructor without `new`, which as a rule leaves set-up to the upper one.
  const isCalled = chainOf(native.prototype, lower.prototype).some((each) => !isWrittenAsClass(ownerOf(each)));
  if (changed.length === 0 && !isCalled) return undefined;

  const current: { value?: Construction } = {};
  const choose = argumentsAsInOldRelease(upper);
  const overrides = new Map<Key, Step>();
  const properties = new Map(lower.properties);
  const steps = new Map(publishedStepsOf(native.prototype));
  for (const key of changed) {
    const override = upper.properties.get(key);
    if (override) {
      const { step } = override.item;
      overrides.set(key, step);
      steps.set(key, step);
      const item: Property = {
        ...override.item,
        step: (self, passed) => step(self, choose(current.value?.args, passed)),
      };
      properties.set(key, { ...override, item });
    } else for (const map of [properties, steps]) map.delete(key);
  }
  function done(self: Bag): Bag {
    if (current.value) current.value.restore = saveProperties(self, [...overrides.keys()]);
    return self;
  }
  function plans(): PlansBeneath {
    const { plan, construct, call } = replan({ ...lower, properties });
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
    return { inner: plan.inner, replacements: new Map(plan.replacements).set(lower, replacement) };
  }
  return {
    steps,
    plans,
    during: (build) => whileCalling(build, current, (args) => ({ args })),
    // The native class is weaker than the overrides, so its fields give way to them.
    afterwards: (self, args) =>
      current.value?.restore ? current.value.restore() : overrides.forEach((step) => step(self, args)),
  };
}

/**
 * Planning a class again plans all those beneath it again, and most classes of a long chain never have an instance. So
 * the two fields that need this are worked out when `new` first reads them.
 */
class PlanOverCreatedClasses {
  private found?: PlansBeneath;

  constructor(private readonly find: () => PlansBeneath) {}

  get inner(): Plan['inner'] {
    return (this.found ??= this.find()).inner;
  }
  get replacements(): Plan['replacements'] {
    return (this.found ??= this.find()).replacements;
  }
}

/** Adds to a plan those of the created classes beneath its native parent. */
export function withPlansBeneath({ plans }: WorkBeneath, plan: Plan): Plan {
  if (!plans) return plan;
  const { inner, replacements, ...rest } = plan;
  const whole = new PlanOverCreatedClasses(() => {
    const beneath = plans();
    return { inner: Object.assign([], beneath.inner, inner), replacements: beneath.replacements ?? replacements };
  });
  return Object.assign(whole, rest);
}

/** Those of the class of an instance or a prototype. */
export function replacementsOf(object: object): ReadonlyMap<ClassRecord, Replacement> | undefined {
  return publishedPlanOf(object)?.replacements;
}
