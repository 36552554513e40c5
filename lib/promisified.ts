import { callbackPosition } from './reflect/callback';
import { apply, defineProperty } from './reflect/members';
import { flavourOf } from './reflect/source';
import { isFunction, type Bag, type Method } from './reflect/values';

const CUSTOM = Symbol.for('nodejs.util.promisify.custom');

/**
 * `util.promisify`, except that a method which returns its own promise does not hang.
 * `written` is the method as it stood in the spec, whose parameters a decorator may have hidden.
 */
export function promisified(method: Method, written: Method): Method {
  const custom = (method as unknown as Bag)[CUSTOM];
  if (isFunction(custom)) return custom;
  const flavour = flavourOf(written);
  if (flavour && (flavour !== 'AsyncFunction' || callbackPosition(written) < 0)) return method;

  let position: number | undefined;
  function wrapper(this: unknown, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const given = args.length;
      args.push((error: unknown, value: unknown) => (error ? reject(error) : resolve(value)));
      const result: unknown = apply(method, this, args);
      if (flavour || result instanceof Promise) {
        const callsBack = given <= (position ??= callbackPosition(written));
        Promise.resolve(result)
          .then(callsBack ? undefined : resolve)
          .catch(reject);
      }
    });
  }
  for (const key of ['name', 'length'] as const) defineProperty(wrapper, key, { value: method[key] });
  return defineProperty(Object.assign(wrapper, method), CUSTOM, { value: wrapper, configurable: true });
}
