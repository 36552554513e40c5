// The specs that have been given to classwright, as their authors wrote them. Hints read these, and run no getter.
import { isFunction, isObject, isObjectLike, readMembers, type Bag, type Key, type Method } from '../../../../core';
import type { Position } from '../../source/engine';
import { listOf } from '../draft';

type Members = ReturnType<typeof readMembers>;

export class SpecView {
  /** Its keys, directives included, but for a model's fields. */
  readonly members: Members;
  /** The entries of `__properties`, and a model's fields. */
  readonly properties: Members;
  /** The entries of `mixins` and `__mixins`. */
  readonly mixins: unknown[];
  readonly construct?: Method;
  /** What made the class, or the first class that lists the mixin. */
  readonly call?: Position;

  constructor(spec: Bag, call?: Position) {
    this.call = call;
    this.members = readMembers(spec);
    this.properties = entriesOf(this.valueAt('__properties'));
    this.mixins = ['mixins', '__mixins'].flatMap((key) => listOf(this.valueAt(key)));
    this.construct = [this.valueAt('__construct'), this.valueAt('constructor')].find(isFunction);
  }

  valueAt(key: Key): unknown {
    return this.members.get(key)?.value;
  }

  /** Each function among its members, its statics and the settings of its properties, with the key that leads to it. */
  get functions(): [Key, Method][] {
    const settings = [...this.properties].flatMap(([key, { value }]) =>
      functionsIn(entriesOf(!isSchema(value) && value)).map(([, fn]): [Key, Method] => [key, fn]),
    );
    const statics = ['__static', 'statics'].flatMap((key) => functionsIn(entriesOf(this.valueAt(key))));
    return [...functionsIn(this.members), ...statics, ...settings];
  }
}

/** By the class that each has made. A plain object among the mixins stands for itself. */
export const specViews = new Map<object, SpecView>();

/** Its `~standard` may be a getter. */
export function isSchema(value: unknown): boolean {
  return isObjectLike(value) && '~standard' in value;
}

export function entriesOf(value: unknown): Members {
  return isObject(value) ? readMembers(value) : new Map();
}

export function functionsIn(members: Members): [Key, Method][] {
  return [...members].flatMap(([key, { value, get, set }]) =>
    [value, get, set].filter(isFunction).map((fn): [Key, Method] => [key, fn]),
  );
}
