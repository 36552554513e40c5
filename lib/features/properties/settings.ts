// What the files of this folder share about one entry of `__properties`.
import { failureOf, type Fail } from '../../errors';
import { nearestRecord, ownRecord } from '../../layers/ancestry';
import { classOf, getPrototypeOf } from '../../reflect/members';
import type { Bag, Key, Method } from '../../reflect/values';

/** The entry, checked. */
export interface Settings {
  value?: unknown;
  factory?: Method;
  option?: boolean;
  type?: unknown;
  schema?: unknown;
  get?: Method;
  set?: Method;
  changed?: Method;
  readonly?: boolean;
  enumerable?: boolean;
}

/** Where it was written. */
export interface PropertyPlace {
  key: Key;
  label: string;
  className: string;
  fail: Fail;
}

/** Gives the value to store, or refuses it. `setter` is the accessor that was written to, once the instance is built. */
export type Parser = (value: unknown, self: Bag, setter?: Method) => unknown;

/** Throws for one instance. The message names its class too, since a parent or a mixin may have declared the property. */
export function refuse(
  { className, fail }: PropertyPlace,
  self: Bag,
  message: string,
  options?: Parameters<Fail>[2],
): never {
  const spec = ownRecord(getPrototypeOf(self) ?? self)?.blueprint;
  const name = spec ? spec.name : nearestRecord(self) && classOf(self).name;
  const failHere = name && name !== className ? failureOf(className ? `${name}, by way of ${className}` : name) : fail;
  return failHere('PROPERTY', message, { ...options, entry: options?.entry ?? classOf(self) });
}
