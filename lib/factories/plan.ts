// What `new` does for a class with class factories in its chain. construct/plan.ts has the same for any other class.
//
// A class factory's constructor is set-up that only `new` can run. So the layers are cut into groups at each factory.
// The class's own constructor runs the last group, and the factory base that a `super()` reaches runs the one beneath it.
import { SetUp } from '../construct/set-up';
import { publishedPlanOf } from '../interop/look-up';
import type { ClassRecord, ConstructorPlan, Layer, Plan, Step } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import { constructorOf, isFactoryResult, nearestConstructorIn } from '../layers/layer';
import { doNothing, inSequence, whileCalling } from '../layers/steps';
import type { Replan } from '../native/between';
import { isErrorOrArray, mappedBySuper, nativeParentOf, type NativeParent } from '../native/parent';
import { lateStepsOf, takeLateSteps } from '../native/shared-base';
import type { Constructor } from '../reflect/values';

interface Group {
  /** What its constructor builds first: the result of the factory beneath it, or the native parent. */
  base?: Constructor;
  layers: Layer[];
  /** Who runs it. The last group has none. */
  factoryBase?: ClassRecord;
}

export function planAcrossFactories(record: ClassRecord, replan?: Replan): Plan {
  const parent = nativeParentOf(record, replan);
  const groups = groupsAbove(parent);
  const setUp = new SetUp(record, parent);
  const steps = groups.map((group) => stepsOf(group, setUp));
  const ownSetUp = inSequence(steps.at(-1)!);

  const bodyAt = groups.findLastIndex(({ layers }) => layers.some(constructorOf));
  const body = nearestConstructorIn(parent.layers);
  const late = body && lateStepsOf(record, setUp.steps);
  // The set-up that is left runs before the nearest constructor, even if that is inside a factory's `super()`.
  const movesProperties = body && !late && bodyAt < groups.length - 1 && record.properties.size > 0;
  const during = movesProperties ? keepOwnArguments(steps.at(-1)!, parent.during) : parent.during;
  if (body) for (const later of steps.slice(bodyAt + 1)) steps[bodyAt].push(...later.splice(0));
  const bodyWithLateSteps = late ? takeLateSteps(steps[bodyAt], body, late) : body;
  const parts = groups.map(({ base, layers }, index): ConstructorPlan => ({
    base,
    toBase: mappedBySuper(layers),
    setUp: inSequence(steps[index]),
    body: index === bodyAt ? bodyWithLateSteps : undefined,
  }));
  if (body && !parts[0].toBase && isErrorOrArray(parent.type)) withholdArguments(parts.slice(0, bodyAt + 1));

  const inner = [...parent.inner];
  groups.forEach(({ factoryBase }, index) => {
    if (!factoryBase) return;
    inner[factoryBase.factories] = parts[index];
    factoryBase.hasWork ||= hasWork(parts[index]);
  });
  const top = parts.at(-1)!;
  // Spelled out, since V8 is slow at a spread that is followed by more fields.
  return {
    base: top.base,
    toBase: top.toBase,
    setUp: top.setUp,
    body: top.body,
    steps: setUp.steps,
    nearest: body ?? parent.callable,
    inner,
    bodyRunsIn: body && groups[bodyAt].factoryBase,
    ownSetUp,
    native: parent.type,
    late,
    replacements: parent.replacements,
    during,
  };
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

function stepsOf({ layers, factoryBase }: Group, setUp: SetUp): Step[] {
  if (!factoryBase) return setUp.takeLast(layers);
  setUp.add(layers);
  // The factory bases of some older copies of the package run no set-up, which then waits for the next group.
  return publishedPlanOf(factoryBase.prototype) ? setUp.take() : [];
}

/** A class factory may pass other arguments to its `super()`, or none. These steps still get those of `new`. */
function keepOwnArguments(steps: Step[], inner: Plan['during']): Plan['during'] {
  if (steps.length === 0) return inner;
  const all = inSequence(steps.splice(0));
  const current: { value?: unknown[] } = {};
  steps.push((self, args) => all(self, current.value ?? args));
  return (construct) => whileCalling(inner ? inner(construct) : construct, current, (args) => args);
}

/** `parts` end on the one with the constructor. A factory in between that names or changes the arguments decides. */
function withholdArguments(parts: ConstructorPlan[]): void {
  const [lowest, ...above] = parts;
  const withBody = parts.at(-1)!;
  if (lowest === withBody) lowest.toBase = () => [];
  else if (!withBody.toBase && above.every(({ base }) => base!.length === 0)) {
    let given: unknown[] = [];
    withBody.toBase = (args) => (given = args);
    lowest.toBase = (args) => {
      const arePassedOn = args.length === given.length && args.every((each, index) => Object.is(each, given[index]));
      given = [];
      return arePassedOn ? [] : args;
    };
  }
}
