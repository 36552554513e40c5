import type { Stage } from '../draft';
import { attempt, mismatch } from '../errors';
import { isMethod } from '../reflect/kinds';
import { getOwnPropertyDescriptor } from '../reflect/members';
import { isFunction } from '../reflect/values';

/** Wraps each own and copied-in method, with the first decorator innermost. */
export const decorate: Stage = ({ prototypes }, { decorators, fail }) => {
  if (decorators.length === 0) return;
  for (const prototype of prototypes) {
    for (const name of Object.keys(prototype)) {
      if (!isMethod(getOwnPropertyDescriptor(prototype, name)!.value)) continue;
      prototype[name] = decorators.reduce((method: unknown, decorator, index) => {
        const label = `decorators[${index}] on ${name}`;
        const wrapped: unknown = attempt(fail, 'DECORATOR', label, () => decorator(name, method));
        return isFunction(wrapped)
          ? wrapped
          : fail('DECORATOR', mismatch(`the result of ${label}`, wrapped, 'the method or a wrapper'));
      }, prototype[name]);
    }
  }
};
