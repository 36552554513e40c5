// One member, made by a rule of `__combine` from every layer's version of it.
import { attempt, mismatch, type Fail } from '../../errors';
import type { Rule } from '../../interop/record';
import { apply, passFor } from '../../reflect/members';
import { isFunction, isThenable, type Key, type Method } from '../../reflect/values';
import { merged } from './merged';

type Join = (earlier: unknown, later: unknown) => unknown;

/** `versions` are weakest first. If one is a getter, the member is one too, and combines what each gives when it is read. */
export function combined(key: Key, versions: PropertyDescriptor[], rule: Rule, fail: Fail): PropertyDescriptor {
  const label = `__combine.${String(key)}`;
  function combine(values: unknown[]): unknown {
    if (isFunction(rule) && rule !== inReverse) return rule(values);
    if (values.every(isFunction)) {
      return rule === inReverse ? inReverse(values) : inTurn(values, rule === 'each' ? (_, later) => later : merged);
    }
    if (rule === 'merge' && !values.some(isFunction)) {
      return values.reduce((weaker, stronger) => merged(weaker, stronger));
    }
    const odd = values.find((value) => !isFunction(value));
    const cure = 'a method in every layer (the class, its parent and its mixins), or choose another rule';
    return fail('COMBINE', mismatch(`a version of ${label}`, odd, cure));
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

/** The `'reverse'` rule. The strongest method runs first, and gives the result. */
export function inReverse(methods: Method[]): Method {
  return inTurn([...methods].reverse(), (earlier) => earlier, methods.at(-1));
}

/** Calls each method with the same arguments. Once one returns a promise, the rest wait for it. */
function inTurn(methods: Method[], join: Join, strongest = methods.at(-1)!): Method {
  if (methods.length === 1) return methods[0];
  function callFrom(start: number, joined: unknown, self: unknown, args: unknown[]): unknown {
    for (let index = start; index < methods.length; index += 1) {
      const result: unknown = apply(methods[index], self, args);
      if (isThenable(result)) {
        return Promise.resolve(result).then((value) =>
          callFrom(index + 1, index > 0 ? join(joined, value) : value, self, args),
        );
      }
      joined = index > 0 ? join(joined, result) : result;
    }
    return joined;
  }
  function method(this: unknown, ...args: unknown[]): unknown {
    return callFrom(0, undefined, this, args);
  }
  return passFor(method, strongest);
}
