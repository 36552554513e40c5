import type { Stage } from '../draft';
import { nearestLineage } from '../lineage';

/** Starts the class on its parent: its members, its per-instance steps and its abstract methods. */
export const inherit: Stage = (draft, { parent }) => {
  if (!parent) return;
  const lineage = nearestLineage(parent.prototype);
  draft.base = parent;
  draft.prototypes = [(draft.prototype = Object.create(parent.prototype))];
  draft.steps = new Map(lineage?.steps);
  draft.abstract = [...(lineage?.abstract ?? [])];
};
