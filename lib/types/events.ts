import type { Anything, AsList } from './helpers';

/** What `Class.events<Map>()` gives: an emitter whose events are those of the map. */
export interface TypedEvents<Events> {
  /** Exists only in the types. */
  readonly '~events': Events;
}

/** The events of an emitter that has no map: any name, any arguments. */
export type AnyEvents = Record<string | symbol, Anything[]>;

/** A tuple or an array. Its items are not looked at, since one may be the class that is being defined. */
export interface ArgumentList {
  readonly length: number;
  join(separator?: string): string;
}

type Listener<Events, Name extends keyof Events> = (...args: AsList<Events[Name]>) => unknown;

/** The methods of Node's `EventEmitter`, over a map from each event to its arguments. */
export interface Emitter<Events = AnyEvents> {
  /** Adds a listener after the others. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** The same as `on`. */
  addListener<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** Adds a listener that is removed before its first call. */
  once<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** Adds a listener before the others. */
  prependListener<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** Adds a one-time listener before the others. */
  prependOnceListener<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** Removes one copy of a listener: the last added. */
  off<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** The same as `off`. */
  removeListener<Name extends keyof Events>(name: Name, listener: Listener<Events, Name>): this;
  /** Removes the listeners of one event, or of all. */
  removeAllListeners(name?: keyof Events | (string & Record<never, never>) | symbol): this;
  /** Calls the listeners in order, and says whether there were any. An `error` that has none is thrown. */
  emit<Name extends keyof Events>(name: Name, ...args: AsList<Events[Name]>): boolean;
  /** A copy of an event's listeners. */
  listeners<Name extends keyof Events>(name: Name): Listener<Events, Name>[];
  /** The same, with the wrappers that `once` made. */
  rawListeners<Name extends keyof Events>(name: Name): Listener<Events, Name>[];
  /** How many listeners an event has, or how many copies of one. */
  listenerCount(name: keyof Events, listener?: unknown): number;
  /** The events that have listeners. */
  eventNames(): (string | symbol)[];
  /** Sets how many listeners one event may have before a warning. `0` means no limit. */
  setMaxListeners(limit: number): this;
  /** How many listeners one event may have before a warning. */
  getMaxListeners(): number;
}
