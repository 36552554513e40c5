// `process` is one of Node's emitters, so their behaviour can be borrowed from it without an import that browsers lack.
import type { Bag } from '../reflect/values';

/** Node's `process`, or a bundler's partial stand-in for it, or nothing in a browser. */
export const host = (
  globalThis as { process?: Partial<Pick<NodeJS.Process, 'emitWarning' | 'getMaxListeners' | 'on'>> }
).process;

/** `EventEmitter.defaultMaxListeners`. */
export function defaultMaxListeners(): number {
  return host?.getMaxListeners?.call({}) ?? 10;
}

let sample: { _events?: Bag } | undefined;

/** Two or more listeners as Node keeps them. In newer versions its arrays carry a count of the emits under way. */
export function nodeList<Item>(listeners: Item[]): Item[] {
  if (!sample) {
    sample = {};
    for (const listener of [() => {}, () => {}]) host?.on?.call(sample, 'sample', listener);
  }
  return Object.assign([], sample._events?.sample, listeners);
}
