import { lineageExtending } from '../construct/target';
import type { Stage } from '../model/draft';

/** Starts the class on its parent: its prototype, its layers, its properties and its abstract methods. */
export const inherit: Stage = (draft, { parent }) => {
  draft.lineage = lineageExtending(parent);
};
