import { attempt, mismatch } from '../errors';
import type { Blueprint } from '../model/blueprint';
import type { Stage } from '../model/draft';
import { isMethod } from '../reflect/kinds';
import { getOwnPropertyDescriptor, hasOwn } from '../reflect/members';
import { isFunction, type Method } from '../reflect/values';

/** Wraps each own and copied-in method, with the first decorator innermost. */
export const decorate: Stage = ({ links, lineage }, blueprint) => {
  if (blueprint.decorators.length === 0) return;
  const all = [...links, lineage];
  all.forEach(({ prototype, copied }, index) => {
    for (const name of Object.keys(prototype)) {
      const item = getOwnPropertyDescriptor(prototype, name)!;
      // A combined method is wrapped once, though class factories may cut it into parts.
      const isPart = lineage.rules.has(name) && all.slice(index + 1).some((above) => hasOwn(above.prototype, name));
      if (!isMethod(item.value) || isPart) continue;
      const value = (prototype[name] = decorated(name, item.value, blueprint));
      const copy = copied.get(name);
      if (copy) copied.set(name, { ...copy, item: { ...item, value }, isDecorated: true });
    }
  });
};

function decorated(name: string, written: Method, { decorators, fail }: Blueprint): Method {
  return decorators.reduce((method, decorator, index) => {
    const label = `decorators[${index}] on ${name}`;
    const wrapped: unknown = attempt(fail, 'DECORATOR', label, () => decorator(name, method));
    return isFunction(wrapped)
      ? wrapped
      : fail('DECORATOR', mismatch(`the result of ${label}`, wrapped, 'the method or a wrapper'));
  }, written);
}
