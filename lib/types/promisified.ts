import type { AnyFunction, Anything, AsList, ExactKeys, IsAny, Lookup, NamesIn, ParametersOf } from './helpers';

/** The members that `__promisify` chooses. */
export type PromisifiedNames<Spec> =
  Lookup<Spec, '__promisify', false> extends infer Chosen ?
    [Chosen] extends [true] ? Exclude<keyof Spec, symbol | `__${string}`>
    : [Chosen] extends [readonly unknown[] | boolean | null | undefined] ? NamesIn<Chosen>
    : ExactKeys<Chosen>
  : never;

/** A member that `__promisify` has chosen, which resolves to an object if the map form names its results. */
export type PromisifiedMember<Spec, Name extends keyof Spec> =
  Lookup<Spec, '__promisify'> extends infer Chosen ?
    Promisified<Spec[Name], Chosen extends readonly unknown[] ? true : Lookup<Chosen, Name, true>>
  : never;

/** A method after `__promisify`. Any other member stays as it is. */
export type Promisified<Member, Results = true> =
  IsAny<Member> extends true ? Member
  : Member extends (...args: infer Args) => infer Result ?
    IsGenerator<Result> extends true ? Member
    : LastOf<Args> extends infer Last ?
      IsCallback<Last> extends true ? (...args: AllButLast<Args>) => Promise<Outcome<Last, Results>>
      : IsPromise<Result> extends true ? Member
      : // It is handed a callback that it does not declare, so its promise may never settle.
        (...args: Args) => Promise<unknown>
    : never
  : Member;

type IsPromise<Result> =
  IsAny<Result> extends true ? false
  : [Result] extends [never] ? false
  : [Result] extends [Promise<unknown>] ? true
  : false;

type IsGenerator<Result> =
  IsAny<Result> extends true ? false
  : [Result] extends [never] ? false
  : [Result] extends [Generator<unknown, unknown, never> | AsyncGenerator<unknown, unknown, never>] ? true
  : false;

type LastOf<Args> = Required<Args> extends [...unknown[], infer Last] ? Last : undefined;

type AllButLast<Args> =
  Args extends [...infer Head, unknown] ? Head
  : Args extends [...infer Head, unknown?] ? Head
  : Args;

/** A function whose first parameter, if it has one, can be an error. An untyped last parameter is taken for one. */
type IsCallback<Last> =
  IsAny<Last> extends true ? true
  : NonNullable<Last> extends infer Fn ?
    [Fn] extends [never] ? false
    : Fn extends (...args: infer Args) => unknown ?
      Args extends [] ? true
      : null extends Args[0] ? true
      : undefined extends Args[0] ? true
      : [Extract<Args[0], Error>] extends [never] ? false
      : true
    : false
  : false;

type Outcome<Callback, Results> =
  Results extends readonly string[] ? NamedResults<Results, AsList<ResultsOf<Callback>>> : ValueOf<Callback>;

/** What a callback is given after the error. */
type ResultsOf<Callback> =
  IsAny<Callback> extends true ? Anything[]
  : Required<ParametersOf<NonNullable<Callback>>> extends [unknown, ...infer Values] ? Values
  : Required<ParametersOf<NonNullable<Callback>>>;

/** Names in a list that is no tuple have lost their order, so each may be any of the values. */
type NamedResults<Names extends readonly string[], Values extends unknown[]> =
  number extends Names['length'] ? { [Name in Names[number]]: Values[number] }
  : {
      -readonly [Index in keyof Names & `${number}` as Names[Index] & string]: Lookup<
        Values,
        Index,
        number extends Values['length'] ? Values[number] : unknown
      >;
    };

type ValueOf<Callback> =
  IsAny<Callback> extends true ? Anything
  : NonNullable<Callback> extends AnyFunction ?
    Required<Parameters<NonNullable<Callback>>> extends infer Args ?
      Args extends [] | [unknown] ?
        void
      : Lookup<Args, 1, unknown>
    : never
  : never;
