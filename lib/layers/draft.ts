import type { ClassRecord, DraftRecord, LayerId, Mixin, ParsedSpec, Plan, SpecLayer } from '../interop/record';
import type { Key } from '../reflect/values';

/** A class in the making. The stages change only this and what its class factories return, so a failure leaves nothing. */
export interface Draft {
  /** The prototype that is being filled, with its layers. */
  record: DraftRecord;
  /** Those that are filled already, lowest first: one beneath each class factory. */
  factoryBases: DraftRecord[];
  features: readonly Feature[];
}

export type Stage = (draft: Draft, spec: ParsedSpec) => void;

/**
 * An optional key of the spec. `read` is called only where the spec has the key. The other hooks are called for every
 * class, since a parent or a mixin may have had it. They stand here in the order of their calls.
 */
export interface Feature {
  key: string;
  /** Checks what stands under the key, and notes it in the parsed spec. */
  read(given: unknown, spec: ParsedSpec): void;
  /** Before any mixin is copied, and again above each class factory. */
  start?(record: DraftRecord, spec: ParsedSpec): void;
  /** Whether the feature makes the member of this name, so that no mixin's is copied and no conflict is reported. */
  claims?(record: ClassRecord, key: Key): boolean;
  /** Takes what a mixin passes on. */
  mixIn?(record: DraftRecord, mixin: Mixin): void;
  /** Adds the spec's own part, just before its layer joins the list. */
  addOwn?(record: DraftRecord, layer: SpecLayer, spec: ParsedSpec): void;
  /** Once a prototype has its members: at the end of the mixin stage, and before each class factory. */
  compose?(draft: Draft, spec: ParsedSpec): void;
  /** After the stages. It may refuse the class, or add to what `new` does. */
  finish?(draft: Draft, plan: Plan, spec: ParsedSpec): void;
  /** For `describe`: the layers that a layer's member was made from, if the feature made it. */
  sourcesOf?(record: ClassRecord, id: LayerId, key: Key): LayerId[] | undefined;
}

export function isClaimed(features: readonly Feature[], record: ClassRecord, key: Key): boolean {
  for (const feature of features) if (feature.claims?.(record, key)) return true;
  return false;
}
