import type { Blueprint } from '../blueprint/blueprint';
import type { Draft } from '../draft';
import type { Fail } from '../errors';
import { nearestLineage, ownLineage } from '../lineage';
import { needsNew } from '../reflect/kinds';
import { isBuiltIn } from '../reflect/source';
import type { Constructor, Method } from '../reflect/values';
import { inSequence, type Step, type Steps } from './steps';

/**
 * How an instance comes to be. Created ancestors are folded in, so a chain of any depth makes one call to `base`, one
 * pass over the steps and one call to `body`.
 */
export class Plan {
  /** The nearest ancestor that must be built with `new`. */
  base?: Constructor;
  /** The same, not counting class factories. */
  native?: Constructor;
  /** The `__super` functions on the way down to `base`, as one. */
  toBase?: (args: unknown[]) => unknown[];
  /** The nearest `__construct`, or the parent if it is a plain function. */
  body?: Method;
  steps: Steps;
  /** The steps that building `base` has not done. */
  prepare: Step;
  /** The plan of a created class beneath `native`, which its `super()` will follow. */
  beneath?: Plan;
  /** The link that runs `prepare` and an inherited `body`, so that the factories above it find them done after `super()`. */
  finisher?: Plan;

  constructor(
    { base: parent, steps }: Draft,
    { construct, superArguments, fail }: Partial<Blueprint> & Pick<Blueprint, 'fail'>,
  ) {
    const { base, native, toBase, body, beneath, finisher } = inheritedPlan(parent);
    if (superArguments && !base) {
      fail('SUPER', '__super is given, but no parent needs new. Call Parent.call(this) in the constructor instead.');
    }
    this.base = base;
    this.native = native;
    this.toBase = superArguments ? mappingBy(superArguments, toBase, fail) : toBase;
    this.body = construct ?? body;
    this.beneath = beneath;
    this.finisher = construct ? undefined : finisher;

    // A mixin that shares an ancestor with the class brings a constructor that will run anyway.
    steps.delete(this.body);
    steps.delete(native);
    this.steps = steps;
    this.prepare = inSequence([...steps].filter(([id, step]) => !isDone(beneath, id, step)).map(([, step]) => step));
  }
}

function mappingBy(superArguments: Method, onward: Plan['toBase'], fail: Fail): Plan['toBase'] {
  return (args) => {
    const mapped: unknown = superArguments(...args);
    if (!Array.isArray(mapped)) fail('SUPER', "__super must return an array of the parent's arguments.");
    return onward ? onward(mapped) : mapped;
  };
}

/** A property is defined again if it was overridden; an initialiser never runs again. */
function isDone(beneath: Plan | undefined, id: unknown, step: Step): boolean {
  const done = beneath?.steps.get(id);
  return !!done && (done === step || typeof id === 'function');
}

function inheritedPlan(parent: Constructor | undefined): Partial<Plan> {
  if (!parent) return {};
  const nearest = nearestLineage(parent.prototype);
  if (ownLineage(parent.prototype)?.made === parent) return nearest!;
  if (nearest && !nearest.blueprint) {
    const { native, body, beneath, finisher } = nearest;
    return { base: parent, native, body, beneath, finisher: body && (finisher ?? nearest) };
  }
  if (needsNew(parent)) return { base: parent, native: parent, beneath: nearest };
  return { body: parent, base: nearest?.base, native: nearest?.native, beneath: nearest?.beneath };
}

/** Under pixl-class `Error` and `Array` never saw a constructor's arguments, which would now be a message or elements. */
export function withholdsArguments({ base, body, toBase }: Plan): boolean {
  return !!base && !!body && !toBase && isBuiltIn(base) && /^Array$|Error$/.test(base.name);
}
