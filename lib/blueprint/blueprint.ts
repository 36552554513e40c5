import type { Steps } from '../construction/steps';
import type { Fail } from '../errors';
import type { Members } from '../reflect/members';
import { isFunction, type Bag, type Constructor, type Key, type Method } from '../reflect/values';

/** A spec, read and checked: one spelling for each key, and a value for all of them. */
export interface Blueprint {
  /** Empty for an anonymous class. */
  name: string;
  fail: Fail;
  parent?: Constructor;
  /** `__parent` was there, but `undefined`. */
  parentUndefined: boolean;
  construct?: Method;
  /** `construct` is a `function` that is not a class yet. */
  isFresh?: boolean;
  superArguments?: Method;
  members: Members;
  statics: Members;
  properties: Steps;
  /** From `mixins`. */
  mixins: Mixin[];
  /** From `__mixins`. */
  fillers: Mixin[];
  decorators: readonly Method[];
  events: boolean | Mixin;
  promisify: true | readonly Key[];
  interfaces: readonly Bag[];
  abstract: readonly Key[];
  strict: boolean;
  /** The user's objects that `super` looks through: the spec, then the objects that hold its statics. */
  homes: Bag[];
}

/** A mixin of any kind, reduced to what it brings. */
export interface Mixin {
  /** As it stood in the spec. */
  source: Bag;
  /** Where it stood, such as `mixins[2]`. */
  label: string;
  /** The prototype or object that its members were read from. A class factory and a functional mixin have none. */
  holder?: Bag;
  /** Members to copy and class factories to apply, weakest first. */
  layers: (Members | Method)[];
  statics: Members;
  steps: Steps;
  abstract: Key[];
  /** For a class factory, the class that it returned. The mixin stage fills it in, unless the chain had it already. */
  applied?: Constructor;
}

/** The members that a mixin has to copy, the strongest of each name. */
export function lentBy({ layers }: Mixin): Members {
  const copied = layers.filter((layer): layer is Members => !isFunction(layer) && layer.size > 0);
  return copied.length === 1 ? copied[0] : new Map(copied.flatMap((layer) => [...layer]));
}
