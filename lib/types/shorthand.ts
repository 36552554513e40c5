// The entries of `__properties` that are a bare value, as in `visits: 0`.
import type { Empty, IsAny, IsSurely } from './helpers';

/** In `__properties`, each of these stands for `{ value }`. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** An entry as it is written in full. */
export type InFull<Entry, Name> =
  IsNullable<Entry, Name> extends true ? { value: Entry }
  : IsAny<Entry> extends true ? { value: Entry }
  : [Entry] extends [object] ? Entry
  : { value: Entry };

/** The entries that are written as `null as User | null`. */
export type NullableNames<All> = keyof {
  [Name in keyof All as IsNullable<All[Name], Name> extends true ? Name : never]: Name;
};

/** An intersection tells without reading `User`. Without `strictNullChecks` there is no such type. */
export type IsNullable<Entry, Name> =
  null extends Empty ? false
  : IsSurely<Entry & (null | undefined), never, Name> extends true ? false
  : true;
