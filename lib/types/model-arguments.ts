// The parameters of a model's `new`, and of `update`.
import type { Written } from './arguments';
import type { Instances, Visible } from './field-input';
import type { Empty, IsAny, IsInhabited, RequiredKeys } from './helpers';
import type { Listed } from './mistakes';
import type { IgnoresUnknown } from './model-directives';
import type { FieldsOf, InputOf, Opaque } from './model-input';

/** For `extends`, `Class.factory` and statics, which have no call to look at, and so take any record of text. */
export type ModelArguments<Spec> = WithInput<
  Spec,
  InputOf<Spec, Instances> | (IgnoresUnknown<Spec> extends true ? Record<string, string | undefined> : never)
>;

/** For `new`, with the arguments that it has inferred. With none yet, the fields stay in sight for an editor. */
export type ArgumentsFor<Spec, Given> =
  [Given] extends [[infer First, ...unknown[]]] ?
    IsInhabited<Missing<Spec, First>, Given> extends true ?
      [fields: Complaint<Missing<Spec, First>>, ...rest: unknown[]]
    : WithInput<Spec, InputOf<Spec, Visible<First, Spec>>>
  : [Given] extends [[]] ?
    | WithInput<Spec, FieldsOf<Spec>>
    | (IsInhabited<Missing<Spec, Empty>, Given> extends true ? unknown[] & Complaint<Missing<Spec, Empty>> : never)
  : ModelArguments<Spec>;

/** The compiler's own message for a missing field prints all the fields twice. */
type Complaint<Names> = `missing field: ${Listed<Names>}`;

type Missing<Spec, First> =
  [First, Opaque<Spec, First>] extends [object, never] ? Exclude<RequiredKeys<FieldsOf<Spec>>, keyof First> : never;

type WithInput<Spec, Input> =
  [RequiredKeys<FieldsOf<Spec>>] extends [never] ? [fields?: Input, ...FurtherArguments<Spec>]
  : [fields: Input, ...FurtherArguments<Spec>];

/** What a constructor or a parent takes after the fields. */
export type FurtherArguments<Spec, List = Written<Spec, false>> =
  List extends [] ? []
  : List extends [unknown?, ...infer Rest] ? Rest
  : [];

/** What `update` takes for `Target`. `Spec` is `never` where no model has built it. */
export type ChangesFor<Target, Spec, Changes, Given = Visible<Changes, Spec>> =
  [Spec] extends [never] ?
    IsAny<Target> extends true ?
      unknown
    : 'the first argument is no instance of a model'
  : InputOf<Spec, Given, Optional<FieldsOf<Spec, Given>>>;

/** As `Partial`, but a message prints its members and not its name. */
type Optional<Fields> = Fields extends unknown ? { [Name in keyof Fields]?: Fields[Name] | undefined } : never;
