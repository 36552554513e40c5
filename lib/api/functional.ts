import { failureOf, mismatch, type Fail } from '../errors';
import { FUNCTIONAL } from '../reflect/marks';
import { isConstructor, isFunction, type Method } from '../reflect/values';

/** Marks a function as one to run on each instance, since a bare function in `mixins` is a class factory. */
export function functional(build: unknown): object {
  const fail: Fail = failureOf('Class.functional', functional);
  if (!isFunction(build)) fail('ARGUMENT', mismatch('the mixin', build, 'a function'));
  return { [FUNCTIONAL]: build };
}

export function factory(made: unknown): Method {
  const fail: Fail = failureOf('Class.factory', factory);
  if (!isConstructor(made)) fail('ARGUMENT', mismatch('the class', made, 'a class'));
  return (...args) => new made(...args);
}
