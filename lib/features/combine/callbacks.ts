// Callbacks, where a combined method or some of its versions are promisified.
import type { ParsedSpec, Rule } from '../../interop/record';
import { callbackPosition } from '../../promisify/callback';
import { promisedResults } from '../../promisify/chosen';
import { isPromisified, positionIn, promisified } from '../../promisify/promisified';
import { CALLBACK } from '../../reflect/marks';
import { apply, getPrototypeOf, hasOwn, passFor, putHidden } from '../../reflect/members';
import { isFunction, type Key, type Method } from '../../reflect/values';
import { inReverse, methodByRule } from './combined';

/** The versions and the rule for such a method. For any other they stay as they are. */
export function adaptedToCallback(
  key: Key,
  versions: PropertyDescriptor[],
  rule: Rule,
  spec: ParsedSpec,
): [PropertyDescriptor[], Rule] {
  const results = promisedResults(spec, key);
  const own: Method = spec.members.get(key)?.value;
  const methods: unknown[] = versions.map(({ value }) => value);
  const areMethods = methods.length > 1 && methods.every(isFunction);
  if (!results || promisified(own, own, results) === own) {
    const isOurRule = rule === inReverse || !isFunction(rule);
    return [
      versions,
      areMethods && isOurRule && methods.some(isPromisified) ? () => servingCallback(methods, rule) : rule,
    ];
  }
  // The class promisifies the method, which therefore gets a callback as its last argument.
  const position = callbackPosition(own);
  if (rule === inReverse && areMethods && methods.at(-1) === own && (position >= 0 || results !== 'guess')) {
    return [versions, () => afterCallbackOf(methods, position)];
  }
  return [versions.map(withoutCallback), rule];
}

/** A version that is given the caller's callback never settles. So each gets one of its own, and the caller's comes last. */
function servingCallback(methods: Method[], rule: Rule): Method {
  const forPromise = methodByRule(methods, rule);
  let position: number | undefined;
  const findPosition = (): number => (position ??= Math.max(...methods.filter(isPromisified).map(positionIn)));
  // The version that runs last has none after it to keep waiting, and may have the caller's own.
  const isStopped = (rule === inReverse ? methods.slice(1) : methods.slice(0, -1)).some(isPromisified);
  function method(this: unknown, ...args: unknown[]): unknown {
    // A function before the callback's place is an argument, as in `use(plugin)` for `use(plugin, done)`.
    const index = findPosition() === Infinity ? args.length - 1 : findPosition();
    const callback = args[index];
    if (!isStopped || !isFunction(callback)) return apply(forPromise, this, args);
    // The strongest version gives the result, or the first to fail the error. Either may call back with more values.
    let more: unknown[] = [];
    const waiting = methods.map((version, at): Method => {
      if (!isPromisified(version) || positionIn(version) < 0) return version;
      return () =>
        new Promise((resolve, reject) => {
          function heard(error: unknown, ...values: unknown[]): void {
            if (error || at === methods.length - 1) more = values;
            if (error) reject(error);
            else resolve(values[0]);
          }
          (apply(version, this, [...args.slice(0, index), heard]) as Promise<unknown> | undefined)?.catch?.(reject);
        });
    });
    return new Promise((resolve) => resolve(apply(methodByRule(waiting, rule), this, args))).then(
      (result) => callback(null, result, ...more.slice(1)),
      (error: unknown) => callback(error, ...more),
    );
  }
  putHidden(method, CALLBACK, findPosition);
  return passFor(method, forPromise);
}

/** Under `'reverse'` the class's own version is first. The others run when it calls back, and the caller hears after them. */
function afterCallbackOf(methods: Method[], position: number): Method {
  const own = methods.at(-1)!;
  const others = inReverse(methods.slice(0, -1).map(waitable));
  function method(this: unknown, ...args: unknown[]): unknown {
    const index = position < 0 ? args.length - 1 : Math.min(position, args.length - 1);
    const callback = args[index] as Method;
    args[index] = (error: unknown, ...values: unknown[]): unknown =>
      error
        ? callback(error)
        : new Promise((resolve) => resolve(apply(others, this, args.slice(0, index)))).then(
            () => callback(error, ...values),
            callback,
          );
    return apply(own, this, args);
  }
  return passFor(method, own);
}

/** A version that takes a callback gets one of its own. */
function waitable(version: Method): Method {
  // An inherited version is a function in front of the parent's method, which it inherits from.
  const behind: unknown = getPrototypeOf(version);
  const written = isFunction(behind) && !hasOwn(behind, 'apply') ? behind : version;
  return !isPromisified(version) && callbackPosition(written) >= 0 ? promisified(version, written, true) : version;
}

/** A version that is promisified already makes a callback of its own. It must get neither the class's, nor the caller's. */
function withoutCallback(version: PropertyDescriptor): PropertyDescriptor {
  const { value } = version;
  if (!isFunction(value) || !isPromisified(value)) return version;
  let position: number | undefined;
  return {
    value(...args: unknown[]): unknown {
      args.pop();
      if ((position ??= positionIn(value)) === args.length - 1 && isFunction(args[position])) args.pop();
      return apply(value, this, args);
    },
  };
}
