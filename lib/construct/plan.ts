// Reads the layers into what `new` does:
//
// 1. A parent that needs `new` builds the object.
// 2. Each layer's set-up runs once, weakest first.
// 3. The nearest constructor runs.
//
// A class factory's constructor is set-up that only `new` can run. So the list is cut at each factory into phases: the
// class's constructor runs the last one, and the link that a factory's `super()` calls runs the one beneath it.
import { nearestLineage } from '../model/ancestry';
import { NOTHING } from '../model/blueprint';
import {
  constructorOf,
  nearestConstructing,
  type Layer,
  type LayerId,
  type SpecLayer,
  type Step,
} from '../model/layer';
import { keptBy, type Lineage } from '../model/lineage';
import { replanBeneath, type Beneath, type Replan, type Replanned } from '../native/between';
import type { Covered } from '../native/mixin';
import { lateStepsOf, takeLateSteps, type LateSteps } from '../native/shared-base';
import { callsByHand, isBuiltIn } from '../reflect/source';
import type { Constructor, Key, Method } from '../reflect/values';
import { cover, initialiserStep } from './initialisers';
import { propertyStep } from './properties';
import { doNothing, inSequence, type Steps } from '../model/steps';

type Arguments = unknown[];

const NO_STEPS: Steps = new Map();

/** What one constructor does. Created ancestors are folded in, so a chain of any depth costs no more calls. */
export interface Phase {
  /** The class that builds the object, and how its arguments differ. */
  base?: Constructor;
  toBase?: (args: Arguments) => Arguments;
  setUp: Step;
  body?: Method;
}

export interface Plan extends Phase {
  /** The phases beneath class factories, by the `factories` of the link that runs each. */
  inner: Phase[];
  /** What `Made.call(this)` runs. */
  nearest?: Method;
  /** All set-up, whoever runs it. */
  steps: Steps;
  late?: LateSteps;
  checkAfterSetUp?: Step;
  replacements?: Beneath<Phase>['replacements'];
  during?: Replanned<Phase>['during'];

  // The rest is read only by construct/release-1.0.ts.
  /** The link beneath which the nearest constructor stands, if any does. */
  finisher?: Lineage;
  /** The nearest ancestor that needs `new`, not counting class factories. */
  native?: Constructor;
  /** The set-up that stands above the last class factory. */
  ownSetUp: Step;
}

/** The layers above a class that needs `new`, up to the next class factory. */
interface Stretch {
  base?: Constructor;
  layers: Layer[];
  link?: Lineage;
}

export function planOf(lineage: Lineage, replan?: Replan<Phase>): Plan {
  const layers = [...lineage.layers.values()];
  if (lineage.properties.size === 0 && layers.every(hasNoSetUp)) return bodyAlone(nearestIn(layers));
  const stretches = stretchesOf(layers);
  const native = stretches[0].base;
  const steps: Steps = new Map();
  const replanned = native && replan && replanBeneath(lineage, native, propertyStep, replan);
  const beneath: Beneath<Phase> | undefined = replanned ?? (native && planKeptBy(native.prototype));
  const setUps = setUpsOf(lineage, stretches, steps, beneath ?? (keptBy(native?.prototype) as Beneath<Phase>));
  if (replanned) setUps[0].unshift(replanned.afterwards);
  const ownSetUp = inSequence(setUps.at(-1)!);

  const bodyAt = stretches.findLastIndex((stretch) => stretch.layers.some(constructorOf));
  const body = bodyAt < 0 ? undefined : nearestIn(stretches[bodyAt].layers);
  // The set-up that is left runs before the nearest constructor, even if that is inside a factory's `super()`.
  if (body) for (const later of setUps.slice(bodyAt + 1)) setUps[bodyAt].push(...later.splice(0));
  const late = body && lateStepsOf(lineage, steps);
  const bodyWithLate = late ? takeLateSteps(setUps[bodyAt], body, late) : body;
  const phases = stretches.map(({ base, layers }, index): Phase => ({
    base,
    toBase: mappingOf(layers),
    setUp: inSequence(setUps[index]),
    body: index === bodyAt ? bodyWithLate : undefined,
  }));
  if (body && !phases[0].toBase && isErrorOrArray(native)) withholdArguments(phases.slice(0, bodyAt + 1));

  const inner = [...(beneath?.inner ?? [])];
  stretches.forEach(({ link }, index) => {
    if (!link) return;
    inner[link.factories] = phases[index];
    link.hasWork ||= !isIdle(phases[index]);
  });
  const nearest = body ?? (lineage.standIn && compiledBaseIn(layers));
  const top = phases.at(-1)!;
  const finisher = body ? stretches[bodyAt].link : undefined;
  // Spelled out, since V8 is slow at a spread that is followed by more fields.
  return {
    base: top.base,
    toBase: top.toBase,
    setUp: top.setUp,
    body: top.body,
    inner,
    finisher,
    nearest,
    native,
    steps,
    ownSetUp,
    late,
    replacements: beneath?.replacements ?? NOTHING,
    during: replanned?.during,
  };
}

function hasNoSetUp(layer: Layer): boolean {
  return layer.kind === 'spec' || (layer.kind === 'holder' && (layer.top?.kind ?? 'function') === 'function');
}

/** What the rest of `planOf` comes to for most classes. */
function bodyAlone(body: Method | undefined): Plan {
  return {
    setUp: doNothing,
    body,
    inner: [],
    nearest: body,
    steps: NO_STEPS,
    ownSetUp: doNothing,
    replacements: NOTHING,
  };
}

export function isIdle({ toBase, setUp, body }: Phase): boolean {
  return !toBase && setUp === doNothing && !body;
}

export function planKeptBy(object: object): Plan | undefined {
  return (keptBy(object) as { plan?: Plan } | undefined)?.plan;
}

function nearestIn(layers: Layer[]): Method | undefined {
  const layer = nearestConstructing(layers);
  return layer && constructorOf(layer);
}

/** A compiled class that is built with `new` here can still be called, by a subclass that does not build it. */
function compiledBaseIn(layers: Layer[]): Method | undefined {
  const layer = nearestConstructing(layers);
  return layer?.kind === 'holder' && layer.top!.kind === 'compiled' ? layer.top!.type : undefined;
}

/** What is beneath a native class is left out, since its `super()` runs all of that. */
function stretchesOf(layers: Layer[]): Stretch[] {
  let stretches: Stretch[] = [{ layers: [] }];
  layers.forEach((layer, index) => {
    const top = layer.kind === 'holder' && layer.role === 'ancestor' ? layer.top : undefined;
    if (top?.kind === 'factory') {
      stretches.at(-1)!.link = nearestLineage(top.type.prototype);
      stretches.push({ base: top.type, layers: [] });
    } else if (top?.kind === 'native' || (top?.kind === 'compiled' && !isCalledByHand(layers.slice(index + 1)))) {
      stretches = [{ base: top.type, layers: [] }];
    } else stretches.at(-1)!.layers.push(layer);
  });
  return stretches;
}

/** Under pixl-class a compiled class could be a parent, since `Parent.call(this)` works on it. It must not run twice. */
function isCalledByHand(above: Layer[]): boolean {
  const next = above.find(constructorOf);
  return !!next && callsByHand(constructorOf(next)!);
}

/** The steps of each stretch. `steps` gets them all, with those that a native ancestor runs. */
function setUpsOf(
  { layers, properties }: Lineage,
  stretches: Stretch[],
  steps: Steps,
  built?: Beneath<Phase>,
): Step[][] {
  const covered: Covered = new Set();
  for (const layer of layers.values()) if (layer.role === 'ancestor') covered.add(layer.id).add(constructorOf(layer));
  const lateBases = stretches
    .flatMap((stretch) => stretch.layers)
    .filter((layer) => layer.role === 'ancestor' && (layer.kind === 'holder' || constructorOf(layer)))
    .map((layer) => (layer as SpecLayer).holder);
  built?.steps.forEach((step, id) => {
    const layer = layers.get(id as LayerId);
    if (layer?.kind !== 'initialiser') return;
    steps.set(id, step);
    cover(layer, covered);
  });

  const pending: Step[] = [];
  function define(key: Key): void {
    if (steps.has(key) || !properties.has(key)) return;
    const step = propertyStep(key, properties.get(key)!.item);
    steps.set(key, step);
    if (built?.steps.get(key) !== step) pending.push(step);
  }
  function initialise(layer: Layer): void {
    const step = layer.kind === 'initialiser' && !steps.has(layer.id) && initialiserStep(layer, covered, lateBases);
    if (step) pending.push(steps.set(layer.id, step).get(layer.id)!);
  }

  // The emitter's constructor goes first, since any other may add a listener.
  for (const layer of layers.values()) if (layer.role === 'emitter') initialise(layer);
  return stretches.map(({ layers, link }) => {
    for (const layer of layers) {
      // A property that overrides another takes that one's place.
      layer.propertyKeys?.forEach(define);
      if (layer.role === 'mixin') initialise(layer);
    }
    if (!link) for (const key of properties.keys()) define(key);
    // A link that release 1.0.0 made runs no set-up of its own.
    return link && !planKeptBy(link.prototype) ? [] : pending.splice(0);
  });
}

/** The `__super` functions on the way down to the base, as one. */
function mappingOf(layers: Layer[]): Phase['toBase'] {
  const mapping = layers.filter(
    (layer): layer is SpecLayer => layer.kind === 'spec' && layer.role === 'ancestor' && !!layer.superArguments,
  );
  if (mapping.length === 0) return undefined;
  return (args) => mapping.reduceRight((mapped, layer) => layer.superArguments!(mapped), args);
}

/** Under pixl-class `Error` and `Array` never saw a constructor's arguments, which would now be a message or elements. */
function isErrorOrArray(native: Constructor | undefined): boolean {
  return !!native && /^Array$|Error$/.test(native.name) && isBuiltIn(native);
}

/** `phases` end on the one with the constructor. A factory in between that names or changes the arguments decides. */
function withholdArguments(phases: Phase[]): void {
  const [lowest, ...above] = phases;
  const withBody = phases.at(-1)!;
  if (lowest === withBody) lowest.toBase = () => [];
  else if (!withBody.toBase && above.every(({ base }) => base!.length === 0)) {
    let given: Arguments = [];
    withBody.toBase = (args) => (given = args);
    lowest.toBase = (args) => {
      const arePassedOn = args.length === given.length && args.every((each, index) => Object.is(each, given[index]));
      given = [];
      return arePassedOn ? [] : args;
    };
  }
}
