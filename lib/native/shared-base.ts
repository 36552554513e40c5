// A native mixin expects its base to have run by the end of `super()`:
//
//   const Pump = create({ __construct(litres) { this.rating = { litres }; } });
//   class Capped extends Pump { cap = this.rating.litres; }
//   create({ __parent: Pump, mixins: [Capped] });
//
// So where the class inherits its constructor, the mixin leaves its turn, and that constructor runs inside its `super()`.
import type { ClassRecord, LateStep, Step, Steps } from '../interop/record';
import { nearestConstructing } from '../layers/layer';
import { apply } from '../reflect/members';
import type { Key, Method } from '../reflect/values';
import type { StepOverBase } from './mixin';

type LateSteps = ReadonlyMap<Step, LateStep>;

/** The steps of such mixins, and of the layers that extend them. */
export function lateStepsOf({ layers, properties }: ClassRecord, steps: Steps): LateSteps | undefined {
  if (![...steps.values()].some(isOverBase)) return undefined;
  const all = [...layers.values()];
  const above = all.slice(all.indexOf(nearestConstructing(all)!) + 1);
  const declaredAbove = (index: number): Key[] =>
    [...properties.keys()].filter((key) => above.slice(index).some(({ id }) => id === properties.get(key)!.from));

  const late = new Map<Step, LateStep>();
  const mixins: Method[] = [];
  above.forEach((layer, index) => {
    const step = steps.get(layer.id);
    if (layer.kind === 'initialiser' && isOverBase(step)) {
      const stronger = declaredAbove(index);
      late.set(step, (self, _args, runBase) => step.around(self, runBase, stronger));
      mixins.push(layer.id);
    } else if (layer.kind === 'spec' && mixins.some((mixin) => layer.holder instanceof mixin)) {
      for (const id of [...(layer.propertyKeys ?? []), layer.construct]) {
        const own = steps.get(id);
        if (own) late.set(own, afterBase(own));
      }
    }
  });
  return late;
}

function isOverBase(step: Step | undefined): step is StepOverBase {
  return !!step && 'around' in step;
}

function afterBase(step: Step): LateStep {
  return (self, args, runBase) => {
    runBase();
    step(self, args);
  };
}

/** Takes the late steps out of `steps`, and returns `body` with them around it. */
export function takeLateSteps(steps: Step[], body: Method, late: LateSteps): Method {
  const first = steps.findIndex((step) => isOverBase(step) && late.has(step));
  let outermost = body;
  for (const step of first < 0 ? [] : steps.splice(first)) {
    const [run, inner] = [late.get(step), outermost];
    if (!run) steps.push(step);
    else {
      outermost = function (...args) {
        run(this, args, () => apply(inner, this, args));
      };
    }
  }
  return outermost;
}
