import { createClass, failureOf, isFunction, mismatch } from '../core';
import type { Settled } from '../types/created';
import type { AnyClass, AnyFunction } from '../types/helpers';
import type { Outcome, Solved, SpecArguments, Unsolved } from '../types/spec';

type WithoutEvents<Spec> = '__events' extends keyof Spec ? Spec : Spec & { readonly __events: false };

export interface ComposeClass {
  /** Builds a class as `Class.create` does, but with no emitter unless `__events` asks for one. */
  <Spec extends object = Unsolved>(
    ...args: SpecArguments<Spec, WithoutEvents<Spec>>
  ): Spec extends AnyClass | AnyFunction ? Spec : Outcome<Spec, Settled<WithoutEvents<Solved<Spec>>>>;
}

/** compose-class's one function. A class or a function is returned as it is. */
const composeClass: ComposeClass = ((spec: unknown): unknown => {
  if (!spec) failureOf('composeClass', composeClass)('SPEC', mismatch('the spec', spec, 'an object'));
  return isFunction(spec) ? spec : createClass(spec, false, true, composeClass);
}) as ComposeClass;

export default composeClass;
