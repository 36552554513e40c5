// How the types tell a model's spec, a class that has one among its layers, and an instance of such a class.
import type { ExactKeys, IsInhabited } from './helpers';
import type { Layers } from './layers';
import type { Unseen } from './marks';

/** Marks the spec of a `Class.model`, whose values are fields. */
export interface Model {
  /** Exists only in the types. */
  readonly ' fields': true;
}

export type IsModel<Spec> = keyof Model extends ExactKeys<Spec> ? true : false;

/** Whether any layer is a model, and `false` where a type parameter of the user's would leave that undecided. */
export type HasModel<Spec> = IsInhabited<ModelAmong<Layers<Spec>[number]>, Spec>;

type ModelAmong<Layer> = Layer extends { spec: infer Spec } ? Extract<IsModel<Spec>, true> : never;

/** Leads `update` from an instance back to its spec. Inside `Unseen`, a subclass's spec fits its parent's. */
export interface BuiltFrom<Spec> {
  // As in `ThisMark`, the key is one that a declaration file can write, and that the types of JSON leave out.
  readonly [Symbol.species]?: Unseen<Spec>;
}
