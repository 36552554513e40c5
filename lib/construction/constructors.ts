// The functions that `new` calls, from the cheapest to the most general. Each is a closure over constants, which is what
// lets the engine inline it when many classes share its code.
import { nearestLineage, type Lineage } from '../lineage';
import { apply } from '../reflect/members';
import { isHolder, isKey, type Bag, type Constructor, type Method } from '../reflect/values';
import { hostOf } from './borrowing';
import { withholdsArguments, type Plan } from './plan';

/** Throws if the class of this instance or prototype is still abstract. */
export type Guard = (target: object) => void;

/** Nothing runs before the body. */
export function plainConstructor(body: Method | undefined, isOwn: boolean): Method {
  if (!body) return function () {};
  if (isOwn) {
    return function (...args) {
      return apply(body, this, args);
    };
  }
  // As in pixl-class, what an inherited constructor returns is dropped.
  return function (...args) {
    apply(body, this, args);
  };
}

/** Initialisers, properties or a check for abstract methods come first. */
export function preparingConstructor(lineage: Lineage, body: Method, guard: Guard): Method {
  const { prepare, steps } = lineage;
  const general: Method = function (...args) {
    // A bundler may drop strict mode, and a call without `new` then gets the global object.
    if (!this || this === globalThis) return new lineage.made(...args);
    if (new.target && hostOf(new.target)) return runOn(hostOf(new.target)!, body, ...args);
    guard(this);
    if (new.target) prepare(this, args);
    else catchUp(lineage, this, args);
    return apply(body, this, args);
  };
  if ([...steps.keys()].some(isKey)) return general;
  // Only properties read the arguments. Without them the engine builds no array, which halves the cost of `new`.
  return function (...args) {
    if (!new.target) return apply(general, this, args);
    if (hostOf(new.target)) return runOn(hostOf(new.target)!, body, ...args);
    guard(this);
    prepare(this, []);
    return apply(body, this, args);
  };
}

/** An ancestor needs `new`. */
export function buildingConstructor(lineage: Lineage, called: Method, guard: Guard): Method {
  const { base, toBase, body, prepare, finisher } = lineage;
  const withoutArguments = withholdsArguments(lineage);
  return function (...args) {
    if (!new.target) return apply(called, this, args);
    if (hostOf(new.target)) return runOn(hostOf(new.target)!, body, ...args);
    guard(new.target.prototype);
    const self = Reflect.construct(base!, withoutArguments ? [] : (toBase?.(args) ?? args), new.target);
    if (finisher) return self;
    prepare(self, args);
    const result: unknown = body && apply(body, self, args);
    return lineage.blueprint!.construct && isHolder(result) ? result : self;
  };
}

/** Beneath a class factory. It finishes the instance only for a class that has no constructor of its own above. */
export function linkConstructor(link: Lineage): Method {
  const { base, toBase, body } = link;
  const withoutArguments = withholdsArguments(link);
  return function (...args) {
    // A factory compiled to ES5 calls it without `new`, and takes the result as its `this`.
    const target = (new.target ?? this.constructor) as Constructor;
    const self: Bag = base ? Reflect.construct(base, withoutArguments ? [] : (toBase?.(args) ?? args), target) : this;
    for (let plan: Plan | undefined = nearestLineage(self); plan; plan = plan.beneath) {
      if (plan.finisher !== link) continue;
      plan.prepare(self, args);
      apply(body!, self, args);
    }
    return self;
  };
}

function runOn(host: Bag, body: Method | undefined, ...args: unknown[]): Bag {
  if (body) apply(body, host, args);
  return host;
}

/** For `Made.call(self)`: runs the steps that building `self` has not. Instances keep no record, so their class tells. */
function catchUp(lineage: Lineage, self: Bag, args: unknown[]): void {
  const nearest = nearestLineage(self);
  if (nearest === lineage) lineage.steps.forEach((step) => step(self, args));
  else if (!(self instanceof lineage.made)) {
    lineage.steps.forEach((step, id) => nearest?.steps.has(id) || step(self, args));
  }
}
