import type { Stage } from '../draft';
import { nearestLineage } from '../lineage';
import { isGap, ownKeys, staticChainOf } from '../reflect/members';
import { isInternal } from '../reflect/values';

/** Gathers the statics to copy, in the members' order. The parent's and the class factories' are inherited, live. */
export const statics: Stage = (draft, blueprint) => {
  const gathered = draft.statics;
  for (const filler of blueprint.fillers) {
    filler.statics.forEach((member, key) => {
      if (!isInternal(key) && !gathered.has(key) && (!draft.base || isGap(draft.base, key))) gathered.set(key, member);
    });
  }
  for (const { applied, statics: brought } of blueprint.mixins) {
    for (const holder of applied ? staticChainOf(applied, nearestLineage(applied.prototype)!.made) : []) {
      for (const key of ownKeys(holder)) gathered.delete(key);
    }
    brought.forEach((member, key) => gathered.set(key, member));
  }
  blueprint.statics.forEach((member, key) => gathered.set(key, member));
};
