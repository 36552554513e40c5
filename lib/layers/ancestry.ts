// Reads the layers of any class or object, whatever made it.
import { translateOldRecord } from '../interop/from-1.0';
import { factoryMarksOf, sharedRecordOf } from '../interop/look-up';
import type { ClassRecord, DraftRecord, Layer, LayerId, Layers, ObjectLayer } from '../interop/record';
import { kindOf } from '../reflect/kinds';
import { RECORD } from '../reflect/marks';
import { chainOf, getPrototypeOf, hasOwn } from '../reflect/members';
import { NOTHING, type Bag, type Constructor } from '../reflect/values';
import { addLayers } from './layer';

/** The record of the nearest created class in the chain of an instance or a prototype. */
export function nearestRecord(object: object | undefined): ClassRecord | undefined {
  const shared = sharedRecordOf(object);
  return shared && (shared.lineage ?? translateOldRecord(shared, { recordOver, layersAt, addLayers }));
}

/** The record of a created class, by its prototype. A native subclass has none. */
export function ownRecord(prototype: object): ClassRecord | undefined {
  return hasOwn(prototype, RECORD) ? nearestRecord(prototype) : undefined;
}

/** The record of a class that extends `base` and has nothing of its own yet. */
export function recordOver(base: Constructor | undefined, prototype: Bag): DraftRecord {
  const below = nearestRecord(base?.prototype);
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

/** The layers of a prototype or an object: those of the nearest created class, then one for each prototype above that. */
export function layersAt(object: Bag): Layers {
  const below = nearestRecord(object);
  return below?.prototype === object && !factoryMarksOf(object) ? below.layers : listLayers(object, below);
}

function listLayers(object: Bag, below: ClassRecord | undefined): Map<LayerId, Layer> {
  const layers = new Map<LayerId, Layer>(below?.layers);
  for (const holder of chainOf(object, below && getPrototypeOf(below.prototype)).reverse()) {
    if (holder !== below?.prototype) layers.set(holder, { kind: 'holder', id: holder, role: 'ancestor', holder });
    factoryMarksOf(holder)?.forEach((_, id) => layers.set(id, { kind: 'factory', id, role: 'ancestor' }));
  }
  return layers;
}

/** A new list of the layers of a class, with a note of how to run it if `create` did not make it. */
export function layersOf(type: Constructor): Map<LayerId, Layer> {
  const { prototype } = type;
  const below = nearestRecord(prototype);
  const layers = listLayers(prototype, below);
  if (type === below?.made) return layers;
  const top: ObjectLayer['top'] = { type, kind: below && !below.blueprint ? 'factory' : kindOf(type) };
  // A function may stand in front of a created class, and share its prototype.
  const holder = prototype === below?.prototype ? {} : prototype;
  return layers.set(holder, { kind: 'holder', id: holder, role: 'ancestor', holder, top });
}
