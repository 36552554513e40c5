// What `new` and `update` take for one field. `Given` is what a call has written there, or `never`. It lets in what only
// the model can judge, such as `process.env.PORT` for a number, and still keeps out `'eighty'`.
import type { SideOf } from './conversions';
import type { Blank, HeldByDefault, HeldByKind, IsArrow, IsSchema } from './field-kinds';
import type { IsAny, IsSame, IsSurely, Lookup } from './helpers';
import type { Fact } from './layers';
import type { InputOf } from './model-input';
import type { BuiltFrom } from './model-marks';
import type { ResultOf } from './properties';

/** Where there is no call to look at, this stands for one that may have an instance in every place. */
export type Instances = BuiltFrom<never>;

/** What was given for a field, or for the items of a list. */
export type At<Given, Key, Anchor = Key> = Visible<Within<Given, Key>, Anchor>;

type Within<Given, Key> =
  Given extends unknown ?
    Key extends keyof Given ?
      Given[Key]
    : InstanceIn<Given>
  : never;

/** A type parameter of the user's, such as `this` in a native class, would leave undecided what its place takes. */
export type Visible<Given, Anchor> = IsSurely<IsAny<Given> | boolean, boolean, Anchor> extends true ? Given : Instances;

type InstanceIn<Given> =
  Given extends unknown ?
    keyof Instances extends keyof Given ?
      Instances
    : never
  : never;

/** The first check that a value meets gives its type. */
export type Taken<Settings, Given> =
  unknown extends Given ? unknown
  : | Blank<Settings>
    | ('enum' extends keyof Settings ? TakenByEnum<Settings, Given>
      : 'type' extends keyof Settings ? TakenByKind<Settings['type'], Given>
      : 'schema' extends keyof Settings ? SideOf<Settings['schema'], 'input'>
      : TakenAs<HeldByDefault<Settings>, Given>);

/** Only a `type` reads a number from text. */
type TakenByEnum<Settings, Given, Allowed = Lookup<Lookup<Settings, 'enum'>, number>> =
  'type' extends keyof Settings ? Allowed | Text<Given, `${Allowed & number}`>
  : [Allowed & string] extends [never] ? Allowed
  : Allowed | Text<Given, never>;

type TakenByKind<Kind, Given> =
  IsAny<Kind> extends true ? Kind
  : unknown extends Given ? unknown
  : Kind extends readonly (infer Item)[] ? readonly TakenByKind<Item, At<Given, number, Item>>[]
  : IsSchema<Kind> extends true ? SideOf<Kind, 'input'>
  : ' model' extends keyof Kind ? TakenByModel<Kind, Fact<Kind, 'spec'>, Given>
  : 'enum' extends keyof Kind ? TakenByEnum<Kind, Given>
  : IsArrow<Kind> extends true ? TakenByKind<ResultOf<Kind>, Given>
  : Kind extends ObjectConstructor ? object
  : TakenAs<HeldByKind<Kind>, Given> | TextOfClass<Kind>;

/** Most instances fit the fields as well. One is named only where it was given, which keeps the messages short. */
type TakenByModel<Kind, Spec, Given> =
  IsAny<Spec> extends true ? object
  : InputOf<Spec, Given> | ([InstanceIn<Given>] extends [never] ? never : HeldByKind<Kind>);

/** `URL` is known by its members, since a project may lack its declaration. */
type TextOfClass<Kind> =
  Kind extends DateConstructor ? string | number
  : Kind extends BigIntConstructor ? string
  : 'searchParams' | 'href' extends keyof HeldByKind<Kind> ? string
  : never;

/** What a field that holds `Value` takes. */
type TakenAs<Value, Given> =
  IsAny<Value> extends true ? Value
  : IsSame<Value, Record<string, unknown>> extends true ? object
  : Value extends (infer Item)[] ?
    Item[] extends Value ?
      readonly TakenAs<Item, At<Given, number, Item>>[]
    : Value
  : Value extends boolean ? Value | Extract<Given, 0 | 1> | Text<Given, FlagText>
  : number extends Value ? Value | Text<Given, `${number}`>
  : Value;

type FlagText = 'true' | 'false' | 'yes' | 'no' | 'on' | 'off' | '1' | '0';

/** The given text, if it is spelt as it must be or the compiler cannot see how. Blank text counts as missing. */
type Text<Given, Spelling> =
  Given extends string ?
    string extends Given ? string
    : Lowercase<Given> extends Spelling | '' ? Given
    : never
  : never;
