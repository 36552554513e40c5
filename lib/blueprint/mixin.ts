import type { Steps } from '../construction/steps';
import type { Members } from '../reflect/members';
import { isFunction, type Bag, type Constructor, type Key, type Method } from '../reflect/values';

/** A mixin of any kind, reduced to what it brings. */
export class Mixin {
  /** The prototype or object that its members were read from. A class factory and a functional mixin have none. */
  holder?: Bag;
  /** Members to copy and class factories to apply, weakest first. */
  layers: (Members | Method)[] = [];
  statics: Members = new Map();
  steps: Steps = new Map();
  abstract: Key[] = [];
  /** For a class factory, the class that it returned. The mixin stage fills it in, unless the chain had it already. */
  applied?: Constructor;

  constructor(
    /** As it stood in the spec. */
    readonly source: Bag,
    /** Where it stood, such as `mixins[2]`. */
    readonly label: string,
  ) {}
}

/** The members that a mixin has to copy, the strongest of each name. */
export function lentBy({ layers }: Mixin): Members {
  const copied = layers.filter((layer): layer is Members => !isFunction(layer));
  return copied.length === 1 ? copied[0] : new Map(copied.flatMap((layer) => [...layer]));
}
