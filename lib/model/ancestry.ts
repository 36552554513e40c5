// Reads the layers of any class or object, whatever made it.
import { kindOf } from '../reflect/kinds';
import { LINEAGE } from '../reflect/marks';
import { chainOf, getPrototypeOf, hasOwn } from '../reflect/members';
import { isConstructor, type Bag, type Constructor } from '../reflect/values';
import { NOTHING } from './blueprint';
import type { HolderLayer, Layer, LayerId, Layers } from './layer';
import { factoryMarksOf, keptBy, type Lineage } from './lineage';
import { addOldLayers, type OldLineage } from './release-1.0';

const adapted = new WeakMap<object, Lineage>();

/** The lineage of the nearest created class in the chain of an instance or a prototype. */
export function nearestLineage(object: object | undefined): Lineage | undefined {
  const kept = keptBy(object);
  return kept && (kept.lineage ?? adapted.get(kept) ?? adapt(kept as OldLineage));
}

function adapt(old: OldLineage): Lineage {
  const base: unknown = getPrototypeOf(old.made);
  const lineage = lineageOver(isConstructor(base) ? base : undefined, old.made.prototype);
  adapted.set(old, lineage);
  addOldLayers(lineage, old, layersAt);
  return lineage;
}

/** The lineage of a created class, by its prototype. A native subclass has none. */
export function ownLineage(prototype: object): Lineage | undefined {
  return hasOwn(prototype, LINEAGE) ? nearestLineage(prototype) : undefined;
}

/** The lineage of a class that extends `base` and has nothing of its own yet. */
export function lineageOver(base: Constructor | undefined, prototype: Bag): Lineage {
  const below = nearestLineage(base?.prototype);
  return {
    made: base!,
    base,
    prototype,
    id: prototype,
    blueprint: undefined,
    layers: base ? layersOf(base) : new Map(),
    copied: new Map(),
    statics: new Map(),
    properties: new Map(below?.properties),
    rules: below?.rules ?? NOTHING,
    abstract: below ? [...below.abstract] : [],
    depth: (below?.depth ?? 0) + 1,
    factories: below?.factories ?? 0,
  };
}

/** The layers of a prototype or an object: those of the nearest created class, then one for each link above that. */
export function layersAt(holder: Bag): Layers {
  const below = nearestLineage(holder);
  if (below?.prototype === holder && !factoryMarksOf(holder)) return below.layers;
  const layers = new Map<LayerId, Layer>(below?.layers);
  for (const link of chainOf(holder, below && getPrototypeOf(below.prototype)).reverse()) {
    if (link !== below?.prototype) layers.set(link, { kind: 'holder', id: link, role: 'ancestor', holder: link });
    factoryMarksOf(link)?.forEach((_, id) => layers.set(id, { kind: 'factory', id, role: 'ancestor' }));
  }
  return layers;
}

/** The same for a class, with a note of how to run it if `create` did not make it. */
export function layersOf(type: Constructor): Map<LayerId, Layer> {
  const { prototype } = type;
  const below = nearestLineage(prototype);
  const found = layersAt(prototype);
  const layers = found === below?.layers ? new Map(found) : (found as Map<LayerId, Layer>);
  if (type === below?.made) return layers;
  const top: HolderLayer['top'] = { type, kind: below && !below.blueprint ? 'factory' : kindOf(type) };
  // A function may stand in front of a created class, and share its prototype.
  const holder = prototype === below?.prototype ? {} : prototype;
  return layers.set(holder, { kind: 'holder', id: holder, role: 'ancestor', holder, top });
}
