// The specs that have been given to classwright, as their authors wrote them. Hints read these, and run no getter.
import { allMembersOf, is, isFunction, isObject, readMembers, type Bag, type Key, type Method } from '../../../../core';
import type { Token } from '../../../shared/tokens';
import { textOf } from '../../source/function-text';
import { listOf } from '../draft';

type Members = ReturnType<typeof readMembers>;

export class SpecView {
  /** Its keys, directives included. */
  readonly members: Members;
  /** The entries of `mixins` and `__mixins`. */
  readonly mixins: unknown[];
  readonly construct?: Method;

  constructor(spec: Bag) {
    this.members = readMembers(spec);
    this.mixins = ['mixins', '__mixins'].flatMap((key) => listOf(this.valueAt(key)));
    this.construct = [this.valueAt('__construct'), this.valueAt('constructor')].find(isFunction);
  }

  valueAt(key: Key): unknown {
    return this.members.get(key)?.value;
  }

  /** Each function among its members, its statics and the options of its properties, with the key that leads to it. */
  functions(): [Key, unknown][] {
    const options = [...entriesOf(this.valueAt('__properties'))].flatMap(([key, { value }]) =>
      functionsIn(entriesOf(value)).map(([, fn]): [Key, unknown] => [key, fn]),
    );
    const statics = ['__static', 'statics'].flatMap((key) => functionsIn(entriesOf(this.valueAt(key))));
    return [...functionsIn(this.members), ...statics, ...options];
  }
}

/** By the class that each has made. A plain object among the mixins stands for itself. */
export const specViews = new Map<object, SpecView>();

export function entriesOf(value: unknown): Members {
  return isObject(value) ? readMembers(value) : new Map();
}

function functionsIn(members: Members): [Key, unknown][] {
  return [...members].flatMap(([key, { value, get, set }]) =>
    [value, get, set].filter(isFunction).map((fn): [Key, unknown] => [key, fn]),
  );
}

/** What a class's instances have, or what a plain mixin gives them. */
export function holderOf(source: object): object {
  return isFunction(source) ? source.prototype : source;
}

/** The code that a class's instances may run: what it writes, inherits and mixes in. */
export function codeRunBy(made: object): Token[][] {
  const written = [...specViews].flatMap(([source, view]) =>
    made === source || is(made, source) ? view.functions() : [],
  );
  return [...written, ...functionsIn(allMembersOf(holderOf(made)))].map(([, fn]) => textOf(fn)?.body ?? []);
}
