// A field in its full form, as settings, with what it keeps of the field that it overrides.
import type { FieldNames, FormOfField, FormOfValue } from './field-forms';
import type { FirstDefault, IsSchema } from './field-kinds';
import type { Lookup } from './helpers';
import type { Layers, SpecLayer } from './layers';
import type { IsModel } from './model-marks';

/** A bare kind replaces a field. A value changes only its default, and settings only what they name. */
export type SettingsOf<Spec, Name, Value = Lookup<Spec, Name>, Form = FormOfField<Value, Name>> =
  Form extends 'kind' ?
    IsSchema<Value> extends true ?
      { schema: Value }
    : { type: Value }
  : Over<Form extends 'settings' ? Value : { default: Value }, Overridden<Spec, Name>>;

type Over<Own, Inherited> =
  [Inherited] extends [never] ? Own
  : Kept<'type', Own, Inherited> &
      Kept<'enum', Own, Inherited> &
      Kept<'schema', Own, Inherited> &
      Kept<'default', Own, Inherited> &
      Kept<'readonly', Own, Inherited> &
      Record<'firstDefault', FirstDefault<Inherited>>;

/** One setting at a time: an `Overlay` would nest once for each ancestor, and TypeScript 5.4 gives up at seven. */
type Kept<Key extends string, Own, Inherited> =
  Key extends keyof Own ? Record<Key, Own[Key]>
  : Key extends keyof Inherited ? Record<Key, Inherited[Key]>
  : unknown;

/** The settings that a parent or a mixin has for a name, or `never`. */
export type Overridden<Spec, Name> =
  Layers<Spec> extends [unknown, ...infer Beneath] ? Strongest<Beneath, Name> : never;

type Strongest<List, Name> =
  List extends [infer Layer, ...infer Rest] ?
    Layer extends SpecLayer<infer Spec, unknown> ?
      Name extends keyof Spec ?
        [IsModel<Spec>, Name] extends [true, FieldNames<Spec, Name>] ?
          SettingsOf<Spec, Name>
        : never
      : Strongest<Rest, Name>
    : Strongest<Rest, Name>
  : never;

/** The items of a list are left unread where they cannot matter, since they may be the class in hand. */
export type ReadonlyNames<Spec, Name = FieldNames<Spec>> =
  Name extends keyof Spec ?
    [FormOfValue<Spec[Name], Name>, Overridden<Spec, Name>] extends ['list', never] ? never
    : Lookup<SettingsOf<Spec, Name>, 'readonly'> extends true ? Name
    : never
  : never;
