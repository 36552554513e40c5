import type { Results } from '../interop/record';
import { membersOf } from '../reflect/copyable';
import { CALLBACK } from '../reflect/marks';
import { apply, defineProperty, getPrototypeOf, passFor, putHidden, setPrototypeOf } from '../reflect/members';
import { flavourOf, isFunction, isThenable, tagOf, type Bag, type Key, type Method } from '../reflect/values';
import { callbackPosition } from './callback';

const CUSTOM = Symbol.for('nodejs.util.promisify.custom');

/**
 * `util.promisify`, except that under `guess` a method which returns its own promise does not hang.
 * `written` is the method as it stood in the spec, whose parameters a decorator may have hidden.
 */
export function promisified(method: Method, written: Method, results: Results): Method {
  const names = typeof results === 'object' ? [...results] : undefined;
  const custom = (method as unknown as Bag)[CUSTOM];
  if (isFunction(custom) && !names) return custom;
  const flavour = flavourOf(written);
  let position = results === 'guess' ? undefined : Infinity;
  if (flavour && (flavour !== 'AsyncFunction' || (position ??= callbackPosition(written)) < 0)) return method;
  const namesOfSeveral = names ?? resultNamesOf(written);

  function wrapper(this: unknown, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const given = args.length;
      if (namesOfSeveral) {
        args.push((error: unknown, ...values: unknown[]) =>
          error ? reject(error) : resolve(names || values.length > 1 ? byName(namesOfSeveral, values) : values[0]),
        );
      } else args.push((error: unknown, value: unknown) => (error ? reject(error) : resolve(value)));
      const result: unknown = apply(method, this, args);
      if (result === undefined || (!flavour && !isThenable(result))) return;
      const callsBack = given <= (position ??= callbackPosition(written));
      if (!callsBack) resolve(result);
      // Some thenables are queries, which `then` would run a second time.
      else if (isPromise(result)) result.then(undefined, reject);
    });
  }
  passFor(wrapper, method);
  membersOf(method as unknown as Bag).forEach((member, key) => key === CUSTOM || defineProperty(wrapper, key, member));
  // Libraries such as class-plus pass no callback to a function that looks `async`.
  if (flavourOf(method)) setPrototypeOf(wrapper, getPrototypeOf(method));
  putHidden(wrapper, CALLBACK, () => (results === 'guess' ? callbackPosition(written) : positionUnderMap(written)));
  return defineProperty(wrapper, CUSTOM, { value: wrapper, configurable: true });
}

/** Under the map form a method takes a callback, whatever its text shows. */
function positionUnderMap(written: Method): number {
  const position = callbackPosition(written);
  return position < 0 ? written.length - 1 : position;
}

/** Whether it gives a promise to a caller with no callback. One that stands in front of such a method inherits from it. */
export function isPromisified(method: Method): boolean {
  const custom = (method as unknown as Bag)[CUSTOM];
  return CALLBACK in method || (!!custom && (custom === method || custom === getPrototypeOf(method)));
}

/** Where a caller's callback goes, as `callbackPosition` tells it. Older copies of the package leave no mark. */
export function positionIn(promisifiedMethod: Method): number {
  return (promisifiedMethod as Method & { [CALLBACK]?: () => number })[CALLBACK]?.() ?? promisifiedMethod.length - 1;
}

function byName(names: Key[], values: unknown[]): Bag {
  return Object.fromEntries(names.map((name, index) => [name, values[index]]));
}

/** Node's own functions name their several results, under a symbol that it does not export. */
function resultNamesOf(method: Method): Key[] | undefined {
  const symbol = Object.getOwnPropertySymbols(method).find(({ description }) => description === 'customPromisifyArgs');
  return symbol && ((method as unknown as Bag)[symbol] as Key[]);
}

/** A native one of any realm, or Bluebird's. */
function isPromise(value: unknown): value is Promise<unknown> {
  return tagOf(value) === 'Promise' || isFunction((value as Bag)?.isPending);
}
