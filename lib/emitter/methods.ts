// The contract of Node's EventEmitter, over a registry that is made at the first listener.
import { REGISTRY } from '../reflect/marks';
import type { Key, Method } from '../reflect/values';
import { checkLimit, checkListener, isError, unheard, warnOfLeak } from './complaints';
import { callNode, emitOtherRealmsError, isOfNodesRealm, NodeEmitter } from './node';
import { countEvents, Registry, registryWith, type Listener } from './registry';
import { handToNode, hasAccessors, isForeign, limitOf, showRegistry, startAfresh, type Emitting } from './state';

function listenersOf(emitter: Emitting, name: Key): Listener[] {
  return isForeign(emitter) ? callNode('rawListeners', emitter, name) : (emitter[REGISTRY]?.read(name) ?? []);
}

function standsFor(stored: Listener, listener: Method): boolean {
  return stored === listener || stored.listener === listener;
}

function isOverLimit(emitter: Emitting, count: number): boolean {
  return count > 1 && count > (limitOf(emitter) || Infinity);
}

/** Node gives the warning about too many listeners, and grows its own lists in place. */
function isRareAddition(emitter: Emitting, registry: Registry, name: Key): boolean {
  if (registry.has('newListener')) return true;
  return registry.has(name) && (!!registry.table || isOverLimit(emitter, registry.listenerCount(name) + 1));
}

function add(emitter: Emitting, name: Key, listener: Listener, first: boolean): Emitting {
  checkListener(listener);
  const registry = emitter[REGISTRY];
  if (isForeign(emitter) || (registry && isRareAddition(emitter, registry, name) && handToNode(emitter))) {
    return callNode(first ? 'prependListener' : 'on', emitter, name, listener);
  }
  if (registry?.has('newListener')) emitter.emit('newListener', name, listener.listener ?? listener);
  store(emitter, name, listener, first);
  return emitter;
}

function store(emitter: Emitting, name: Key, listener: Listener, first: boolean): void {
  const registry = (emitter[REGISTRY] ??= new Registry(emitter));
  if (registry._eventsCount === 0) showRegistry(emitter, true);
  const count = registry.add(name, listener, first);
  if (isOverLimit(emitter, count) && !(registry.warned ??= new Set()).has(name)) {
    registry.warned.add(name);
    warnOfLeak(emitter, name, count);
  }
}

/** An emitter that Node has had stays with it, since Node may have been told to capture rejections. */
function clear(emitter: Emitting): void {
  startAfresh(emitter, emitter[REGISTRY]?.table && Object.create(null));
}

function keepOnly(emitter: Emitting, name: Key, listeners: Listener[]): void {
  const registry = emitter[REGISTRY]!;
  const isLast = listeners.length === 0 && countEvents(registry) === 1;
  // Others write to Node's table too, and may not have kept the count.
  if (isLast && (!registry.table || registry.names().length === 1)) clear(emitter);
  else registry.write(name, listeners);
}

function onlyOnce(emitter: Emitting, name: Key, listener: Method): Listener {
  checkListener(listener);
  let fired = false;
  const wrapper: Listener = (...args) => {
    if (fired) return undefined;
    fired = true;
    emitter.removeListener(name, wrapper);
    return Reflect.apply(listener, emitter, args);
  };
  wrapper.listener = listener;
  return wrapper;
}

/** Node's own `emit` brings its message for an unheard error, `errorMonitor`, domains and `captureRejections`. */
function emitRarely(emitter: Emitting, name: Key, ...args: unknown[]): boolean {
  if (handToNode(emitter) || isForeign(emitter)) {
    const wouldBeWrapped = name === 'error' && isError(args[0]) && !isOfNodesRealm(args[0]);
    return wouldBeWrapped
      ? emitOtherRealmsError(emitter, args)
      : NodeEmitter!.prototype.emit.call(emitter, name, ...args);
  }
  const listeners = listenersOf(emitter, name);
  if (listeners.length === 0 && name === 'error') throw unheard(args[0]);
  for (const listener of listeners) Reflect.apply(listener, emitter, args);
  return listeners.length > 0;
}

// As in Node, these reach each other through `this`, so that an override of `on` or `emit` sees every call.
export const methods = {
  emit(this: Emitting, name: Key, ...args: unknown[]): boolean {
    const registry = this[REGISTRY];
    const isInNodeTable = (registry === undefined ? this._events : registry.table) !== undefined;
    if (isInNodeTable || name === 'error' || (NodeEmitter?.usingDomains && this.domain)) {
      return emitRarely(this, name, ...args);
    }
    // Reading eventemitter3's table here saves its `emit` a second look-up, and the arguments a second hop.
    const entry = registry?._events[name];
    if (entry === undefined) return false;
    if (entry.fn !== undefined) Reflect.apply(entry.fn, this, args);
    else for (let index = 0, { length } = entry; index < length; index++) Reflect.apply(entry[index].fn, this, args);
    return true;
  },
  addListener(this: Emitting, name: Key, listener: Listener): object {
    if (this[REGISTRY] !== undefined || typeof listener !== 'function' || !hasAccessors(this)) {
      return add(this, name, listener, false);
    }
    // The first listener, in few enough steps for the engine to inline.
    this[REGISTRY] = registryWith(this, name, listener);
    return this;
  },
  prependListener(this: Emitting, name: Key, listener: Listener): object {
    return add(this, name, listener, true);
  },
  once(this: Emitting, name: Key, listener: Method): object {
    this.on(name, onlyOnce(this, name, listener));
    return this;
  },
  prependOnceListener(this: Emitting, name: Key, listener: Method): object {
    this.prependListener(name, onlyOnce(this, name, listener));
    return this;
  },
  removeListener(this: Emitting, name: Key, listener: Method): object {
    checkListener(listener);
    if (isForeign(this)) return callNode('removeListener', this, name, listener);
    const listeners = listenersOf(this, name);
    const index = listeners.findLastIndex((each) => standsFor(each, listener));
    if (index >= 0) {
      const [removed] = listeners.splice(index, 1);
      keepOnly(this, name, listeners);
      if (this[REGISTRY]?.has('removeListener')) this.emit('removeListener', name, removed.listener ?? removed);
    }
    return this;
  },
  removeAllListeners(this: Emitting, ...chosen: Key[]): object {
    if (isForeign(this)) return callNode('removeAllListeners', this, ...chosen);
    const registry = this[REGISTRY];
    const isAnnounced = registry?.has('removeListener');
    const [name] = chosen;
    if (registry && chosen.length === 0) {
      if (isAnnounced) {
        for (const each of registry.names()) if (each !== 'removeListener') this.removeAllListeners(each);
        this.removeAllListeners('removeListener');
      }
      clear(this);
    } else if (isAnnounced) {
      for (const listener of listenersOf(this, name).reverse()) this.removeListener(name, listener);
    } else if (registry?.has(name)) {
      keepOnly(this, name, []);
    }
    return this;
  },
  listeners(this: Emitting, name: Key): Method[] {
    return listenersOf(this, name).map((each) => each.listener ?? each);
  },
  rawListeners(this: Emitting, name: Key): Listener[] {
    return listenersOf(this, name);
  },
  listenerCount(this: Emitting, name: Key, listener?: Method): number {
    return listenersOf(this, name).filter((each) => !listener || standsFor(each, listener)).length;
  },
  eventNames(this: Emitting): Key[] {
    return isForeign(this) && this._events ? callNode('eventNames', this) : (this[REGISTRY]?.names() ?? []);
  },
  setMaxListeners(this: Emitting, limit: number): object {
    checkLimit(limit);
    this._maxListeners = limit;
    return this;
  },
  getMaxListeners(this: Emitting): number {
    return limitOf(this);
  },
};
