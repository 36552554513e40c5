// Reads the layers into what `new` does:
//
// 1. A parent that needs `new` builds the object.
// 2. Each layer's set-up runs once, weakest first.
// 3. The nearest constructor runs.
//
// A class factory's constructor is set-up that only `new` can run. So the layers are cut into groups at each factory.
// The class's own constructor runs the last group, and the factory base that a `super()` reaches runs the one beneath it.
// Most classes have one group.
import { publishedPlanOf } from '../interop/look-up';
import { argumentsAsInOldRelease, olderOrderOf, type OlderOrder } from '../interop/older-orders';
import type { ClassRecord, ConstructorPlan, Layer, Plan, Step } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import { constructorOf, isFactoryResult, nearestConstructorIn } from '../layers/layer';
import { doNothing, inSequence, notingArguments } from '../layers/steps';
import { withPlansBeneath, type Replan } from '../native/between';
import { keepArgumentsFromBuiltIn } from '../native/built-in';
import { mappedBySuper, nativeParentOf, type NativeParent } from '../native/parent';
import { lateStepsOf, takeLateSteps } from '../native/shared-base';
import { NONE, NOTHING, type Constructor, type Method } from '../reflect/values';
import { SetUp } from './set-up';

interface Group {
  /** What its constructor builds first: the result of the factory beneath it, or the native parent. */
  base?: Constructor;
  layers: Layer[];
  /** Who runs it. The last group has none. */
  factoryBase?: ClassRecord;
}

export function planOf(record: ClassRecord, replan?: Replan): Plan {
  if (!needsSetUp(record)) return planWithBodyOnly(nearestConstructorIn(record.layers.values()));
  const parent = nativeParentOf(record, replan);
  const plan = planOver(parent, record);
  const older = olderOrderOf(record, plan, !!(plan.late ?? parent.afterwards));
  return older ? planOver(nativeParentOf(record, replan, true), record, older) : plan;
}

function needsSetUp({ properties, layers }: ClassRecord): boolean {
  for (const layer of layers.values()) {
    const isPlain = layer.kind === 'spec' || (layer.kind === 'holder' && (!layer.top || layer.top.kind === 'function'));
    if (!isPlain) return true;
  }
  return properties.size > 0;
}

/** What the plan of most classes comes to. */
function planWithBodyOnly(body: Method | undefined): Plan {
  return { setUp: doNothing, body, steps: NOTHING, nearest: body, inner: NONE, replacements: NOTHING };
}

function planOver(parent: NativeParent, record: ClassRecord, older?: OlderOrder): Plan {
  const groups = groupsAbove(parent);
  const setUp = new SetUp(record, parent);
  const steps = groups.map((group) => stepsOf(group, setUp, older));
  const ownSetUp = groups.length > 1 || parent.type ? inSequence(steps.at(-1)!) : undefined;

  const bodyAt = groups.findLastIndex(({ layers }) => layers.some(constructorOf));
  const body = nearestConstructorIn(parent.layers);
  const late = body && !older ? lateStepsOf(record, setUp.steps) : undefined;
  // The set-up that is left runs before the nearest constructor, even if that is inside a factory's `super()`.
  const movesProperties = body && !late && bodyAt < groups.length - 1 && record.properties.size > 0;
  const during = movesProperties ? keepOwnArguments(record, steps.at(-1)!, parent.during) : parent.during;
  if (body) for (const later of steps.slice(bodyAt + 1)) steps[bodyAt].push(...later.splice(0));
  const bodyWithLateSteps = body && late ? takeLateSteps(steps[bodyAt], body, late) : body;
  const parts = groups.map(({ base, layers }, index): ConstructorPlan => ({
    base,
    toBase: base || groups.length > 1 ? mappedBySuper(layers) : undefined,
    setUp: inSequence(steps[index]),
    body: index === bodyAt ? bodyWithLateSteps : undefined,
  }));
  if (parent.type) keepArgumentsFromBuiltIn(record, parent.type, parts, bodyAt);

  const inner: ConstructorPlan[] = [];
  groups.forEach(({ factoryBase }, index) => {
    if (!factoryBase) return;
    inner[factoryBase.factories] = parts[index];
    factoryBase.hasWork ||= hasWork(parts[index]);
  });
  const top = parts.at(-1)!;
  // Spelled out, since V8 is slow at a spread that is followed by more fields.
  return withPlansBeneath(parent, {
    base: top.base,
    toBase: top.toBase,
    setUp: top.setUp,
    body: top.body,
    steps: setUp.steps,
    nearest: body ?? parent.callable,
    inner: groups.length > 1 ? inner : NONE,
    bodyRunsIn: body && groups[bodyAt].factoryBase,
    ownSetUp,
    native: parent.type,
    late,
    replacements: NOTHING,
    during,
  });
}

export function hasWork({ toBase, setUp, body }: ConstructorPlan): boolean {
  return !!toBase || setUp !== doNothing || !!body;
}

function groupsAbove({ type, layers }: NativeParent): Group[] {
  const groups: Group[] = [{ base: type, layers: [] }];
  for (const layer of layers) {
    const last = groups.at(-1)!;
    if (isFactoryResult(layer)) {
      last.factoryBase = nearestRecord(layer.top.type.prototype);
      groups.push({ base: layer.top.type, layers: [] });
    } else last.layers.push(layer);
  }
  return groups;
}

function stepsOf({ layers, factoryBase }: Group, setUp: SetUp, older?: OlderOrder): Step[] {
  if (!factoryBase) return setUp.takeLast(layers);
  setUp.add(layers);
  // The factory bases of release 1.0.0 run no set-up, which then waits for the next group.
  return older !== '1.0.0' && publishedPlanOf(factoryBase.prototype) ? setUp.take() : [];
}

/** A class factory may pass other arguments to its `super()`, or none. These steps still get those of `new`. */
function keepOwnArguments(record: ClassRecord, steps: Step[], inner: Plan['during']): Plan['during'] {
  if (steps.length === 0) return inner;
  const all = inSequence(steps.splice(0));
  const choose = argumentsAsInOldRelease(record);
  const current: { value?: unknown[] } = {};
  steps.push((self, passed) => all(self, choose(current.value, passed)));
  return notingArguments(inner, current);
}
