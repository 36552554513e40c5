/** What a member is: on the prototype, a per-instance `property`, or an `abstract` method that is still missing. */
export type MemberKind = 'method' | 'accessor' | 'value' | 'property' | 'abstract';

/** One member of a class. */
export interface MemberDescription {
  /** A symbol reads as `Symbol(description)`. */
  name: string;
  kind: MemberKind;
  /** The class or mixin that declared it. */
  from: string;
  /** The others that declare it too, strongest first. */
  hides: string[];
  /** On a member that `__combine` made: where its versions come from, weakest first. */
  combines?: string[];
}

/** Something in a spec that is allowed, but is probably a mistake. */
export interface Warning {
  code: 'shared-default' | 'mixin-conflict' | 'likely-typo' | 'unknown-method' | 'undefined-parent';
  /** What is wrong, and the cure. */
  message: string;
}

/** A class as plain JSON. What has no name is called by its place, such as `Queue.mixins[0]`. */
export interface Description {
  name: string;
  parent: string | null;
  /** Those of `mixins`, then those of `__mixins`, as listed. */
  mixins: string[];
  /** Instance members, strongest origin first. Statics and the emitter's methods are left out. */
  members: MemberDescription[];
  warnings: Warning[];
}
