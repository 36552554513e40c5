// What the mixins of `Class.mixin<Host>()` need of the class that takes them.
import type { Empty, ExactKeys, Intersection } from './helpers';

/** Marks a mixin of `Class.mixin`, which needs the members of `Host` in its class. */
export interface Needs<Host> {
  /** Exists only in the types. */
  readonly ' needs'?: [Host];
}

export type IsMarkedMixin<Spec> = keyof Needs<unknown> extends ExactKeys<Spec> ? true : false;

/** The members that a list of layers needs. */
export type NeededBy<List extends unknown[], Hosts = HostOf<List[number]>> =
  [Hosts] extends [never] ? Empty : Intersection<Hosts>;

type HostOf<Layer> =
  Layer extends { spec: infer Spec } ?
    IsMarkedMixin<Spec> extends true ?
      Spec extends Needs<infer Host> ?
        Host
      : never
    : never
  : never;
