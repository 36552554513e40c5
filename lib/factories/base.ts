// A factory base: the hidden class that a class factory is given, and so what its `super()` reaches.
import { assemble, checkDepth } from '../construct/assemble';
import { hasWork, planOf } from '../construct/plan';
import type { Fail } from '../errors';
import { planUnderOldClass } from '../interop/for-1.0';
import { publishedPlanOf } from '../interop/look-up';
import type { ClassRecord, Plan } from '../interop/record';
import { isWrittenAsClass } from '../reflect/kinds';
import { apply, getPrototypeOf, staticChainOf } from '../reflect/members';
import type { Bag, Constructor, Method } from '../reflect/values';

export function finishFactoryBase(factoryBase: ClassRecord, fail: Fail): Constructor {
  factoryBase.factories += 1;
  checkDepth(factoryBase, fail);
  const plan = planOf(factoryBase);
  factoryBase.hasWork = hasWork(plan);
  return assemble(constructorOfBase(factoryBase, plan), factoryBase, plan);
}

function constructorOfBase(factoryBase: ClassRecord, own: Plan): Method {
  // A factory compiled to ES5 calls it without `new`, and takes the result as its `this`.
  return function (...args) {
    return own.base || factoryBase.hasWork ? run(factoryBase, own, new.target ?? this.constructor, this, args) : this;
  };
}

/** The class being built may have changed what there is to do here, so this asks that one. */
function run(factoryBase: ClassRecord, own: Plan, target: Method, blank: Bag, args: unknown[]): Bag {
  const plan = publishedPlanOf(blank);
  const part = plan ? (plan.inner[factoryBase.factories] ?? own) : planUnderOldClass(blank, factoryBase, own);
  const { toBase, setUp, body } = part;
  const self: Bag = own.base ? Reflect.construct(own.base, toBase ? toBase(args) : args, target) : blank;
  setUp(self, args);
  if (body) apply(body, self, args);
  return self;
}

/**
 * `new` on a `function` makes an object even where the base is to make the real one, and V8 then gives each instance a
 * hidden class of its own. A derived class makes none, so a factory's native class gets one for its `super()`.
 */
export function deriveBeneath(applied: Constructor, factoryBase: ClassRecord): void {
  const own = publishedPlanOf(factoryBase.prototype)!;
  const { base } = own;
  const lowest: unknown = staticChainOf(applied, factoryBase.made).find(
    (type) => getPrototypeOf(type) === factoryBase.made,
  );
  if (!base || !isWrittenAsClass(lowest)) return;
  class Derived extends factoryBase.made {
    // @ts-expect-error -- it returns what the base makes, in place of calling `super`
    constructor(...args: unknown[]) {
      const target = new.target as Constructor;
      return factoryBase.hasWork
        ? run(factoryBase, own, target, target.prototype, args)
        : Reflect.construct(base!, args, target);
    }
  }
  // V8 leaves this class in dictionary mode, and its compiler then gives up on each caller of `super()`, again and again.
  // Starting a `for...in` makes the prototypes of an object fast.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the start of the loop matters
  for (const _key in Object.create(Derived)) break;
  // A frozen class stays as it is.
  Reflect.setPrototypeOf(lowest as Constructor, Derived);
}
