import type { Stage } from '../layers/draft';
import { draftExtending } from '../native/new-target';

/** Starts the class on its parent, with all that the parent's record passes on. */
export const inherit: Stage = (draft, { parent }) => {
  draft.record = draftExtending(parent);
};
