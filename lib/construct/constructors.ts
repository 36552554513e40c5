// The functions that `new` calls: the general one, and what is left of it when a plan has less to do. Each is a closure
// over constants, which is what lets the engine inline it when many classes share its code.
import { nearestLineage } from '../model/ancestry';
import type { Step } from '../model/layer';
import type { Lineage } from '../model/lineage';
import { replacementsOf } from '../native/between';
import { takeLateSteps } from '../native/shared-base';
import { apply } from '../reflect/members';
import { takesParentResult } from '../reflect/source';
import { isHolder, isKey, type Bag, type Method } from '../reflect/values';
import type { Plan } from './plan';
import { doNothing } from '../model/steps';
import { isError, standInOf } from './target';

/** Throws if the class of this instance or prototype is still abstract. */
export type AbstractCheck = (target: object) => void;

/** `adopted` is a `function` constructor, which is itself the class where nothing must run before it. */
export function constructorFor(lineage: Lineage, plan: Plan, check: AbstractCheck, adopted?: Method): Method {
  // As in pixl-class, what an inherited constructor returns is dropped.
  const isOwn = !!lineage.blueprint!.construct;
  const body = (isOwn ? plan.body : withoutResult(plan.body)) ?? doNothing;
  if (!plan.base && plan.setUp === doNothing && check === doNothing && !plan.late) return adopted ?? bodyOnly(body);
  const called = calledWithoutNew(lineage, plan, check);
  if (plan.base) return general(lineage, plan, body, check, called);
  return [...plan.steps.keys()].some(isKey)
    ? withoutBase(lineage, plan, body, check, called)
    : withoutProperties(plan, body, check, called);
}

function general(
  lineage: Lineage,
  { base, toBase, setUp, during }: Plan,
  body: Method,
  check: AbstractCheck,
  called: Method,
): Method {
  const standIn = standInOf(lineage, base!);
  const retakesStack = isError(base!);
  function buildOnce(target: Method, ...args: unknown[]): unknown {
    const isDirect = target === made;
    const replacement = !isDirect && replacementsOf(target.prototype)?.get(lineage);
    if (replacement) return replacement.construct(target, args);
    check(target.prototype);
    const self: Bag = Reflect.construct(base!, toBase ? toBase(args) : args, isDirect && standIn ? standIn : target);
    if (retakesStack && isDirect) Error.captureStackTrace?.(self, made);
    setUp(self, args);
    const result: unknown = apply(body, self, args);
    return isHolder(result) ? result : self;
  }
  const build = during ? during(buildOnce) : buildOnce;
  const isBare = !!standIn && !during && !toBase && !retakesStack && setUp === doNothing && check === doNothing;
  // Where each list of the arguments is only passed on, the engine builds no array. That halves the cost of `new`.
  const buildBare = (...args: unknown[]): Bag => Reflect.construct(base!, args, standIn);
  const runBody = (self: Bag, ...args: unknown[]): unknown => apply(body, self, args);
  const made: Method = unnamed(function (...args) {
    if (!new.target) return called.call(this, ...args);
    if (!isBare || new.target !== made) return build(new.target, ...args);
    const self = buildBare(...args);
    const result = runBody(self, ...args);
    return isHolder(result) ? result : self;
  });
  return made;
}

function withoutBase(lineage: Lineage, { setUp }: Plan, body: Method, check: AbstractCheck, called: Method): Method {
  const made: Method = unnamed(function (...args) {
    if (!new.target) return apply(called, this, args);
    const replacement = new.target !== made && replacementsOf(this)?.get(lineage);
    if (replacement) return replacement.construct(new.target, args);
    check(this);
    setUp(this, args);
    return apply(body, this, args);
  });
  return made;
}

/** Only properties read the arguments. Without them the engine builds no array, which halves the cost of `new`. */
function withoutProperties({ setUp }: Plan, body: Method, check: AbstractCheck, called: Method): Method {
  return function (...args) {
    if (!new.target) return apply(called, this, args);
    check(this);
    setUp(this, []);
    return apply(body, this, args);
  };
}

function bodyOnly(body: Method): Method {
  if (body === doNothing) return function () {};
  return function (...args) {
    return apply(body, this, args);
  };
}

function withoutResult(body: Method | undefined): Method | undefined {
  return (
    body &&
    function (...args) {
      apply(body, this, args);
    }
  );
}

/** Keeps a function from being named after its variable. */
function unnamed(construct: Method): Method {
  return construct;
}

/** `Made.call(self)` runs the set-up that `self` has not had. Instances keep no record, so their class tells. */
function calledWithoutNew(lineage: Lineage, plan: Plan, check: AbstractCheck): Method {
  const { base, steps, nearest, checkAfterSetUp = doNothing } = plan;
  const body = (lineage.blueprint!.construct ? nearest : withoutResult(nearest)) ?? doNothing;
  const whole = withSteps(plan, [...steps.values(), checkAfterSetUp], body);
  return function (...args) {
    // A bundler may drop strict mode, and a call without `new` then gets the global object.
    if (!this || this === globalThis) return new lineage.made(...args);
    const host = nearestLineage(this);
    if (host === lineage && base && takesParentResult(this.constructor)) {
      return Reflect.construct(lineage.made, args, this.constructor);
    }
    check(this);
    if (host === lineage) return apply(whole, this, args);
    if (this instanceof lineage.made) {
      return replacementsOf(this)?.get(lineage)?.call(this, args) ? undefined : apply(body, this, args);
    }
    const missing = [...steps].flatMap(([id, step]) => (hasHad(host, id) ? [] : step));
    return apply(withSteps(plan, missing, body), this, args);
  };
}

export function withSteps({ late }: Plan, steps: Step[], body: Method): Method {
  const last = late ? takeLateSteps(steps, body, late) : body;
  return function (...args) {
    for (const step of steps) step(this, args);
    return apply(last, this, args);
  };
}

function hasHad(host: Lineage | undefined, id: unknown): boolean {
  const role = host?.layers.get(id as object)?.role;
  return isKey(id) ? !!host?.properties.has(id) : role === 'mixin' || role === 'emitter';
}
