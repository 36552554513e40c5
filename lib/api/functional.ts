import { failureOf, mismatch } from '../errors';
import { FUNCTIONAL } from '../reflect/marks';
import { isConstructor, isFunction, type Method } from '../reflect/values';

/** Marks a function as one to run on each instance, since a bare function in `mixins` is a class factory. */
export function functional(build: unknown): object {
  if (!isFunction(build)) failureOf('Class.functional')('ARGUMENT', mismatch('the mixin', build, 'a function'));
  return { [FUNCTIONAL]: build };
}

export function factory(made: unknown): Method {
  if (!isConstructor(made)) return failureOf('Class.factory')('ARGUMENT', mismatch('the class', made, 'a class'));
  return (...args) => new made(...args);
}
