// How a mixin's constructor runs on an instance that exists already.
import type { InitialiserLayer, Step } from '../model/layer';
import { absorb } from '../model/steps';
import { classStep, type Covered } from '../native/mixin';
import { apply, chainOf } from '../reflect/members';
import type { Bag, Constructor } from '../reflect/values';

/** Nothing if it is covered. What it will run is covered from here on. */
export function initialiserStep(layer: InitialiserLayer, covered: Covered, lateBases: Bag[]): Step | undefined {
  const { id, form } = layer;
  if (covered.has(id) || (form === 'class' && covered.has(id.prototype))) return undefined;
  if (form === 'functional') return (self) => absorb(self, id(self));
  const step = form === 'class' ? classStep(id as Constructor, covered, lateBases) : undefined;
  cover(layer, covered);
  return step ?? (form === 'method' ? (self) => apply(id, self, []) : (form as Step));
}

export function cover({ id, form }: InitialiserLayer, covered: Covered): void {
  covered.add(id);
  if (form === 'class') for (const link of chainOf(id.prototype)) covered.add(link);
}
