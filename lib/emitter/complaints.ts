// The emitter's errors and its warning. Node words its own; these keep their codes and fields where there is no Node.
import { show } from '../errors';
import { tagOf, type Key } from '../reflect/values';
import { callNode } from './node';

export function checkListener(listener: unknown): void {
  if (typeof listener === 'function') return;
  callNode('on', {}, '', listener);
  throw badArgument(TypeError, 'listener', 'a function', listener);
}

export function checkLimit(limit: unknown): void {
  const isNumber = typeof limit === 'number';
  if (isNumber && limit >= 0) return;
  callNode('setMaxListeners', {}, limit);
  throw badArgument(isNumber ? RangeError : TypeError, 'limit', 'a number >= 0', limit);
}

function badArgument(Kind: new (message: string) => Error, name: string, wanted: string, found: unknown): Error {
  const code = Kind === TypeError ? 'ERR_INVALID_ARG_TYPE' : 'ERR_OUT_OF_RANGE';
  return Object.assign(new Kind(`The "${name}" argument must be ${wanted}. Received ${show(found)}`), { code });
}

/** The tag recognises an error from another frame or context. */
export function isError(value: unknown): boolean {
  return value instanceof Error || tagOf(value) === 'Error';
}

export function unheard(error: unknown): unknown {
  if (isError(error)) return error;
  const shown = typeof error === 'string' ? `'${error}'` : show(error);
  return Object.assign(new Error(`Unhandled error. (${shown})`), { code: 'ERR_UNHANDLED_ERROR', context: error });
}

export function warnOfLeak(emitter: object, type: Key, count: number): void {
  const message = `Possible EventEmitter memory leak detected. ${count} ${String(type)} listeners added. Use setMaxListeners() to increase limit`;
  const warn = globalThis.process?.emitWarning ?? console.warn;
  warn(Object.assign(new Error(message), { name: 'MaxListenersExceededWarning', emitter, type, count }));
}
