export type Key = string | symbol;

/** An object seen as a bag of members. */
export type Bag = Record<Key, unknown>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a user's function takes and returns whatever it likes
export type Method = (this: any, ...args: any[]) => any;

/** A class of any kind. Which ones may really be called without `new` is decided by `kindOf`. */
export interface Constructor extends Method {
  new (...args: unknown[]): Bag;
  prototype: Bag;
}

export function isFunction(value: unknown): value is Method {
  return typeof value === 'function';
}

/** An object or a function: anything that can hold members. */
export function isObjectLike(value: unknown): value is Bag {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** An object that is neither a function nor an array. */
export function isObject(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || typeof value === 'symbol';
}

/** `__version` and its like, which `__mixins` and `__promisify: true` pass over. */
export function isInternal(key: Key): boolean {
  return typeof key === 'string' && key.startsWith('__');
}

/** `AsyncFunction`, `GeneratorFunction` or `AsyncGeneratorFunction`, and nothing for a plain function. */
export function flavourOf(fn: Method): string | undefined {
  return (fn as Method & { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}

export function isConstructor(value: unknown): value is Constructor {
  return isFunction(value) && isObjectLike(value.prototype) && !flavourOf(value);
}

/** Where the members of a class, or of any other object, are. */
export function prototypeOrSelf(value: Bag): Bag {
  const prototype: unknown = isFunction(value) && value.prototype;
  return isObjectLike(prototype) ? prototype : value;
}

/** The class that a result of mics's `mix` stands for. */
export function micsClassOf(type: Constructor): Constructor | undefined {
  const behind = (type as Constructor & { class?: Constructor }).class;
  return behind?.prototype === type.prototype ? behind : undefined;
}

/** A promise of any kind. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isFunction((value as Bag | undefined)?.then);
}

/** An object literal, or the like from another realm or with no prototype. */
export function isPlainObject(value: unknown): value is Bag {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** For what most specs leave out. All classes share these, so adding to one throws. */
export const NOTHING: ReadonlyMap<never, never> = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.defineProperty(/* @__PURE__ */ new Map<never, never>(), 'set', { value: undefined }),
);
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** Keeps a function from being named after its variable. A minifier would inline a function of our own. */
export const unnamed: (fn: Method) => Method = Object;

/** What the engine calls a value of any realm: `Object`, `Array`, `Date` and so on. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
