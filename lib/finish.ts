// Turns a draft into a class.
import { assemble, checkDepth } from './construct/assemble';
import { constructorFor } from './construct/constructors';
import { planOf } from './construct/plan';
import { linkSuper } from './construct/super';
import { withSteps } from './construct/without-new';
import type { ClassRecord, ParsedSpec } from './interop/record';
import type { Draft } from './layers/draft';
import { doNothing } from './layers/steps';
import type { Replan } from './native/between';
import { disguiseNewTarget } from './native/new-target';
import { setPrototypeOf } from './reflect/members';
import { NOTHING, type Bag, type Constructor, type Method } from './reflect/values';

/** The user's spec and constructor are touched only at the end, once nothing else can fail. */
export function finish(draft: Draft, spec: ParsedSpec, superHomeObjects: Bag[]): Constructor {
  const { record } = draft;
  checkDepth(record, spec.fail);
  const plan = planOf(record, replan);
  for (const feature of draft.features) feature.finish?.(draft, plan, spec);
  linkSuper(record, spec, superHomeObjects);

  const adopted = adoptable(record, spec);
  const made = assemble(constructorFor(record, plan, adopted), record, plan, spec);
  if (adopted && adopted !== made) {
    // Legacy code still refers to the function by its own name: `this instanceof Self`, `Self.limit`.
    adopted.prototype = record.prototype;
    setPrototypeOf(adopted, made);
  }
  if (plan.base) disguiseNewTarget(record);
  draft.factoryBases.forEach(releaseEmptyMaps);
  releaseEmptyMaps(record);
  return made;
}

/** A class lives long, and most of its maps are empty. The stages write to its factory bases too, so those wait until now. */
function releaseEmptyMaps(record: ClassRecord): void {
  if (record.statics.size === 0) record.statics = NOTHING;
  if (record.copied.size === 0) record.copied = NOTHING;
  if (record.properties.size === 0) record.properties = NOTHING;
}

/** A class that has a native class between itself and a created ancestor plans that ancestor again. */
const replan: Replan = (record) => {
  const plan = planOf(record, replan);
  const call = withSteps(plan, [...plan.steps.values()], plan.nearest ?? doNothing);
  return { plan, construct: constructorFor(record, plan), call };
};

/** A `function` that can become the class: it is not one yet, is not frozen, and has no other part in it. */
function adoptable({ layers }: ClassRecord, { construct, canBecomeClass }: ParsedSpec): Method | undefined {
  const isFree =
    canBecomeClass && Object.isExtensible(construct) && !layers.has(construct!) && !layers.has(construct!.prototype);
  return isFree ? construct : undefined;
}
