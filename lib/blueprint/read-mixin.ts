import { FUNCTIONAL, functionalStep } from '../composition/functional';
import { borrowing } from '../construction/borrowing';
import type { Plan } from '../construction/plan';
import { absorb, initialiser, type Steps } from '../construction/steps';
import { emitterPrototype } from '../emitter/emitter';
import { mismatch, type Fail } from '../errors';
import { factoryMarksOf, nearestLineage, ownLineage } from '../lineage';
import { factoryOf, isConstructor, isSealedClass } from '../reflect/kinds';
import { apply, chainOf, ownerOf, staticChainOf } from '../reflect/members';
import { isBuiltIn, usesPrivate } from '../reflect/source';
import { isKey, isRecord, type Bag, type Constructor, type Method } from '../reflect/values';
import { Mixin } from './mixin';
import { membersOf, readMembers } from './read-members';
import { readObjectMixin } from './read-object-mixin';

/** Reads a mixin of any kind. One under `__mixins` is not `active`: none of its constructors runs. */
export function readMixin(source: Bag, label: string, active: boolean, fail: Fail): Mixin {
  const mixin = new Mixin(source, label);
  const functional = source[FUNCTIONAL] as Method | undefined;
  const factory = active && factoryOf(source);
  if (Array.isArray(source) || (!active && (functional || factoryOf(source) === (source as unknown)))) {
    fail('MIXIN', mismatch(label, source, 'a class or object. Class factories and functional mixins go in mixins'));
  }
  if (functional) mixin.steps.set(functional, functionalStep(functional));
  else if (factory) mixin.layers.push(factory);
  else {
    const { type, construct } = isConstructor(source) ? { type: source } : readObjectMixin(source, label, fail);
    readLayers(mixin, (mixin.holder = type?.prototype ?? source), active, fail);
    if (type) readClass(mixin, type);
    if (construct) mixin.steps.set(construct, initialiser(construct));
    if (!active) for (const id of mixin.steps.keys()) if (!isKey(id)) mixin.steps.delete(id);
  }
  return mixin;
}

/** Walks down the mixin's chain. A link that a class factory made is applied afresh, which keeps `super` and `#private`. */
function readLayers({ layers, label }: Mixin, holder: Bag, active: boolean, fail: Fail): void {
  let resumeAt: Bag | undefined;
  for (const link of chainOf(holder)) {
    if ((resumeAt && link !== resumeAt) || link === emitterPrototype) continue;
    const [factory, beneath] = (active && [...(factoryMarksOf(link) ?? [])].pop()) || [];
    resumeAt = beneath;
    const owner = !factory && !ownLineage(link) && ownerOf(link);
    if (owner && (isBuiltIn(owner) || usesPrivate(owner))) {
      // pixl-class programs mix in subclasses of Error, and get nothing from Error itself.
      if (!active && link !== holder && isBuiltIn(owner)) break;
      fail(
        'MIXIN',
        `${label} cannot be copied: ${owner.name || 'it'} has #private or built-in state. Make it the __parent or a class factory.`,
      );
    }
    layers.unshift(factory ?? membersOf(link));
  }
}

function readClass(mixin: Mixin, type: Constructor): void {
  for (const holder of staticChainOf(type).reverse()) membersOf(holder, mixin.statics);
  // pixl-class unpacks this, if it has been set by hand.
  const { __static: packed } = type as unknown as Bag;
  if (isRecord(packed)) readMembers(packed, mixin.statics);
  const lineage = nearestLineage(type.prototype);
  const { steps } = mixin;
  if (lineage) gatherSteps(lineage, steps);
  if (lineage?.made.prototype !== type.prototype) {
    steps.set(type, isSealedClass(type) ? borrowing(type) : (self) => absorb(self, apply(type, self, [])));
  } else if (lineage.body) steps.set(lineage.body, initialiser(lineage.body));
  mixin.abstract = lineage?.abstract ?? [];
}

/** All that building a created class does before its constructor, base first. */
function gatherSteps({ native, beneath, steps: own }: Plan, steps: Steps): void {
  if (beneath) gatherSteps(beneath, steps);
  if (native) steps.set(native, borrowing(native));
  for (const id of steps.keys()) if (isKey(id) && !own.has(id)) steps.delete(id);
  own.forEach((step, id) => steps.set(id, step));
}
