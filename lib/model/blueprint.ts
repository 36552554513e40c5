import type { Fail } from '../errors';
import { isMethod } from '../reflect/kinds';
import type { Members } from '../reflect/members';
import { isInternal, type Bag, type Constructor, type Key, type Method } from '../reflect/values';
import type { Declarations, Layer, LayerId, Property } from './layer';

/** A spec, read and checked: one spelling for each key, and a value for all of them. */
export interface Blueprint {
  /** Empty for an anonymous class. */
  name: string;
  fail: Fail;
  /** Set if the spec stood in a list of mixins. It is then its layer's identity. */
  mixinSpec?: Bag;
  parent?: Constructor;
  /** `__parent` was there, but `undefined`. */
  parentUndefined: boolean;
  construct?: Method;
  /** `construct` is a `function` that is not a class yet. */
  canBecomeClass?: boolean;
  superArguments?: (args: unknown[]) => unknown[];
  members: Members;
  statics: Members;
  properties: ReadonlyMap<Key, Property>;
  /** From `mixins`. */
  mixins: Mixin[];
  /** From `__mixins`. */
  fillers: Mixin[];
  decorators: readonly Method[];
  events: boolean | Mixin;
  promisify: true | ReadonlyMap<Key, Results>;
  rules: Rules;
  interfaces: readonly Bag[];
  abstract: readonly Key[];
  strict: boolean;
  /** The user's objects that `super` looks through: the spec, then the objects that hold its statics. */
  homes: Bag[];
}

/** What a promisified method gives: its callback's first value, or its values by name. `guess` may find no callback. */
export type Results = 'guess' | true | readonly Key[];

/** What `__promisify` asks of a name, if that is an own method and is chosen. */
export function promisedResults({ promisify, members }: Blueprint, key: Key): Results | undefined {
  if (!isMethod(members.get(key)?.value)) return undefined;
  if (promisify !== true) return promisify.get(key);
  return typeof key === 'string' && !isInternal(key) ? 'guess' : undefined;
}

/** How the versions of a member are combined. */
export type Rule = 'each' | 'merge' | Method;
export type Rules = ReadonlyMap<Key, Rule>;

/** What a class passes on beside its layers and members, to a subclass and to a class that mixes it in. */
export interface Heritage {
  /** The properties in force. */
  properties: Declarations<Property>;
  rules: Rules;
  /** Abstract methods that are still missing. */
  abstract: Key[];
}

/** A mixin of any kind, reduced to what it brings. */
export interface Mixin {
  /** As it stood in the spec. */
  source: Bag;
  /** Where it stood, such as `mixins[2]`. */
  label: string;
  /** The layer that it wrote itself. */
  id: LayerId;
  /** The prototype or object that its members were read from. A class factory and a functional mixin have none. */
  holder?: Bag;
  /** Its chain, weakest first. */
  parts: (Copy | Factory)[];
  heritage?: Heritage;
}

/** A run of a mixin's chain with no class factory in it, and the strongest member of each name there. */
export interface Copy {
  kind: 'copy';
  layers: Layer[];
  members: Declarations;
  statics: Declarations;
}

export interface Factory {
  kind: 'factory';
  factory: Method;
  /** The class that it returned. The mixin stage fills it in, unless the chain had it already. */
  applied?: Constructor;
}

/** For the directives that most specs leave out. */
export const NOTHING: ReadonlyMap<never, never> = new Map<never, never>();
