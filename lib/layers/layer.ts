// A class is one list of layers, weakest first: its ancestors, its mixins with theirs, and its own spec, each once.
//
// - Every member knows the layer that wrote it, and precedence.ts decides which one wins.
// - Set-up is the list read from the start (construct/set-up.ts).
// - `is` asks whether the list has a layer, and `describe` reads it from the end.
//
// The types are in interop/record.ts, since other copies of the package read the list too.
import type { DraftRecord, Layer, ObjectLayer, Role, SpecLayer } from '../interop/record';
import type { Method } from '../reflect/values';

const STRENGTH: Record<Role, number> = { interface: 0, emitter: 1, filler: 2, mixin: 3, ancestor: 4 };

/** Adds layers to the end of the list, in a role or in their own weaker one. One that is there moves only to gain. */
export function addLayers({ layers }: Pick<DraftRecord, 'layers'>, added: Iterable<Layer>, given: Role): void {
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

/** The `__construct` of a created class, or any other class itself. A class factory's constructor counts as set-up. */
export function constructorOf(layer: Layer): Method | undefined {
  if (layer.role !== 'ancestor') return undefined;
  if (layer.kind === 'spec') return layer.construct;
  return layer.kind === 'holder' && layer.top?.kind !== 'factory' ? layer.top?.type : undefined;
}

/** The strongest layer that has a constructor. */
export function nearestConstructing(layers: Iterable<Layer>): Layer | undefined {
  let nearest: Layer | undefined;
  for (const layer of layers) if (constructorOf(layer)) nearest = layer;
  return nearest;
}

export function nearestConstructorIn(layers: Iterable<Layer>): Method | undefined {
  const layer = nearestConstructing(layers);
  return layer && constructorOf(layer);
}

/** Whether it is the class that a class factory returned. */
export function isFactoryResult(layer: Layer): layer is ObjectLayer & Required<Pick<ObjectLayer, 'top'>> {
  return layer.kind === 'holder' && layer.role === 'ancestor' && layer.top?.kind === 'factory';
}

/** Whether its members, as far as they fill gaps or win, are the class's. */
export function bringsMembers(layer: Layer | undefined): layer is SpecLayer | ObjectLayer {
  return !!layer && 'holder' in layer && layer.role !== 'interface' && layer.role !== 'emitter';
}
