// The default emitter: the contract of Node's EventEmitter, over a registry that is made at the first listener.
import {
  apply,
  contentOf,
  defineProperty,
  getOwnPropertyDescriptor,
  putHidden,
  type Members,
} from '../reflect/members';
import { EMITTER, REGISTRY } from '../reflect/marks';
import type { Bag, Key, Method } from '../reflect/values';
import { checkLimit, checkListener, unheard, warnOfLeak } from './complaints';
import { defaultMaxListeners } from './node';
import { Registry, type Listener, type NodeTable } from './registry';

const LIMIT = Symbol.for('classwright.limit');

interface Host extends Record<'emit' | 'on' | 'prependListener' | 'removeListener', Method> {
  [REGISTRY]?: Registry;
  [LIMIT]?: number;
  _maxListeners?: number;
}

function listenersOf(host: Host, name: Key): Listener[] {
  return host[REGISTRY]?.read(name) ?? [];
}

function isHeard(host: Host, name: Key): boolean {
  return !!host[REGISTRY]?.has(name);
}

function standsFor(stored: Listener, listener: Method): boolean {
  return stored === listener || stored.listener === listener;
}

function limitOf(host: Host): number {
  return host._maxListeners ?? defaultMaxListeners();
}

function add(host: Host, name: Key, listener: Listener, first: boolean): Host {
  checkListener(listener);
  let registry = host[REGISTRY];
  if (!registry) {
    host[REGISTRY] = new Registry(host).on(name, listener, host);
    return host;
  }
  if (registry.has('newListener')) {
    host.emit('newListener', name, listener.listener ?? listener);
    // That may have replaced the registry, through one of Node's methods.
    registry = host[REGISTRY]!;
  }
  const count = registry.add(name, listener, first);
  if (count > 1 && count > (limitOf(host) || Infinity) && !(registry.warned ??= new Set()).has(name)) {
    registry.warned.add(name);
    warnOfLeak(host, name, count);
  }
  return host;
}

function onlyOnce(host: Host, name: Key, listener: Method): Listener {
  checkListener(listener);
  let fired = false;
  const wrapper: Listener = (...args) => {
    if (fired) return undefined;
    fired = true;
    host.removeListener(name, wrapper);
    return apply(listener, host, args);
  };
  wrapper.listener = listener;
  return wrapper;
}

/** For listeners that have moved to Node's table, and for a proxy or copy that shares another object's registry. */
function callEach(host: Host, name: Key, ...args: unknown[]): boolean {
  const listeners = listenersOf(host, name);
  for (const listener of listeners) apply(listener, host, args);
  return listeners.length > 0;
}

// As in Node, these reach each other through `this`, so that an override of `on` or `emit` sees every call.
const emitter = {
  emit(this: Host, name: Key, ...args: unknown[]): boolean {
    const registry = this[REGISTRY];
    const heard =
      registry !== undefined &&
      (registry.owner === this ? registry.emit(name, ...args) : callEach(this, name, ...args));
    if (!heard && name === 'error') throw unheard(args[0]);
    return heard;
  },
  on(this: Host, name: Key, listener: Listener): object {
    return add(this, name, listener, false);
  },
  prependListener(this: Host, name: Key, listener: Listener): object {
    return add(this, name, listener, true);
  },
  once(this: Host, name: Key, listener: Method): object {
    this.on(name, onlyOnce(this, name, listener));
    return this;
  },
  prependOnceListener(this: Host, name: Key, listener: Method): object {
    this.prependListener(name, onlyOnce(this, name, listener));
    return this;
  },
  removeListener(this: Host, name: Key, listener: Method): object {
    checkListener(listener);
    const listeners = listenersOf(this, name);
    const index = listeners.findLastIndex((each) => standsFor(each, listener));
    if (index >= 0) {
      const [removed] = listeners.splice(index, 1);
      this[REGISTRY]!.write(name, listeners);
      if (isHeard(this, 'removeListener')) this.emit('removeListener', name, removed.listener ?? removed);
    }
    return this;
  },
  removeAllListeners(this: Host, ...chosen: Key[]): object {
    const names =
      chosen.length > 0
        ? [chosen[0]]
        : [...(this[REGISTRY]?.names() ?? []).filter((name) => name !== 'removeListener'), 'removeListener'];
    for (const name of names) {
      if (!isHeard(this, 'removeListener')) this[REGISTRY]?.write(name, []);
      else for (const listener of listenersOf(this, name).reverse()) this.removeListener(name, listener);
    }
    return this;
  },
  listeners(this: Host, name: Key): Method[] {
    return listenersOf(this, name).map((each) => each.listener ?? each);
  },
  rawListeners(this: Host, name: Key): Listener[] {
    return listenersOf(this, name);
  },
  listenerCount(this: Host, name: Key, listener?: Method): number {
    return listenersOf(this, name).filter((each) => !listener || standsFor(each, listener)).length;
  },
  eventNames(this: Host): Key[] {
    return this[REGISTRY]?.names() ?? [];
  },
  setMaxListeners(this: Host, limit: number): object {
    checkLimit(limit);
    this._maxListeners = limit;
    return this;
  },
  getMaxListeners(this: Host): number {
    return limitOf(this);
  },

  // Node's state, for legacy code that borrows Node's methods. The first read moves the listeners to Node's table.
  get _events(): NodeTable | undefined {
    return (this as Host)[REGISTRY]?.handOver();
  },
  set _events(table) {
    const registry = ((this as Host)[REGISTRY] = new Registry(this));
    registry.handOver();
    registry.table = table ?? registry.table;
  },
  get _eventsCount(): number {
    return (this as Host)[REGISTRY]?.names().length ?? 0;
  },
  set _eventsCount(_derived) {},
  get _maxListeners(): number | undefined {
    return (this as Host)[LIMIT];
  },
  set _maxListeners(limit) {
    (this as Host)[LIMIT] = limit;
  },
};

/** What `super` reaches in a spec that has no parent. */
export const emitterPrototype: Bag = Object.assign(emitter, { addListener: emitter.on, off: emitter.removeListener });

export const DEFAULT_EMITTER: Members = new Map();
for (const key of Object.keys(emitter)) {
  defineProperty(emitter, key, { enumerable: key[0] !== '_' });
  const member = getOwnPropertyDescriptor(emitter, key)!;
  putHidden(contentOf(member) as Method, EMITTER, true);
  DEFAULT_EMITTER.set(key, member);
}
putHidden(emitter, EMITTER, true);

export function isDefaultEmitterMember(key: Key, member?: PropertyDescriptor): boolean {
  return DEFAULT_EMITTER.has(key) && !!(contentOf(member) as Bag | undefined)?.[EMITTER];
}
