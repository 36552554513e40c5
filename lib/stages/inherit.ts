import { draftExtending } from '../construct/start';
import type { Stage } from '../layers/draft';

/** Starts the class on its parent, with all that the parent's record passes on. */
export const inherit: Stage = (draft, { parent }) => {
  draft.record = draftExtending(parent);
};
