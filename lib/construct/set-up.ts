// The steps that run on a new instance before its constructor: each layer's properties, and each mixin's constructor.
import type { ClassRecord, InitialiserLayer, Layer, LayerId, Step } from '../interop/record';
import { constructorOf } from '../layers/layer';
import { absorb } from '../layers/steps';
import { classStep, type Covered } from '../native/mixin';
import type { NativeParent } from '../native/parent';
import { FIELDS } from '../reflect/marks';
import { apply, chainOf } from '../reflect/members';
import { NONE, type Constructor, type Key, type Method } from '../reflect/values';

/** Gathers the steps of one class, layer by layer, each once. */
export class SetUp {
  /** All so far, with those that a native parent runs by way of the created classes beneath it. */
  readonly steps = new Map<unknown, Step>();
  /** Those that have not been taken yet. */
  private readonly pending: Step[];
  private readonly covered: Covered = new Set();

  constructor(
    private readonly record: ClassRecord,
    private readonly parent: NativeParent,
  ) {
    const { layers } = record;
    this.pending = parent.afterwards ? [parent.afterwards] : [];
    for (const layer of layers.values()) {
      if (layer.role === 'ancestor') this.covered.add(layer.id).add(constructorOf(layer));
    }
    parent.steps.forEach((step, id) => {
      const layer = layers.get(id as LayerId);
      if (layer?.kind === 'initialiser') this.cover(layer, step);
    });
    const first = record.properties.get(FIELDS)?.item.firstStep;
    if (first) this.steps.set(first, first);
    if (first && !parent.steps.has(first)) this.pending.push(first);
    // The emitter's constructor goes next, since any other may add a listener.
    for (const layer of layers.values()) if (layer.role === 'emitter') this.addInitialiser(layer);
  }

  add(layers: readonly Layer[]): void {
    for (const layer of layers) {
      // A property that overrides another takes that one's place.
      for (const key of layer.propertyKeys ?? NONE) this.addProperty(key);
      if (layer.role === 'mixin') this.addInitialiser(layer);
    }
  }

  /** The steps that have been added since the last call. */
  take(): Step[] {
    return this.pending.splice(0);
  }

  /** The same after adding the strongest layers, and the properties that no layer has had a turn for. */
  takeLast(layers: readonly Layer[]): Step[] {
    this.add(layers);
    for (const key of this.record.properties.keys()) this.addProperty(key);
    return this.take();
  }

  private addProperty(key: Key): void {
    const step = this.record.properties.get(key)?.item.step;
    if (!step || this.steps.has(key)) return;
    this.steps.set(key, step);
    // The first step has defined the fields of a model.
    if (this.parent.steps.get(key) !== step && !step.field) this.pending.push(step);
  }

  private addInitialiser(layer: Layer): void {
    if (layer.kind !== 'initialiser') return;
    const { id, form } = layer;
    const { steps, covered } = this;
    if (steps.has(id) || covered.has(id) || (form === 'class' && covered.has(id.prototype))) return;
    const step =
      form === 'class'
        ? classStep(id as Constructor, covered, this.record.layers, this.parent.layers)
        : functionStep(id, form);
    this.cover(layer, step);
    this.pending.push(step);
  }

  /** What this step will run is not to be run by a later one. */
  private cover({ id, form }: InitialiserLayer, step: Step): void {
    this.steps.set(id, step);
    if (form !== 'functional') this.covered.add(id);
    if (form === 'class') for (const prototype of chainOf(id.prototype)) this.covered.add(prototype);
  }
}

function functionStep(run: Method, form: 'method' | 'functional' | Step): Step {
  if (form === 'functional') return (self) => absorb(self, run(self));
  return form === 'method' ? (self) => apply(run, self, []) : form;
}
