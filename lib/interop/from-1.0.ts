// Reads a class that release 1.0.0 made. for-1.0.ts lets that release read ours.
import { allMembersOf } from '../reflect/copyable';
import { getPrototypeOf } from '../reflect/members';
import {
  isConstructor,
  isKey,
  NOTHING,
  prototypeOrSelf,
  type Bag,
  type Constructor,
  type Key,
  type Method,
} from '../reflect/values';
import { sharedRecordOf } from './look-up';
import type { ClassRecord, DraftRecord, Layer, Layers, Mixin, ParsedSpec, Role, SharedRecord, Step } from './record';

/** What that release has under `RECORD`, as far as it is read here. */
interface OldRecord extends SharedRecord {
  made: Constructor;
  abstract: Key[];
  factories: number;
  /** All set-up, inherited or not: a property under its name, an initialiser under its function. */
  steps: Map<Key | Method, Step & { value?: unknown }>;
  blueprint?: Omit<ParsedSpec, 'superArguments' | 'promisify'> & { superArguments?: Method; promisify: true | Key[] };
}

/** The functions of layers/, which imports this file. */
interface LayerFunctions {
  recordOver(base: Constructor | undefined, prototype: Bag): DraftRecord;
  layersAt(object: Bag): Layers;
  addLayers(record: DraftRecord, layers: Iterable<Layer>, role: Role): void;
}

const translations = new WeakMap<object, ClassRecord>();

/** The record that we would have made for the same class. */
export function translateOldRecord(shared: SharedRecord, functions: LayerFunctions): ClassRecord {
  const known = translations.get(shared);
  if (known) return known;
  const old = shared as OldRecord;
  const base: unknown = getPrototypeOf(old.made);
  const record = functions.recordOver(isConstructor(base) ? base : undefined, old.made.prototype);
  translations.set(old, record);
  addOldLayers(record, old, functions);
  return record;
}

/** Fills a record that has only what the class inherits. */
function addOldLayers(record: DraftRecord, old: OldRecord, { layersAt, addLayers }: LayerFunctions): void {
  const { id, prototype: holder, properties, layers } = record;
  const { made, abstract, factories, blueprint, steps } = old;
  Object.assign(record, { made, abstract, factories });

  const inherited = (sharedRecordOf(getPrototypeOf(holder)) as OldRecord | undefined)?.steps;
  for (const key of properties.keys()) if (!steps.has(key)) properties.delete(key);
  steps.forEach((step, key) => {
    if (inherited?.get(key) === step) return;
    if (isKey(key)) {
      properties.set(key, { item: { step, value: step.value }, from: id });
      layers.set(step, { kind: 'spec', id: step, role: 'mixin', holder: {}, propertyKeys: [key] });
    } else addLayers(record, [{ kind: 'initialiser', id: key, role: 'mixin', form: step }], 'mixin');
  });

  function adapt({ source, label, holder }: Pick<Mixin, 'source' | 'label' | 'holder'>, role: Role): Mixin {
    const all = [...layersAt(holder ?? source).values()];
    const brought = all.filter(({ kind }) => kind !== 'initialiser');
    const from = brought.findLast((layer) => 'holder' in layer)?.id ?? source;
    addLayers(record, brought, holder ? role : 'interface');
    addLayers(record, [...all, { kind: 'factory', id: source, role }], 'interface');
    if (holder && role !== 'interface') {
      allMembersOf(holder).forEach((item, key) => record.copied.set(key, { item, from }));
    }
    return { source, label, id: from, holder, parts: [] };
  }
  if (blueprint) {
    const { fillers, mixins, events, promisify, interfaces } = blueprint;
    for (const source of interfaces) {
      adapt({ source, label: '', holder: prototypeOrSelf(source) }, 'interface');
    }
    record.blueprint = {
      ...blueprint,
      events: typeof events === 'boolean' ? events : adapt(events, 'emitter'),
      fillers: fillers.map((filler) => adapt(filler, 'filler')),
      mixins: mixins.map((mixin) => adapt(mixin, 'mixin')),
      promisify: promisify === true || new Map(promisify.map((key) => [key, 'guess'])),
      rules: NOTHING,
    };
  }
  const { construct, superArguments: map } = blueprint ?? {};
  const superArguments = map && ((args: unknown[]) => map(...args));
  layers.set(id, { kind: 'spec', id, role: 'ancestor', holder, construct, superArguments });
}
