// A combined method that the class promisifies gets a callback as its last argument.
import type { ParsedSpec, Rule } from '../../interop/record';
import { callbackPosition } from '../../promisify/callback';
import { promisedResults } from '../../promisify/chosen';
import { isPromisified, promisified } from '../../promisify/promisified';
import { apply, getPrototypeOf, hasOwn, passFor } from '../../reflect/members';
import { isFunction, type Key, type Method } from '../../reflect/values';
import { inReverse } from './combined';

/** The versions and the rule for such a method. For any other they stay as they are. */
export function adaptedToCallback(
  key: Key,
  versions: PropertyDescriptor[],
  rule: Rule,
  spec: ParsedSpec,
): [PropertyDescriptor[], Rule] {
  const results = promisedResults(spec, key);
  const own: Method = spec.members.get(key)?.value;
  if (!results || promisified(own, own, results) === own) return [versions, rule];
  if (
    rule === inReverse &&
    versions.length > 1 &&
    versions.at(-1)!.value === own &&
    versions.every(({ value }) => isFunction(value))
  ) {
    const position = callbackPosition(own);
    if (position >= 0 || results !== 'guess') return [versions, (methods) => afterCallbackOf(methods, position)];
  }
  return [versions.map(withoutCallback), rule];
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

/** A version that is promisified already makes a callback of its own, and must not get a second. */
function withoutCallback(version: PropertyDescriptor): PropertyDescriptor {
  const { value } = version;
  if (!isFunction(value) || !isPromisified(value)) return version;
  return {
    value(...args: unknown[]): unknown {
      return apply(value, this, args.slice(0, -1));
    },
  };
}
