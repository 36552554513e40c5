// A class is one list of layers, weakest first: its ancestors, its mixins with theirs, and its own spec, each once.
//
// - Every member knows the layer that wrote it. A later mixin's member replaces an earlier one, except that an override
//   is never undone by what it overrides (model/origins.ts). Statics and properties follow the same rule.
// - Set-up is the list read from the start (construct/plan.ts), and so are the versions of a combined member.
// - `is` asks whether the list has a layer, and `describe` reads it from the end.
import type { Fail } from '../errors';
import type { ConstructorKind } from '../reflect/kinds';
import type { Bag, Constructor, Key, Method } from '../reflect/values';

/** What makes two layers the same: the prototype, object or function that they stand for. */
export type LayerId = object;

export type Layers = ReadonlyMap<LayerId, Layer>;

export type Layer = SpecLayer | HolderLayer | FactoryLayer | InitialiserLayer;

/**
 * How a class came by a layer. An `ancestor` is the class itself, or is reached through its prototype chain. The members
 * of a `mixin` are copied, those of a `filler` and an `emitter` only into gaps, and those of an `interface` not at all.
 */
export type Role = 'ancestor' | 'mixin' | 'filler' | 'emitter' | 'interface';

interface Placed {
  id: LayerId;
  role: Role;
  /** A filler is set up after the parent but yields to it, and to each filler with a lower number here. */
  weakness?: number;
  /** The names of the properties that it declares. */
  propertyKeys?: Key[];
}

/** What a created class wrote itself. */
export interface SpecLayer extends Placed {
  kind: 'spec';
  holder: Bag;
  construct?: Method;
  superArguments?: (args: unknown[]) => unknown[];
}

/** A plain object, or the prototype of a class that `create` did not make. */
export interface HolderLayer extends Placed {
  kind: 'holder';
  holder: Bag;
  /** Set on the top one of a run of such classes, whose constructor answers for those beneath it. */
  top?: { type: Constructor; kind: ConstructorKind | 'factory' };
}

/** Says that a class factory has been applied. The classes that it made are layers of their own. */
export interface FactoryLayer extends Placed {
  kind: 'factory';
}

/** A mixin's work on each new instance. */
export interface InitialiserLayer extends Placed {
  kind: 'initialiser';
  id: Method;
  /** A spec's or an object's constructor, any other class, a functional mixin, or a step that release 1.0.0 made. */
  form: 'method' | 'class' | 'functional' | Step;
}

/** Work done on a new instance. It gets the constructor's arguments. */
export type Step = (self: Bag, args: unknown[]) => void;

/** An entry of `__properties`, checked. */
export interface Property {
  value?: unknown;
  factory?: Method;
  /** Absent on a plain field. */
  guard?: Guard;
  /** The work of defining it, made once, so that all instances share its accessors. */
  step?: Step;
}

export interface Guard {
  coerce: Method;
  enumerable: boolean;
  readonly?: boolean;
  get?: Method;
  set?: Method;
  label: string;
  fail: Fail;
}

/** A member, static or property, with the layer that wrote it. */
export interface Declared<Item = PropertyDescriptor> {
  item: Item;
  from: LayerId;
  /** The layer that it was read from, if that one had it from a mixin. */
  lender?: LayerId;
  isDecorated?: boolean;
}

export type Declarations<Item = PropertyDescriptor> = Map<Key, Declared<Item>>;

/** The `__construct` of a created class, or any other class itself. A class factory's constructor counts as set-up. */
export function constructorOf(layer: Layer): Method | undefined {
  if (layer.role !== 'ancestor') return undefined;
  if (layer.kind === 'spec') return layer.construct;
  return layer.kind === 'holder' && layer.top?.kind !== 'factory' ? layer.top?.type : undefined;
}

/** The strongest layer that has a constructor. */
export function nearestConstructing(layers: Iterable<Layer>): Layer | undefined {
  return [...layers].findLast(constructorOf);
}

/** Whether its members, as far as they fill gaps or win, are the class's. */
export function bringsMembers(layer: Layer | undefined): layer is SpecLayer | HolderLayer {
  return !!layer && 'holder' in layer && layer.role !== 'interface' && layer.role !== 'emitter';
}
