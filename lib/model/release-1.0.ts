// Reads a class that release 1.0.0 made. construct/release-1.0.ts lets that release read ours.
import { allMembersOf } from '../reflect/lending';
import { getPrototypeOf } from '../reflect/members';
import { isKey, prototypeOrSelf, type Bag, type Constructor, type Key, type Method } from '../reflect/values';
import { NOTHING, type Blueprint, type Mixin } from './blueprint';
import type { Layers, Role, Step } from './layer';
import { addLayers, keptBy, type Lineage } from './lineage';

/** What that release keeps under `LINEAGE`, as far as it is read here. */
export interface OldLineage {
  made: Constructor;
  abstract: Key[];
  factories: number;
  /** All set-up, inherited or not: a property under its name, an initialiser under its function. */
  steps: Map<Key | Method, Step & { value?: unknown }>;
  blueprint?: Omit<Blueprint, 'superArguments' | 'promisify'> & { superArguments?: Method; promisify: true | Key[] };
}

/** Fills a lineage that has only what the class inherits. */
export function addOldLayers(lineage: Lineage, old: OldLineage, layersAt: (holder: Bag) => Layers): void {
  const { id, prototype: holder, properties, layers } = lineage;
  const { made, abstract, factories, blueprint, steps } = old;
  Object.assign(lineage, { made, abstract, factories });

  const inherited = (keptBy(getPrototypeOf(holder)) as OldLineage | undefined)?.steps;
  for (const key of properties.keys()) if (!steps.has(key)) properties.delete(key);
  steps.forEach((step, key) => {
    if (inherited?.get(key) === step) return;
    if (isKey(key)) {
      properties.set(key, { item: { step, value: step.value }, from: id });
      layers.set(step, { kind: 'spec', id: step, role: 'mixin', holder: {}, propertyKeys: [key] });
    } else addLayers(lineage, [{ kind: 'initialiser', id: key, role: 'mixin', form: step }], 'mixin');
  });

  function adapt({ source, label, holder }: Pick<Mixin, 'source' | 'label' | 'holder'>, role: Role): Mixin {
    const all = [...layersAt(holder ?? source).values()];
    const brought = all.filter(({ kind }) => kind !== 'initialiser');
    const from = brought.findLast((layer) => 'holder' in layer)?.id ?? source;
    addLayers(lineage, brought, holder ? role : 'interface');
    addLayers(lineage, [...all, { kind: 'factory', id: source, role }], 'interface');
    if (holder && role !== 'interface') {
      allMembersOf(holder).forEach((item, key) => lineage.copied.set(key, { item, from }));
    }
    return { source, label, id: from, holder, parts: [] };
  }
  if (blueprint) {
    const { fillers, mixins, events, promisify, interfaces } = blueprint;
    for (const source of interfaces) {
      adapt({ source, label: '', holder: prototypeOrSelf(source) }, 'interface');
    }
    lineage.blueprint = {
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
