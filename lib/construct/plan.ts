// Reads the layers into what `new` does:
//
// 1. A parent that needs `new` builds the object.
// 2. Each layer's set-up runs once, weakest first.
// 3. The nearest constructor runs.
import type { ClassRecord, Plan } from '../interop/record';
import { nearestConstructorIn } from '../layers/layer';
import { doNothing, inSequence } from '../layers/steps';
import type { Replan } from '../native/between';
import { argumentsForParent, nativeParentOf } from '../native/parent';
import { lateStepsOf, takeLateSteps } from '../native/shared-base';
import { NONE, NOTHING, type Method } from '../reflect/values';
import { SetUp } from './set-up';

export function planOf(record: ClassRecord, replan: Replan): Plan {
  if (!needsSetUp(record)) return planWithBodyOnly(nearestConstructorIn(record.layers.values()));
  const parent = nativeParentOf(record, replan);
  const setUp = new SetUp(record, parent);
  const steps = setUp.takeLast(parent.layers);
  const body = nearestConstructorIn(parent.layers);
  const late = body && lateStepsOf(record, setUp.steps);
  const bodyWithLateSteps = late ? takeLateSteps(steps, body, late) : body;
  return {
    base: parent.type,
    toBase: argumentsForParent(parent, body),
    setUp: inSequence(steps),
    body: bodyWithLateSteps,
    steps: setUp.steps,
    nearest: body ?? parent.callable,
    inner: NONE,
    native: parent.type,
    late,
    replacements: parent.replacements,
    during: parent.during,
  };
}

/** What the plan of most classes comes to. */
function planWithBodyOnly(body: Method | undefined): Plan {
  return { setUp: doNothing, body, steps: NOTHING, nearest: body, inner: NONE, replacements: NOTHING };
}

function needsSetUp({ properties, layers }: ClassRecord): boolean {
  for (const layer of layers.values()) {
    const isPlain = layer.kind === 'spec' || (layer.kind === 'holder' && (!layer.top || layer.top.kind === 'function'));
    if (!isPlain) return true;
  }
  return properties.size > 0;
}
