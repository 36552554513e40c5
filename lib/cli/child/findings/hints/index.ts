// First mistakes that run without an error. A hint about correct code is worse than none, so where a spec can be read
// in two ways, each hint keeps silent.
import { isConstructor, isObject, ownRecord } from '../../../../core';
import { cached } from '../../../shared/maps';
import type { DraftFinding, Review } from '../draft';
import { arrowsWithThis } from './arrow-this';
import { misshapenDecorators } from './decorator-shape';
import { foreignKeys } from './foreign-key';
import { lostMessage } from './lost-message';
import { methodsThatNeverSettle } from './never-settles';
import { strayFields } from './not-a-model';
import { replacedOptions } from './replaced-option';
import { skippedMixins } from './skipped-mixin';
import { specViews, SpecView } from './spec-view';
import { unknownNames } from './unknown-name';

const OF_A_SPEC = [arrowsWithThis, methodsThatNeverSettle, misshapenDecorators, unknownNames, foreignKeys, strayFields];
/** These need the whole class, which a plain mixin is only a part of. */
const OF_A_CLASS = [lostMessage, skippedMixins, replacedOptions];

/** Keeps each spec as it was given, since a file may change it and use it again. */
export const keepForHints: Review = (spec, call) => {
  if (!isObject(spec)) return undefined;
  const view = new SpecView(spec, call);
  return (made) => {
    // Only a model makes a property of what stands at the top of its spec.
    for (const [key, member] of view.members) {
      if (ownRecord(made.prototype)?.properties.has(key) && view.members.delete(key)) view.properties.set(key, member);
    }
    specViews.set(made, view);
    keepPlainMixins(view);
    return () => [];
  };
};

function keepPlainMixins({ mixins, call }: SpecView): void {
  for (const mixin of mixins.filter(isObject)) {
    if (!specViews.has(mixin)) keepPlainMixins(specViews.set(mixin, new SpecView(mixin, call)).get(mixin)!);
  }
}

/** The hints on what a class or a plain mixin writes itself. A base is asked again for each class that is built on it. */
export const hintsOf = cached((source: object): DraftFinding[] => {
  const view = specViews.get(source);
  if (!view) return [];
  const ofClass = isConstructor(source) ? OF_A_CLASS.flatMap((hint) => hint(view, source)) : [];
  return [...OF_A_SPEC.flatMap((hint) => hint(view, source)), ...ofClass];
});
