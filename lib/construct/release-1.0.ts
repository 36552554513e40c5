// Lets release 1.0.0 extend and mix in our classes. It reads what is kept under `LINEAGE` as its own kind of record.
import type { Mixin } from '../model/blueprint';
import type { Step } from '../model/layer';
import { keptBy, type Kept, type Lineage } from '../model/lineage';
import { allMembersOf } from '../reflect/lending';
import type { Bag, Method } from '../reflect/values';
import type { Phase, Plan } from './plan';
import { propertyStep } from './properties';
import { inSequence, type Steps } from '../model/steps';

/** The part of that record which says who finishes an instance. */
interface OldPlan extends Kept {
  plan?: Plan;
  blueprint?: object;
  /** The record of the nearest created class that building the base runs. */
  beneath?: OldPlan;
  /** The link that is to run `prepare` and `body`, inside a class factory's `super()`. */
  finisher?: Kept;
  prepare: Step;
  body?: Method;
}

/** Not a plain object, since libraries such as MobX copy those when they find them on a prototype. */
class KeptRecord {
  declare lineage: Lineage;

  get blueprint(): object | undefined {
    return oldBlueprintOf(this.lineage);
  }
}

/** What we keep under `LINEAGE`: the lineage and the plan, beside the fields that release 1.0.0 looks for. */
export function keep(lineage: Lineage, plan: Plan): OldPlan {
  const { made, abstract, depth, factories, blueprint } = lineage;
  const { base, toBase, native, steps, finisher, inner } = plan;
  const { body, setUp: prepare } = finisher ? inner[finisher.factories] : plan;
  const below = keptBy(base?.prototype) as OldPlan | undefined;
  return Object.assign(new KeptRecord(), {
    lineage,
    plan,
    made,
    abstract,
    depth,
    factories,
    base,
    toBase,
    native,
    steps,
    body,
    prepare,
    finisher: blueprint && keptBy(finisher?.prototype),
    // A link of that release runs no set-up of its own.
    beneath: below && !below.plan && !below.blueprint ? below.beneath : below,
  });
}

function oldBlueprintOf({ blueprint }: Lineage): object | undefined {
  if (!blueprint) return undefined;
  const { mixins, fillers, events, promisify, properties } = blueprint;
  const old = (mixin: Mixin): object => ({ ...mixin, layers: [allMembersOf(mixin.holder ?? {})] });
  return {
    ...blueprint,
    mixins: mixins.map(old),
    fillers: fillers.map(old),
    events: typeof events === 'boolean' ? events : old(events),
    promisify: promisify === true || [...promisify.keys()],
    properties: new Map([...properties].map(([key, property]) => [key, propertyStep(key, property)])) satisfies Steps,
  };
}

/** What one of our links does for an instance of a class of that release. */
export function phaseUnderOld(self: Bag, link: Lineage, own: Plan): Phase {
  const phase: Phase = { toBase: own.toBase, setUp: own.ownSetUp };
  for (let kept = keptBy(self) as OldPlan | undefined; kept; kept = kept.beneath) {
    if (kept.plan && kept.lineage!.blueprint) return kept.plan.inner[link.factories] ?? phase;
    if (kept.finisher?.lineage === link) {
      return { ...phase, setUp: inSequence([phase.setUp, kept.prepare]), body: kept.body };
    }
  }
  return phase;
}
