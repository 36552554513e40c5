// A native class cannot run on an object that exists already. As a mixin it is built apart, and its fields are moved
// over. If it extends a created class, that one hands it the host instead, so that no initialiser runs twice.
import { nearestLineage } from '../lineage';
import { setPrototypeOf } from '../reflect/members';
import type { Bag, Constructor } from '../reflect/values';
import { absorb, type Step } from './steps';

const HOST = Symbol.for('classwright.host');

export function borrowing(type: Constructor): Step {
  if (!nearestLineage(type.prototype)) return (self) => absorb(self, new type());
  return (self) => {
    const target = Object.assign(function () {}, { prototype: type.prototype, [HOST]: self });
    absorb(self, Reflect.construct(type, [], setPrototypeOf(target, type)));
  };
}

/** The instance that a `new.target` stands for, if it is one of the above. */
export function hostOf(target: unknown): Bag | undefined {
  return (target as Bag)[HOST] as Bag | undefined;
}
