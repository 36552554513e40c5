export type Key = string | symbol;

/** An object seen as a bag of members. */
export type Bag = Record<Key, unknown>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a user's function takes and returns whatever it likes
export type Method = (this: any, ...args: any[]) => any;

/** A class of any kind. Which ones may really be called without `new` is decided by `needsNew`. */
export interface Constructor extends Method {
  new (...args: unknown[]): Bag;
  prototype: Bag;
}

export function isFunction(value: unknown): value is Method {
  return typeof value === 'function';
}

/** An object or a function: anything that can hold members. */
export function isHolder(value: unknown): value is Bag {
  return Object(value) === value;
}

/** An object that is neither a function nor an array. */
export function isRecord(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || typeof value === 'symbol';
}

/** `__version` and its like, which `__mixins` and `__promisify: true` pass over. */
export function isInternal(key: Key): boolean {
  return typeof key === 'string' && key.startsWith('__');
}
