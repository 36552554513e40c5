// A native class cannot be called on an object that exists. But `super()` calls whatever the class inherits from, and
// takes its result for `this`. So until that call, the class inherits from a function of ours.
import { apply, getPrototypeOf, namesakeOf, setPrototypeOf } from '../reflect/members';
import type { Bag, Constructor } from '../reflect/values';

/** Constructs a class, with `callSuper` in the place of its `super()`. */
type ConstructWithSuper = (args: unknown[], callSuper: (args: unknown[]) => Bag) => Bag;

/** The class must be extensible at each call of the result. */
export function swappingSuperclass(type: Constructor, superclass: Constructor): ConstructWithSuper {
  // Before `super()` the class may build another of its kind. Only `new.target` tells that call from ours.
  const OurCall = namesakeOf(type);
  let onSuper: (args: unknown[]) => Bag;

  function Swapped(this: Bag, ...args: unknown[]): unknown {
    const target: unknown = new.target ?? this.constructor;
    if (target === OurCall) return onSuper(args);
    return new.target ? Reflect.construct(superclass, args, new.target) : apply(superclass, this, args);
  }
  setPrototypeOf(Swapped, superclass).prototype = superclass.prototype;

  return (args, callSuper) => {
    const [outerSuperclass, outerOnSuper] = [getPrototypeOf(type), onSuper];
    onSuper = (superArgs) => {
      Reflect.setPrototypeOf(type, outerSuperclass);
      return callSuper(superArgs);
    };
    setPrototypeOf(type, Swapped);
    try {
      return Reflect.construct(type, args, OurCall);
    } finally {
      onSuper = outerOnSuper;
      Reflect.setPrototypeOf(type, outerSuperclass);
    }
  };
}
