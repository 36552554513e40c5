// The constructor of a link: what `super()` reaches in a class factory.
import type { Lineage } from '../model/lineage';
import { isWrittenAsClass } from '../reflect/kinds';
import { apply, getPrototypeOf, staticChainOf } from '../reflect/members';
import type { Bag, Constructor, Method } from '../reflect/values';
import { planKeptBy, type Plan } from './plan';
import { phaseUnderOld } from './release-1.0';

export function linkConstructor(link: Lineage, own: Plan): Method {
  // A factory compiled to ES5 calls it without `new`, and takes the result as its `this`.
  return function (...args) {
    return own.base || link.hasWork ? runPhase(link, own, new.target ?? this.constructor, this, args) : this;
  };
}

/** The class being built may have changed what there is to do here, so it asks that one. */
function runPhase(link: Lineage, own: Plan, target: Method, blank: Bag, args: unknown[]): Bag {
  const plan = planKeptBy(blank);
  const { toBase, setUp, body } = plan ? (plan.inner[link.factories] ?? own) : phaseUnderOld(blank, link, own);
  const self: Bag = own.base ? Reflect.construct(own.base, toBase ? toBase(args) : args, target) : blank;
  setUp(self, args);
  if (body) apply(body, self, args);
  return self;
}

/**
 * `new` on a `function` makes an object even where the base is to make the real one, and V8 then gives each instance a
 * hidden class of its own. A derived class makes none, so a factory's native class gets one for its `super()`.
 */
export function deriveBeneath(applied: Constructor, link: Lineage): void {
  const own = planKeptBy(link.prototype)!;
  const { base } = own;
  const lowest: unknown = staticChainOf(applied, link.made).find((type) => getPrototypeOf(type) === link.made);
  if (!base || !isWrittenAsClass(lowest)) return;
  class Derived extends link.made {
    // @ts-expect-error -- it returns what the base makes, in place of calling `super`
    constructor(...args: unknown[]) {
      const target = new.target as Constructor;
      return link.hasWork
        ? runPhase(link, own, target, target.prototype, args)
        : Reflect.construct(base!, args, target);
    }
  }
  // A frozen class stays as it is.
  Reflect.setPrototypeOf(lowest as Constructor, Derived);
}
