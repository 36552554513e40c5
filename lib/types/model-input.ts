// The object that `new` and `update` take. `Given` is what a call has written in that place, or `never`.
import type { SideOf } from './conversions';
import type { FieldNames } from './field-forms';
import type { At, Taken } from './field-input';
import type { IsSchema } from './field-kinds';
import type { SettingsOf } from './field-overrides';
import type { Anything, Empty, IsSame, Lookup, RequiredKeys } from './helpers';
import type { Layers, SpecLayer } from './layers';
import type { IgnoresUnknown } from './model-directives';
import type { IsModel } from './model-marks';
import type { OptionsOf } from './options';

/** The fields of all layers, and the options of their `__properties`. */
export type FieldsOf<Spec, Given = never> = Gathered<Layers<Spec>, Given, never, OptionsOf<Spec>>;

type Gathered<List, Given, Hidden, Done> =
  List extends [infer Layer, ...infer Rest] ?
    Layer extends SpecLayer<infer Spec, unknown> ?
      Gathered<
        Rest,
        Given,
        Hidden | keyof Spec,
        Done & (IsModel<Spec> extends true ? FieldsIn<Spec, Exclude<FieldNames<Spec>, Hidden>, Given> : unknown)
      >
    : Gathered<Rest, Given, Hidden, Done>
  : { [Name in keyof Done]: Done[Name] };

type FieldsIn<Spec, Names, Given, Optional = OptionalNames<Spec, Names>> = {
  [Name in keyof Spec as Name extends Exclude<Names, Optional> ? Name : never]: Taken<
    SettingsOf<Spec, Name>,
    At<Given, Name>
  >;
} & {
  [Name in keyof Spec as Name extends Optional ? Name : never]?:
    Taken<SettingsOf<Spec, Name>, At<Given, Name>> | undefined;
};

type OptionalNames<Spec, Name> =
  Name extends unknown ?
    IsOptional<SettingsOf<Spec, Name>> extends true ?
      Name
    : never
  : never;

/** An arrow as `type` is not read, since it may name the class in hand. */
type IsOptional<Settings, First = Lookup<Settings, 'type', Lookup<Settings, 'enum', Lookup<Settings, 'schema'>>>> =
  'default' extends keyof Settings ? true
  : IsSchema<First> extends false ? false
  : undefined extends SideOf<First, 'input'> ? true
  : false;

/** What a model takes. `unknown` is spelled out, so that an editor still completes the fields. */
export type InputOf<Spec, Given, Fields = FieldsOf<Spec, Given>> =
  unknown extends Given ? Fields | Empty | null | undefined
  : IgnoresUnknown<Spec> extends true ? (Fields & Record<string, Anything>) | Opaque<Spec, Given>
  : Fields | Opaque<Spec, Given>;

/** The type for a given object whose keys the compiler does not know, such as `process.env`. */
export type Opaque<Spec, Given> =
  Given extends object ?
    string extends keyof Given ? Given
    : IsSame<Given, object> extends true ? Given
    : IgnoresUnknown<Spec> extends false ? never
    : HasSpreadRecord<Spec, Given> extends true ? Partial<FieldsOf<Spec, Given>> & Record<string, Anything>
    : never
  : never;

/** Of the record in `{ ...process.env, PORT: '0' }`, only an optional key is left. */
type HasSpreadRecord<Spec, Given> =
  [Exclude<keyof Given, RequiredKeys<Given> | keyof FieldsOf<Spec> | symbol>] extends [never] ? false : true;
