import EventEmitter3 from 'eventemitter3';
import { ownKeys } from '../reflect/members';
import type { Key, Method } from '../reflect/values';
import { nodeList } from './node';

/** A `once` wrapper carries the function that it stands for. */
export type Listener = Method & { listener?: Method };

/** The form in which Node's EventEmitter keeps listeners. */
export type NodeTable = Record<Key, Listener | Listener[] | undefined>;

/** One instance's listeners. They live in eventemitter3 until one of Node's own methods asks for them. */
export class Registry extends EventEmitter3 {
  /** eventemitter3's table. Its methods can neither prepend nor remove one copy of a listener, so `write` sets it. */
  declare private _events: Record<Key, unknown>;
  /** The `this` that eventemitter3 gives listeners. Unset once they have moved to `table`. */
  declare owner?: object;
  declare table?: NodeTable;
  /** The events that have had their warning about too many listeners. */
  declare warned?: Set<Key>;

  constructor(owner: object) {
    super();
    this.owner = owner;
  }

  has(name: Key): boolean {
    return !!(this.table ?? this._events)[name];
  }

  read(name: Key): Listener[] {
    return this.table ? [this.table[name] ?? []].flat() : this.listeners(name);
  }

  write(name: Key, listeners: Listener[]): void {
    const table = this.table ?? this._events;
    const entries = this.table ? listeners : listeners.map((fn) => ({ fn, context: this.owner }));
    if (entries.length === 0) delete table[name];
    else table[name] = entries.length === 1 ? entries[0] : this.table ? nodeList(listeners) : entries;
    if (entries.length < 2) this.warned?.delete(name);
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

  handOver(): NodeTable {
    if (!this.table) {
      const listeners = this.names().map((name) => [name, this.read(name)] as const);
      this.owner = undefined;
      this.table = Object.create(null);
      for (const [name, list] of listeners) this.write(name, list);
    }
    return this.table!;
  }
}
