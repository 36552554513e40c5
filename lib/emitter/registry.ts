import EventEmitter3 from 'eventemitter3';
import { INSPECT } from '../reflect/marks';
import { ownKeys } from '../reflect/members';
import type { Key, Method } from '../reflect/values';
import { nodeList } from './node';

/** A `once` wrapper carries the function that it stands for. */
export type Listener = Method & { listener?: Method };

/** The form in which Node's EventEmitter keeps listeners. */
export type NodeTable = Record<Key, ((Listener | Listener[]) & { warned?: boolean }) | undefined>;

/** The form in which eventemitter3 keeps a listener. An event has one of these, or an array of them. */
interface Entry {
  fn: Listener;
  context?: object;
}

/**
 * One instance's listeners. They live in eventemitter3 until one of Node's own methods asks for them.
 * Older copies of the package use these fields and methods, and their own registries have them.
 */
export class Registry extends EventEmitter3 {
  /** eventemitter3's table. Its methods can neither prepend nor remove one copy of a listener, so `write` sets it. */
  declare _events: Record<Key, Entry | (Entry[] & { fn?: undefined }) | undefined>;
  /** How many events have listeners, in either table. Not every copy keeps it up: read it by `countEvents`. */
  declare _eventsCount: number;
  /** The `this` that eventemitter3 gives listeners. Unset once they have moved to `table`. */
  declare owner?: object;
  declare table?: NodeTable;
  /** The events that have had a warning about too many listeners, other than from Node. */
  declare warned?: Set<Key>;

  constructor(owner?: object) {
    super();
    this.owner = owner;
  }

  has(name: Key): boolean {
    return !!(this.table ?? this._events)[name];
  }

  read(name: Key): Listener[] {
    return this.table ? ([] as Listener[]).concat(this.table[name] ?? []) : this.listeners(name);
  }

  /** Replaces the list, so that an `emit` under way keeps the one that it began with. */
  write(name: Key, listeners: Listener[]): void {
    const { table, owner } = this;
    const { length } = listeners;
    this._eventsCount += Number(length > 0) - Number(this.has(name));
    if (length < 2) this.warned?.delete(name);
    if (length === 0) {
      delete (table ?? this._events)[name];
    } else if (table) {
      const warning = table[name]?.warned && { warned: true };
      table[name] = length === 1 ? listeners[0] : Object.assign(nodeList(listeners), warning);
    } else {
      const entries = listeners.map((fn) => ({ fn, context: owner }));
      this._events[name] = length === 1 ? entries[0] : entries;
    }
  }

  /** Returns how many listeners the event then has. */
  add(name: Key, listener: Listener, first: boolean): number {
    if (!first && !this.table) return this.on(name, listener, this.owner).listenerCount(name);
    const listeners = first ? [listener, ...this.read(name)] : [...this.read(name), listener];
    this.write(name, listeners);
    return listeners.length;
  }

  names(): Key[] {
    // Streams reserve names in the table ahead of any listener.
    return ownKeys(this.table ?? this._events).filter((name) => this.has(name));
  }

  /** A logged instance shows this in the place of all the above. */
  [INSPECT](): string {
    const { length } = this.names();
    return `[${length} ${length === 1 ? 'event' : 'events'}]`;
  }

  handOver(): NodeTable {
    if (!this.table) {
      const names = this.names();
      this.owner = undefined;
      this.table = Object.create(null);
      for (const name of names) this.write(name, this.listeners(name));
      // Lets go of eventemitter3's table, which also zeroes the count.
      this.removeAllListeners();
      this._eventsCount = names.length;
    }
    return this.table!;
  }
}

/** What `new Registry(owner).on(name, fn, owner)` gives, without looking for listeners that cannot be there. */
export function registryWith(owner: object, name: Key, fn: Listener): Registry {
  const registry = new Registry(owner);
  registry._events[name] = { fn, context: owner };
  registry._eventsCount = 1;
  return registry;
}

export function countEvents(registry: Registry): number {
  return registry instanceof Registry ? registry._eventsCount : (registry as Registry).names().length;
}
