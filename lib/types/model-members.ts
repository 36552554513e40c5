// The fields and members of one model's spec, as an instance has them.
import type { IsField } from './field-forms';
import type { Held } from './field-kinds';
import type { ReadonlyNames, SettingsOf } from './field-overrides';
import type { Declared, Rebound } from './members';
import type { ModelDirectives } from './model-directives';
import type { BuiltFrom } from './model-marks';
import type { Directive } from './spec';

type Unlisted = Directive | keyof ModelDirectives;

/**
 * The spec in hand, whose results are left unread. To find its `Fixed` fields is to read each getter that has a setter,
 * and that getter needs `this`. So `this` has none.
 */
export type DeclaredModel<Spec, Hidden, Fixed> = {
  [Name in keyof Spec as Name extends Unlisted | Hidden | Fixed ? never : Name]: IsField<Spec, Name> extends false ?
    Declared<Spec, Name>
  : Held<SettingsOf<Spec, Name>>;
} & ReadonlyFields<Spec, Fixed> &
  BuiltFrom<Spec>;

/** A finished spec, in the class of `Host`. */
export type ReboundModel<Spec, Hidden, Host, Fixed = ReadonlyNames<Spec>> = {
  [Name in keyof Spec as Name extends Unlisted | Hidden | Fixed ? never : Name]: IsField<Spec, Name> extends false ?
    Rebound<Declared<Spec, Name>, Spec, Host, Name>
  : Held<SettingsOf<Spec, Name>>;
} & ReadonlyFields<Spec, Exclude<Fixed, Hidden>> &
  BuiltFrom<Host>;

type ReadonlyFields<Spec, Names> =
  [Names] extends [never] ? unknown
  : { readonly [Name in keyof Spec as Name extends Names ? Name : never]: Held<SettingsOf<Spec, Name>> };
