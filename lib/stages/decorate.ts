import { attempt, mismatch } from '../errors';
import type { ParsedSpec } from '../interop/record';
import { isClaimed, type Stage } from '../layers/draft';
import { isMethod } from '../reflect/kinds';
import { getOwnPropertyDescriptor, hasOwn } from '../reflect/members';
import { isFunction, type Method } from '../reflect/values';

/** Wraps each own and copied-in method, with the first decorator innermost. */
export const decorate: Stage = ({ factoryBases, record, features }, spec) => {
  if (spec.decorators.length === 0) return;
  const all = [...factoryBases, record];
  all.forEach(({ prototype, copied }, index) => {
    // A method that a feature makes is wrapped once, though class factories may cut it into parts.
    const isMadeAgainAbove = (name: string): boolean =>
      isClaimed(features, record, name) && all.slice(index + 1).some((above) => hasOwn(above.prototype, name));
    for (const name of Object.keys(prototype)) {
      const item = getOwnPropertyDescriptor(prototype, name)!;
      if (!isMethod(item.value) || isMadeAgainAbove(name)) continue;
      const value = (prototype[name] = decorated(name, item.value, spec));
      const copy = copied.get(name);
      if (copy) copied.set(name, { ...copy, item: { ...item, value }, isDecorated: true });
    }
  });
};

function decorated(name: string, written: Method, { decorators, fail }: ParsedSpec): Method {
  return decorators.reduce((method, decorator, index) => {
    const label = `decorators[${index}] on ${name}`;
    const wrapped: unknown = attempt(fail, 'DECORATOR', label, () => decorator(name, method));
    return isFunction(wrapped)
      ? wrapped
      : fail('DECORATOR', mismatch(`the result of ${label}`, wrapped, 'the method or a wrapper'));
  }, written);
}
