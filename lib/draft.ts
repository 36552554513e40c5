import type { Blueprint } from './blueprint/blueprint';
import type { Steps } from './construction/steps';
import type { Members } from './reflect/members';
import type { Bag, Constructor, Key } from './reflect/values';

/** A class in the making. The stages change only this, so a `create` that fails leaves nothing behind. */
export interface Draft {
  /** What the class extends: its parent, or the last class factory applied over that. */
  base?: Constructor;
  prototype: Bag;
  /** Every prototype made for this class, lowest first: one beneath each class factory, then `prototype`. */
  prototypes: Bag[];
  statics: Members;
  steps: Steps;
  /** The abstract methods declared here, by the parent or by a mixin, filled or not. */
  abstract: Key[];
}

export type Stage = (draft: Draft, blueprint: Blueprint) => void;

export function emptyDraft(): Draft {
  // An object with no prototype takes new members faster. It gets one when it is finished.
  const prototype: Bag = Object.create(null);
  return { prototype, prototypes: [prototype], statics: new Map(), steps: new Map(), abstract: [] };
}
