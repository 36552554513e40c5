// Small tools for the other files. They decide by keys wherever they can: reading the type of a member while its spec is
// still being checked would make it `any`.

/** `any`, for the places where JavaScript allows anything and `unknown` would demand an annotation or reject a match. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Anything = any;

/** An object type with no members. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the neutral element of an intersection
export type Empty = {};

/** Any function. */
export type AnyFunction = (...args: Anything[]) => Anything;

/** Any class, abstract or not. */
export type AnyClass = abstract new (...args: Anything) => Anything;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** Without `NoInfer`, the compiler would walk all the members of the two, even where they are one type. */
export type IsSame<Left, Right> =
  (<T>() => T extends NoInfer<Left> ? 1 : 2) extends <T>() => T extends NoInfer<Right> ? 1 : 2 ? true : false;

/**
 * `IsSame`, but `false` where a type parameter of the user's would leave it undecided, and with it the member in
 * question. `Anchor` is any parameter of the caller's that is known by then: without it, ours would be decided too.
 */
export type IsSurely<Type, Expected, Anchor> = IsSame<Anchor extends unknown ? [Type] : never, [Expected]>;

/** Whether a union has a member, and `false` where a type parameter of the user's would leave that undecided. */
export type IsInhabited<Union, Anchor> = IsSurely<[Union] extends [never] ? false : true, true, Anchor>;

/** Whether a union of names is known, and does not wait for a type parameter of the user's. */
export type IsDecided<Names, Anchor> = IsSurely<Names | PropertyKey, PropertyKey, Anchor>;

/** Whether a type is an intersection with `Part` among its parts. Adding a part twice changes nothing. */
export type HasPart<Type, Part> = IsSame<Type, Type & Part>;

/** As `NoInfer`, but it leaves no trace in the type. */
export type Inferred<Type> = { type: Type }[Type extends unknown ? 'type' : never];

/** `Type[Name]`, or `Otherwise` if there is no such key. */
export type Lookup<Type, Name, Otherwise = Empty> = Name extends keyof Type ? Type[Name] : Otherwise;

/** `Omit` that keeps modifiers and doc comments. */
export type Except<Type, Names> = { [Name in keyof Type as Name extends Names ? never : Name]: Type[Name] };

/** Leaves the type untouched if it has none of the names, since mapping it turns its methods into properties. */
export type Without<Type, Names> = [keyof Type & Names] extends [never] ? Type : Except<Type, Names>;

/** Both sets of members, with `Strong` replacing what it hides. */
export type Overlay<Strong, Weak> = Strong & Without<Weak, keyof Strong>;

export type Intersection<Union> =
  (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void ? All : never;

/** A mutable tuple, from a readonly one or from something that the compiler cannot yet see is one. */
export type AsList<Type> = Type extends readonly unknown[] ? [...Type] : [];

/** The names in a list, unless they have been widened to `string`. */
export type NamesIn<List> =
  List extends readonly (infer Name)[] ?
    string extends Name ?
      never
    : Name
  : never;

/** The keys of a map, unless they have been widened to `string`. */
export type ExactKeys<Map> = string extends keyof Map ? never : keyof Map;

export type RequiredKeys<Type> = keyof { [Key in keyof Type as Empty extends Pick<Type, Key> ? never : Key]: Key };

/** Against `void`, the compiler does not read the function's result. */
export type ParametersOf<Fn> = Fn extends (...args: infer Args) => void ? Args : [];
