// What a created class remembers about itself. It hangs on the prototype, under registered symbols, so that every copy
// of the package can read it and a parent never refers to its children.
import type { Blueprint } from './blueprint/blueprint';
import type { Plan } from './construction/plan';
import { hasOwn } from './reflect/members';
import type { Bag, Constructor, Key, Method } from './reflect/values';

export const LINEAGE = Symbol.for('classwright.lineage');
export const FACTORIES = Symbol.for('classwright.factories');

export interface Lineage extends Plan {
  made: Constructor;
  /** Absent on the link that is put beneath each class factory. */
  blueprint?: Blueprint;
  /** Abstract methods that are still missing. */
  abstract: Key[];
  /** How many created classes and factories the chain holds, this one included. */
  depth: number;
  /** How many of those are factories. */
  factories: number;
}

/** The class factories whose result a prototype is, innermost first, each with the prototype that it was given. */
export type FactoryMarks = Map<Method, Bag>;

/** The lineage of the nearest created class in the chain of an instance or a prototype. */
export function nearestLineage(object: object | undefined): Lineage | undefined {
  return (object as Bag | undefined)?.[LINEAGE] as Lineage | undefined;
}

/** The lineage of a created class, or of its prototype. A native subclass has none. */
export function ownLineage(prototype: object): Lineage | undefined {
  return hasOwn(prototype, LINEAGE) ? nearestLineage(prototype) : undefined;
}

export function factoryMarksOf(prototype: Bag): FactoryMarks | undefined {
  return hasOwn(prototype, FACTORIES) ? (prototype[FACTORIES] as FactoryMarks) : undefined;
}
