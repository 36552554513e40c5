// `process` is one of Node's emitters, so their class can be had from it without an import that browsers lack.
import type { Method } from '../reflect/values';

interface NodeEmitter {
  prototype: Record<string, Method> & { _maxListeners?: number };
  defaultMaxListeners: number;
  usingDomains: boolean;
}

interface BunProcess {
  isBun?: boolean;
  getBuiltinModule?(name: string): unknown;
}

function findNodeEmitter(): NodeEmitter | undefined {
  const emitter: Partial<NodeJS.Process> & BunProcess = globalThis.process ?? {};
  // Bun puts Node's emitter above `process` only once that module has been loaded.
  if (emitter.isBun) emitter.getBuiltinModule?.('events');
  // A bundler's stand-in for `process` is a plain object, with nothing two prototypes up.
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf(emitter) ?? {});
  return prototype?._eventsCount === undefined ? undefined : prototype.constructor;
}

/** Node's `EventEmitter`, or nothing in a browser. Look its methods up at each call: `node:domain` replaces `emit`. */
export const NodeEmitter = /* @__PURE__ */ findNodeEmitter();

export function callNode(method: string, emitter: object, ...args: unknown[]): ReturnType<Method> {
  return NodeEmitter?.prototype[method].apply(emitter, args);
}

/** Node wraps an unheard error of another realm, such as a test runner's context. This throws the error itself. */
export function emitOtherRealmsError(emitter: object, args: unknown[]): boolean {
  try {
    return callNode('emit', emitter, 'error', ...args);
  } catch (thrown) {
    throw (thrown as { context?: unknown } | undefined)?.context === args[0] ? args[0] : thrown;
  }
}

/** Whether Node would take it for an `Error`. Under a test runner, this module's `Error` is not Node's. */
export function isOfNodesRealm(error: unknown): boolean {
  return Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(NodeEmitter!.prototype), error as object);
}

/** Two or more listeners as Node keeps them. In newer versions its arrays carry a count of the emits under way. */
export function nodeList<Item>(listeners: Item[]): Item[] & { warned?: boolean } {
  const sample: { _maxListeners: 0; _events?: { list: Item[] } } = { _maxListeners: 0 };
  callNode('on', sample, 'list', listeners[0]);
  callNode('on', sample, 'list', listeners[1]);
  const list = sample._events?.list ?? [];
  listeners.forEach((listener, index) => (list[index] = listener));
  return list;
}
