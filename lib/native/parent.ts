// An ancestor that must be built with `new`: a native class, a built-in, or a class that a compiler has lowered.
import type { ClassRecord, Layer, MapArguments, ObjectLayer } from '../interop/record';
import { constructorOf } from '../layers/layer';
import { callsByHand } from '../reflect/source';
import { NOTHING, type Constructor, type Method } from '../reflect/values';
import { workBeneath, type Replan, type WorkBeneath } from './between';

export interface NativeParent extends WorkBeneath {
  /** The nearest such ancestor, if there is one. */
  type?: Constructor;
  /** The layers above it. Its own `super()` runs all that is beneath it. */
  layers: Layer[];
  /** A compiled class that is built with `new` here can still be called, by a subclass that does not build it. */
  callable?: Method;
}

export function nativeParentOf(record: ClassRecord, replan?: Replan, keepsTurns?: boolean): NativeParent {
  const all = [...record.layers.values()];
  const index = all.findLastIndex(needsNew);
  if (index < 0) return { layers: all, steps: NOTHING };
  const { type, kind } = (all[index] as ObjectLayer).top!;
  const callable = kind === 'compiled' && record.standIn ? type : undefined;
  return Object.assign(workBeneath(record, type, replan, keepsTurns), { type, layers: all.slice(index + 1), callable });
}

function needsNew(layer: Layer, index: number, all: Layer[]): boolean {
  const kind = layer.kind === 'holder' && layer.role === 'ancestor' && layer.top?.kind;
  return kind === 'native' || (kind === 'compiled' && !isCalledByHand(all.slice(index + 1)));
}

/** Under pixl-class a compiled class could be a parent, since `Parent.call(this)` works on it. It must not run twice. */
function isCalledByHand(above: Layer[]): boolean {
  const next = above.find(constructorOf);
  return !!next && callsByHand(constructorOf(next)!);
}

/** The `__super` functions of these layers as one, the strongest first. */
export function mappedBySuper(layers: Layer[]): MapArguments | undefined {
  const maps = layers.flatMap(
    (layer) => (layer.kind === 'spec' && layer.role === 'ancestor' && layer.superArguments) || [],
  );
  return maps.length === 0 ? undefined : (args) => maps.reduceRight((mapped, map) => map(mapped), args);
}
