// The class that `Class.model` makes, and any class that `Class.create` builds on one.
import type { Facts, Kin, StaticsOf, ViewFor } from './created';
import type { AsList, Inferred, IsSurely } from './helpers';
import type { Instance } from './instance';
import type { Fact } from './layers';
import type { Unseen } from './marks';
import type { ArgumentsFor, FurtherArguments, ModelArguments } from './model-arguments';
import type { HasAsyncCheck } from './model-directives';
import type { FieldsOf } from './model-input';
import type { IfBuildable } from './new-arguments';

/** The class of a model: its constructor and its statics. */
export type ModelClass<Spec> = ModelConstructor<Spec> & StaticsOf<Spec>;

/** The constructor of a model. */
export interface ModelConstructor<Spec> {
  // As in `Constructor`, but `const` keeps the literals of what is given.
  new <const Given extends unknown[] = never>(
    ...args: [Given] extends [unknown] ? Inferred<ArgumentsOfNew<Spec, Given>> : Given
  ): Inferred<ViewFor<Spec, Given>>;
  /** Runs the constructor on an instance of a subclass, as `Parent.call(this, ...)`. */
  (this: object, fields?: unknown, ...rest: AsList<FurtherArguments<Spec>>): void;
  /** Exists only in the types. */
  readonly ' kin'?: Kin<Spec>;
  readonly prototype: Instance<Spec>;
  /** Exists only in the types. Earlier releases do not know this key, and so take a model for a native class. */
  readonly ' model'?: Facts<Unseen<Spec>>;
  /** Makes the class a Standard Schema, which Hono, tRPC and the like take as a validator. */
  readonly '~standard': Standard<FieldsOf<Spec>, Instance<Spec>>;
}

type ArgumentsOfNew<Spec, Given> =
  [Given] extends [never] ? AsList<ModelArguments<Spec>>
  : IsSurely<HasAsyncCheck<Spec>, true, Given> extends true ? unknown[] & '__check cannot be async'
  : IfBuildable<Spec, Given, ArgumentsFor<Spec, Given>>;

/** Version 1 of Standard Schema, with a `validate` that answers at once. */
export interface Standard<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  /** Gives an instance, or the faults in the data. */
  readonly validate: (
    value: unknown,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: Issues };
  /** Exists only in the types. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

type Issues = readonly { readonly path: readonly PropertyKey[]; readonly message: string }[];

/** For a native subclass of a model, whose `'~standard'` would otherwise give instances of its parent. */
export type StandardOf<Subclass extends { prototype: unknown }> = Standard<
  FieldsOf<Fact<Subclass, 'spec'>>,
  Subclass['prototype']
>;
