// Tells what kind of mixin a value is, once, and reduces it to what it brings.
import { mismatch } from '../errors';
import type { CopiedPart, Mixin } from '../interop/record';
import { nearestRecord, ownRecord } from '../layers/ancestry';
import type { Feature } from '../layers/draft';
import { factoryOf } from '../reflect/kinds';
import { FUNCTIONAL } from '../reflect/marks';
import { chainOf, ownerOf } from '../reflect/members';
import { isConstructor, NOTHING, type Bag, type Constructor, type Method } from '../reflect/values';
import { readConstructor } from './constructor';
import { readMembers } from './members';
import { initialiserOf, readParts, type Place } from './parts';

/** One call of `create`. */
export interface Reading {
  emitsByDefault: boolean;
  /** As in compose-class, an instance that is given as a mixin has its class's constructor run for each new object. */
  buildsInstances: boolean;
  /** The function that the user called. */
  entry: Method;
  features: readonly Feature[];
  /** The basic keys and those of the features. */
  directives: ReadonlySet<unknown>;
  /** Runs the pipeline, for a mixin that is a spec. */
  build: (spec: Bag, reading: Reading) => Constructor;
  /** Those mixins, each built once however many diamonds lead to it. One that is being built has no class yet. */
  specs?: Map<Bag, Constructor | undefined>;
}

type Classified =
  | { kind: 'functional' | 'factory'; run: Method }
  | { kind: 'class'; type: Constructor }
  | { kind: 'instance'; type: Constructor }
  | { kind: 'object'; construct?: Method };

export function readMixin(source: Bag, place: Place, reading: Reading): Mixin {
  const { label, isFallback } = place;
  const found = classify(source, place, reading);
  switch (found.kind) {
    case 'factory':
      return { source, label, id: found.run, parts: [{ kind: 'factory', factory: found.run }] };
    case 'functional': {
      const layers = [initialiserOf(found.run, 'functional')];
      return { source, label, id: found.run, parts: [{ kind: 'copy', layers, members: NOTHING, statics: NOTHING }] };
    }
    case 'object': {
      const parts = readParts(source, undefined, place);
      if (found.construct && !isFallback) {
        (parts.at(-1) as CopiedPart).layers.push(initialiserOf(found.construct, 'method'));
      }
      return { source, label, isFallback, id: ownRecord(source)?.id ?? source, holder: source, parts };
    }
    default: {
      const holder = found.kind === 'class' ? found.type.prototype : source;
      const parts = readParts(holder, found.type, place);
      const id = ownRecord(holder)?.id ?? holder;
      return { source, label, isFallback, id, holder, parts, record: nearestRecord(holder) };
    }
  }
}

function classify(source: Bag, place: Place, reading: Reading): Classified {
  const { label, isFallback, fail } = place;
  const functional = source[FUNCTIONAL] as Method | undefined;
  const factory = factoryOf(source);
  if (Array.isArray(source)) fail('MIXIN', mismatch(label, source, 'a class or an object, or spread the array'));
  if (isFallback && (functional || factory === (source as unknown))) {
    fail('MIXIN', mismatch(label, source, 'a class or object. Class factories and functional mixins go in mixins'));
  }
  if (functional) return { kind: 'functional', run: functional };
  if (factory && !isFallback) return { kind: 'factory', run: factory };
  if (isConstructor(source)) return { kind: 'class', type: source };

  const given: Bag = Object.create(null);
  for (const [key, { value }] of readMembers(source)) {
    if (key === '__construct' || key === 'constructor') given[key] = !ownerOf(source) && value;
    else if (value && reading.directives.has(key)) return { kind: 'class', type: classOfSpec(source, place, reading) };
  }
  const construct = readConstructor(given, (topic, message) => fail(topic, `${label}: ${message}`));
  const type = !construct && reading.buildsInstances && chainOf(source).map(ownerOf).find(Boolean);
  return type ? { kind: 'instance', type } : { kind: 'object', construct };
}

/** An object with a directive stands for the class that it makes. */
function classOfSpec(spec: Bag, { label, fail }: Place, reading: Reading): Constructor {
  const specs = (reading.specs ??= new Map());
  if (!specs.has(spec)) specs.set(spec, undefined).set(spec, reading.build(spec, reading));
  return specs.get(spec) ?? fail('MIXIN', `${label} contains itself. Break the cycle.`);
}
