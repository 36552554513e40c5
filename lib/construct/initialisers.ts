// How a mixin's constructor runs on an instance that exists already.
import { ownLineage } from '../model/ancestry';
import { constructorOf, nearestConstructing, type InitialiserLayer, type Step } from '../model/layer';
import { factoryMarksOf, keptBy } from '../model/lineage';
import { kindOf } from '../reflect/kinds';
import { isNodeEmitter } from '../reflect/lending';
import { apply, chainOf, getPrototypeOf, ownerOf, setPrototypeOf } from '../reflect/members';
import { isConstructor, type Bag, type Constructor } from '../reflect/values';
import { absorb, doNothing, keepingAccessors } from './steps';

/** The constructors, and the prototypes of the classes, that something else runs for this instance. */
export type Covered = Set<unknown>;

/** Nothing if it is covered. What it will run is covered from here on. */
export function initialiserStep(layer: InitialiserLayer, covered: Covered): Step | undefined {
  const { id, form } = layer;
  if (covered.has(id) || (form === 'class' && covered.has(id.prototype))) return undefined;
  if (form === 'functional') return (self) => absorb(self, id(self));
  const run = form === 'class' ? runnerOf(id as Constructor, covered) : undefined;
  cover(layer, covered);
  if (run) return (self) => run(self, []);
  return form === 'method' ? (self) => apply(id, self, []) : (form as Step);
}

export function cover({ id, form }: InitialiserLayer, covered: Covered): void {
  covered.add(id);
  if (form === 'class') for (const link of chainOf(id.prototype)) covered.add(link);
}

/** Does to an instance what `super(...args)` would, for a class in a mixin's chain. */
function runnerOf(type: Constructor | undefined, covered: Covered): Step {
  if (!type || covered.has(type.prototype)) return doNothing;
  // A class factory has been applied to the host, and a created class's set-up is in the host's layers.
  const marks = factoryMarksOf(type.prototype);
  if (marks) return runnerOf(ownerOf([...marks.values()].at(-1)!), covered);
  const lineage = ownLineage(type.prototype);
  if (lineage) {
    const nearest = nearestConstructing(lineage.layers.values());
    const body = nearest && constructorOf(nearest)!;
    if (!body || covered.has(body)) return doNothing;
    covered.add(body);
    return nearest.kind === 'spec' ? (self, args) => apply(body, self, args) : runnerOf(body as Constructor, covered);
  }
  if (kindOf(type) === 'function') return (self, args) => absorb(self, apply(type, self, args));

  const parent: unknown = getPrototypeOf(type);
  // Node's emitter holds the host's listeners, whichever emitter the host has.
  const meetsHost = (link: Bag): unknown =>
    covered.has(link) || keptBy(link) || factoryMarksOf(link) || isNodeEmitter(link);
  if (!isConstructor(parent) || !chainOf(parent.prototype).some(meetsHost)) {
    return (self, args) => absorb(self, new type(...args));
  }
  return Object.isExtensible(type)
    ? onHost(type, parent, runnerOf(parent, covered))
    : (self, args) => absorb(self, withoutKeysOf(self, new type(...args)));
}

/**
 * A native class is built apart as a rule, but that would run again what it shares with the host. `super()` calls
 * whatever the class inherits from, so until that call the class inherits from a function that hands it the host.
 */
function onHost(type: Constructor, parent: Constructor, runParent: Step): Step {
  let host: Bag | undefined;
  function handOver(...args: unknown[]): Bag {
    const self = host!;
    restore();
    runParent(self, args);
    return self;
  }
  function restore(): void {
    host = undefined;
    setPrototypeOf(type, parent);
  }
  setPrototypeOf(handOver, parent);
  return (self, args) => {
    host = self;
    setPrototypeOf(type, handOver);
    try {
      keepingAccessors(self, () => absorb(self, new type(...args)));
    } finally {
      restore();
    }
  };
}

function withoutKeysOf(self: Bag, built: Bag): Bag {
  for (const key of Reflect.ownKeys(self)) Reflect.deleteProperty(built, key);
  return built;
}
