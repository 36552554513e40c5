// The object that a constructor takes for the properties that have `option: true`.
import type { SideOf } from './conversions';
import type { Anything, Empty, IsInhabited, Lookup, RequiredKeys } from './helpers';
import type { Layers, SpecLayer } from './layers';
import type { HasDefault, IsOption, OptionValue } from './properties';
import type { InFull } from './shorthand';

export type HasOptions<Spec> = IsInhabited<OptionNamesOf<Layers<Spec>[number]>, Spec>;

export type OptionNamesOf<Layer> = Layer extends { spec: { __properties: infer All } } ? OptionNames<All> : never;

type OptionNames<All> = keyof {
  [Name in keyof All as IsOption<InFull<All[Name], Name>> extends true ? Name : never]: Name;
};

/** The options of all layers. A stronger layer's property or member of the same name takes an option's place. */
export type OptionsOf<Spec> = Gathered<Layers<Spec>, never, unknown>;

type Gathered<List, Taken, Done> =
  List extends [infer Layer, ...infer Rest] ?
    Layer extends SpecLayer<infer Spec, infer Withheld> ?
      Gathered<
        Rest,
        Taken | Exclude<keyof Spec | keyof Lookup<Spec, '__properties'>, Withheld>,
        Done & OptionsIn<Lookup<Spec, '__properties'>, Exclude<OptionNamesOf<Layer>, Taken | Withheld>>
      >
    : Gathered<Rest, Taken, Done>
  : { [Name in keyof Done]: Done[Name] };

type OptionsIn<All, Names> = {
  -readonly [Name in keyof All as Name extends Names ? RequiredName<All[Name], Name> : never]: OptionValue<
    All[Name],
    Name
  >;
} & {
  -readonly [Name in keyof All as Name extends Names ? Exclude<Name, RequiredName<All[Name], Name>> : never]?:
    OptionValue<All[Name], Name> | undefined;
};

/** The name, if the option must be given. A schema decides by whether it takes `undefined`. */
type RequiredName<Options, Name> =
  HasDefault<Options> extends true ? never
  : [Options] extends [{ schema: infer Parser }] ?
    undefined extends SideOf<Parser, 'input'> ?
      never
    : Name
  : Name;

/** The required options that the first of some arguments lacks. Arguments that are spread or untyped lack none. */
export type MissingOptions<Spec, Args> =
  HasOptions<Spec> extends false ? never
  : [Args] extends [[]] ? RequiredKeys<OptionsOf<Spec>>
  : [Args] extends [[infer First, ...unknown[]]] ?
    unknown extends First ?
      never
    : Exclude<RequiredKeys<OptionsOf<Spec>>, keyof First>
  : never;

/** A list of parameters with the options added to the first. */
export type WithOptions<List, Options> =
  List extends [] ? Leading<Options, Options, []>
  : List extends [infer Own, ...infer Rest] ? [options: Joined<Own, Options>, ...Rest]
  : List extends [(infer Own)?, ...infer Rest] ? Leading<Joined<Own, Options>, Options, Rest>
  : [options: Options];

type Leading<First, Options, Rest extends unknown[]> =
  Empty extends Options ? [options?: First, ...Rest] : [options: First, ...Rest];

/** A first argument that is no object holds no options, so it serves only where none is required. */
type Joined<Own, Options> =
  unknown extends Own ?
    (Options & Record<string, Anything>) | (Empty extends Options ? string | number | boolean | null : never)
  : [Extract<Own, object>] extends [never] ?
    Empty extends Options ?
      Own
    : Own & Options
  : (Extract<Own, object> & Options) | (Empty extends Options ? Exclude<Own, object> : never);
