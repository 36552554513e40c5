// One member, made by a rule of `__combine` from every layer's version of it.
import { attempt, mismatch, type Fail } from '../../errors';
import type { Rule } from '../../interop/record';
import { apply, passFor } from '../../reflect/members';
import { isFunction, isThenable, type Key, type Method } from '../../reflect/values';
import { merged } from './merged';

type Join = (weaker: unknown, stronger: unknown) => unknown;

/** `versions` are weakest first. If one is a getter, the member is one too, and combines what each gives when it is read. */
export function combined(key: Key, versions: PropertyDescriptor[], rule: Rule, fail: Fail): PropertyDescriptor {
  const label = `__combine.${String(key)}`;
  function combine(values: unknown[]): unknown {
    if (isFunction(rule)) return rule(values);
    if (values.every(isFunction)) return inTurn(values, rule === 'each' ? (_, stronger) => stronger : merged);
    if (rule === 'merge' && !values.some(isFunction)) {
      return values.reduce((weaker, stronger) => merged(weaker, stronger));
    }
    const odd = values.find((value) => !isFunction(value));
    return fail('COMBINE', mismatch(`a version of ${label}`, odd, 'a method in every layer, or another rule'));
  }
  if (versions.every((version) => 'value' in version)) {
    return { value: attempt(fail, 'COMBINE', label, () => combine(versions.map(({ value }) => value))) };
  }
  return {
    get() {
      return combine(versions.map(({ value, get }) => (get ? get.call(this) : value)));
    },
    set: versions.findLast(({ set }) => set)?.set,
  };
}

/** Calls each method with the same arguments. Once one returns a promise, the rest wait for it. */
function inTurn(methods: Method[], join: Join): Method {
  if (methods.length === 1) return methods[0];
  function callFrom(start: number, joined: unknown, self: unknown, args: unknown[]): unknown {
    for (let index = start; index < methods.length; index += 1) {
      const result: unknown = apply(methods[index], self, args);
      if (isThenable(result)) {
        return Promise.resolve(result).then((value) => callFrom(index + 1, join(joined, value), self, args));
      }
      joined = join(joined, result);
    }
    return joined;
  }
  function method(this: unknown, ...args: unknown[]): unknown {
    return callFrom(0, undefined, this, args);
  }
  return passFor(method, methods.at(-1)!);
}
