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
    if (values.every(isFunction)) return methodByRule(values, rule);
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

/** For `'each'`, `'reverse'` and `'merge'`. */
export function methodByRule(methods: Method[], rule: Rule): Method {
  return rule === inReverse ? inReverse(methods) : inTurn(methods, rule === 'each' ? (_, later) => later : merged);
}

/** The `'reverse'` rule. The strongest method runs first, and gives the result. */
export function inReverse(methods: Method[]): Method {
  return inTurn([...methods].reverse(), (earlier) => earlier, methods.at(-1));
}

/** Calls each method with the same arguments. Once one returns a promise, the rest wait for it. */
function inTurn(methods: Method[], join: Join, strongest = methods.at(-1)!): Method {
  if (methods.length === 1) return methods[0];
  const [first, second, third] = methods;
  const { length } = methods;
  function callFrom(start: number, joined: unknown, self: unknown, ...args: unknown[]): unknown {
    for (let index = start; index < length; index += 1) {
      const result: unknown = apply(methods[index], self, args);
      if (isThenable(result)) return resume(index, joined, result, self, ...args);
      joined = join(joined, result);
    }
    return joined;
  }
  function resume(index: number, joined: unknown, pending: unknown, self: unknown, ...args: unknown[]): unknown {
    return Promise.resolve(pending).then((value) =>
      callFrom(index + 1, index > 0 ? join(joined, value) : value, self, ...args),
    );
  }
  // The first three have call sites of their own, and `args` is only passed on. So the engine inlines them, with no array.
  function method(this: unknown, ...args: unknown[]): unknown {
    let joined: unknown = apply(first, this, args);
    if (joined !== undefined && isThenable(joined)) return resume(0, undefined, joined, this, ...args);
    let result: unknown = apply(second, this, args);
    if (result !== undefined && isThenable(result)) return resume(1, joined, result, this, ...args);
    joined = join(joined, result);
    if (length === 2) return joined;
    result = apply(third, this, args);
    if (result !== undefined && isThenable(result)) return resume(2, joined, result, this, ...args);
    joined = join(joined, result);
    return length > 3 ? callFrom(3, joined, this, ...args) : joined;
  }
  return passFor(method, strongest);
}
