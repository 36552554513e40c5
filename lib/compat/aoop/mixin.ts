import {
  allMembersOf,
  createClass,
  failureOf,
  findMember,
  isConstructor,
  isFunction,
  mismatch,
  putMember,
  type Bag,
} from '../../core';
import type { AnyClass, AnyFunction, Empty, Overlay } from '../../types/helpers';
import type { ShapeOf } from '../../types/instance';

type Leftmost<Classes, Done = Empty> = Classes extends readonly [infer First, ...infer Rest]
  ? Leftmost<Rest, Overlay<Done, ShapeOf<First>>>
  : Done;

export interface MixinFunction {
  <Classes extends (AnyClass | AnyFunction)[]>(...classes: Classes): new (...args: unknown[]) => Leftmost<Classes>;
  new <Classes extends (AnyClass | AnyFunction)[]>(...classes: Classes): new (...args: unknown[]) => Leftmost<Classes>;
}

/**
 * A class with the methods of all the given ones, where the leftmost wins. Their constructors do not run: `new` calls
 * `onMixin`, if there is one, with the first two classes and then its own arguments.
 */
export const Mixin = function Mixin(...classes: unknown[]): unknown {
  const fail = failureOf('Mixin', Mixin);
  const types = (classes.length > 0 ? classes : [undefined]).map((type, index) =>
    isConstructor(type) ? type : fail('MIXIN', mismatch(`argument ${index + 1}`, type, 'a class')),
  );
  const made = createClass(
    {
      __mixins: types,
      __construct: function Mixed(this: Bag, ...args: unknown[]) {
        if (isFunction(this.onMixin)) this.onMixin(types[0], types[1], ...args);
      },
    },
    false,
    false,
    Mixin,
  );
  // `__mixins` leaves `__` names behind, and aoop does not.
  for (const { prototype } of types) {
    allMembersOf(prototype).forEach(
      (member, key) => findMember(made.prototype, key) ?? putMember(made.prototype, key, member),
    );
  }
  return made;
} as MixinFunction;
