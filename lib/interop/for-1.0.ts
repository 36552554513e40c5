// Lets release 1.0.0 extend and mix in our classes. It reads what is under `RECORD` as its own kind of record.
import { allMembersOf } from '../reflect/copyable';
import type { Bag, Constructor, Key, Method } from '../reflect/values';
import { sharedRecordOf } from './look-up';
import type {
  ClassRecord,
  ConstructorPlan,
  MapArguments,
  Mixin,
  ParsedSpec,
  Plan,
  SharedRecord,
  Step,
  Steps,
} from './record';

/** The part of that record which says who finishes an instance. */
interface OldPlan extends SharedRecord {
  blueprint?: object;
  /** The record of the nearest created class that building the base runs. */
  beneath?: OldPlan;
  /** The factory base that is to run `prepare` and `body`, inside a class factory's `super()`. */
  finisher?: SharedRecord;
  prepare: Step;
  body?: Method;
}

/**
 * The fields that release 1.0.0 looks for, worked out when it asks. This is a class also because libraries such as MobX
 * copy a plain object that they find on a prototype.
 */
export abstract class ReadableByOldRelease implements OldPlan {
  declare lineage: ClassRecord;
  declare plan: Plan;

  get made(): Constructor {
    return this.lineage.made;
  }
  get abstract(): Key[] {
    return this.lineage.abstract;
  }
  get depth(): number {
    return this.lineage.depth;
  }
  get factories(): number {
    return this.lineage.factories;
  }
  get blueprint(): object | undefined {
    return this.lineage.blueprint && oldSpecOf(this.lineage.blueprint);
  }
  get base(): Constructor | undefined {
    return this.plan.base;
  }
  get toBase(): MapArguments | undefined {
    return this.plan.toBase;
  }
  get native(): Constructor | undefined {
    return this.plan.native;
  }
  get steps(): Steps {
    return this.plan.steps;
  }
  get body(): Method | undefined {
    return partWithBody(this.plan).body;
  }
  get prepare(): Step {
    return partWithBody(this.plan).setUp;
  }
  get finisher(): SharedRecord | undefined {
    return this.lineage.blueprint && sharedRecordOf(this.plan.bodyRunsIn?.prototype);
  }
  get beneath(): OldPlan | undefined {
    const below = sharedRecordOf(this.plan.base?.prototype) as OldPlan | undefined;
    // A factory base of that release runs no set-up of its own.
    return below && !below.plan && !below.blueprint ? below.beneath : below;
  }
}

function partWithBody(plan: Plan): ConstructorPlan {
  return plan.bodyRunsIn ? plan.inner[plan.bodyRunsIn.factories] : plan;
}

function oldSpecOf(spec: ParsedSpec): object {
  const { mixins, fillers, events, promisify, properties } = spec;
  const old = (mixin: Mixin): object => ({ ...mixin, layers: [allMembersOf(mixin.holder ?? {})] });
  return {
    ...spec,
    mixins: mixins.map(old),
    fillers: fillers.map(old),
    events: typeof events === 'boolean' ? events : old(events),
    promisify: promisify === true || [...promisify.keys()],
    properties: new Map([...properties].map(([key, { step }]) => [key, step])),
  };
}

/** What one of our factory bases does for an instance whose class has no plan of our kind. */
export function planUnderOldClass(self: Bag, factoryBase: ClassRecord, own: Plan): ConstructorPlan {
  const { toBase, ownSetUp: setUp = own.setUp } = own;
  for (let shared = sharedRecordOf(self) as OldPlan | undefined; shared; shared = shared.beneath) {
    if (shared.plan && shared.lineage!.blueprint) return shared.plan.inner[factoryBase.factories] ?? { toBase, setUp };
    if (shared.finisher?.lineage !== factoryBase) continue;
    const { prepare, body } = shared;
    return { toBase, setUp: (instance, args) => [setUp, prepare].forEach((step) => step(instance, args)), body };
  }
  return { toBase, setUp };
}
