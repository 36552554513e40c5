import { FACTORIES, LINEAGE } from '../reflect/marks';
import { hasOwn } from '../reflect/members';
import type { Bag, Constructor, Key, Method } from '../reflect/values';
import type { Blueprint, Heritage } from './blueprint';
import type { Declarations, Layer, LayerId, Role } from './layer';

/**
 * What a created class remembers about itself. It hangs on the prototype, so that every copy of the package can read it
 * and a parent never refers to its children. The link that is put beneath each class factory has one too.
 */
export interface Lineage extends Heritage {
  /** Set when it is finished. */
  made: Constructor;
  /** What it extends: the parent, or the last class factory applied over that. */
  base?: Constructor;
  prototype: Bag;
  /** Its own layer. */
  id: LayerId;
  /** Absent on a link. */
  blueprint?: Blueprint;
  layers: Map<LayerId, Layer>;
  /** The members and statics that were copied from mixins. */
  copied: Declarations;
  statics: Declarations;
  /** The members that were combined here, each with the layers that took part. */
  combined?: Map<Key, LayerId[]>;
  /** A derived class with the same prototype, if an ancestor needs `new`. See construct/target.ts. */
  standIn?: Constructor;
  /** On a link: whether any class over it has work for its constructor. Most have none, and it is then passed quickly. */
  hasWork?: boolean;
  /** How many created classes and class factories the chain holds, this one included. */
  depth: number;
  /** How many of those are factories. */
  factories: number;
}

/** What is kept under `LINEAGE`. Release 1.0.0 keeps something else there, which has no `lineage`. */
export interface Kept {
  lineage?: Lineage;
}

export function keptBy(object: object | undefined): Kept | undefined {
  return (object as Bag | undefined)?.[LINEAGE] as Kept | undefined;
}

/** The class factories whose result a prototype is, innermost first, each with the prototype that it was given. */
export function factoryMarksOf(prototype: Bag): Map<Method, Bag> | undefined {
  return hasOwn(prototype, FACTORIES) ? (prototype[FACTORIES] as Map<Method, Bag>) : undefined;
}

const STRENGTH: Record<Role, number> = { interface: 0, emitter: 1, filler: 2, mixin: 3, ancestor: 4 };

/** Adds layers to the end of the list, in a role or in their own weaker one. One that is there moves only to gain. */
export function addLayers({ layers }: Lineage, added: Iterable<Layer>, given: Role): void {
  const weakness = given === 'filler' ? layers.size + 1 : 0;
  for (const layer of added) {
    const role = STRENGTH[layer.role] < STRENGTH[given] ? layer.role : given;
    const known = layers.get(layer.id);
    if (known && STRENGTH[known.role] >= STRENGTH[role]) continue;
    if (known) layers.delete(layer.id);
    const isAsItWas = role === layer.role && !weakness && !layer.weakness;
    layers.set(layer.id, isAsItWas ? layer : Object.assign({}, layer, { role, weakness }));
  }
}

/** The layers in order of precedence, weakest first. */
export function byStrength(layers: Iterable<Layer>): Layer[] {
  return [...layers].sort((left, right) => (right.weakness ?? 0) - (left.weakness ?? 0));
}
