import { absorb, type Step } from '../construction/steps';
import { failureOf, mismatch } from '../errors';
import { isConstructor } from '../reflect/kinds';
import { isFunction, type Bag, type Method } from '../reflect/values';

export const FUNCTIONAL = Symbol.for('classwright.functional');

/** Marks a function as one to run on each instance, since a bare function in `mixins` is a class factory. */
export function functional(build: unknown): object {
  if (!isFunction(build)) failureOf('Class.functional')('ARGUMENT', mismatch('the mixin', build, 'a function'));
  return { [FUNCTIONAL]: build };
}

export function functionalStep(build: Method): Step {
  return Object.assign((self: Bag) => absorb(self, build(self)), { [FUNCTIONAL]: build });
}

export function factory(made: unknown): Method {
  if (!isConstructor(made)) return failureOf('Class.factory')('ARGUMENT', mismatch('the class', made, 'a class'));
  return (...args) => new made(...args);
}
