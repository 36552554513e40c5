import type { Blueprint } from './blueprint';
import type { Lineage } from './lineage';

/** A class in the making. The stages change only this and what its class factories return, so a failure leaves nothing. */
export interface Draft {
  /** The prototype that is being filled, with its layers. */
  lineage: Lineage;
  /** Those that are filled already, lowest first: one beneath each class factory. */
  links: Lineage[];
}

export type Stage = (draft: Draft, blueprint: Blueprint) => void;
