// Where an object keeps its listeners and its limit, and the three accessors that show them to Node's own methods.
//
// Listeners are in one of three places:
// - in eventemitter3, inside the object's registry, as a rule;
// - in a table of Node's form, inside the registry, from the first time that one of Node's methods reads `_events`;
// - in Node's plain fields, if the object is "foreign": it has our methods without the accessors.
import { REGISTRY } from '../reflect/marks';
import { findMember, hasOwn } from '../reflect/members';
import type { Method } from '../reflect/values';
import { NodeEmitter } from './node';
import { countEvents, Registry, type NodeTable } from './registry';

const LIMIT = /* @__PURE__ */ Symbol.for('classwright.limit');

/** The object that an emitter's method is called on. */
export interface Emitting extends Record<
  'emit' | 'on' | 'prependListener' | 'removeListener' | 'removeAllListeners',
  Method
> {
  [REGISTRY]?: Registry;
  [LIMIT]?: number;
  _events?: NodeTable;
  _eventsCount?: number;
  _maxListeners?: number;
  domain?: unknown;
}

/** Every first listener asks, so the answer is kept. */
const prototypesWithAccessors = new WeakMap<object, boolean>();

export const nodeState: Partial<Emitting> & ThisType<Emitting> = {
  /** The first read moves the listeners to Node's table. */
  get _events() {
    return this[REGISTRY]?.handOver();
  },
  set _events(table) {
    // Copying Node's prototype onto a class's assigns `undefined`, which must not give all its instances one table.
    if (table) startAfresh(this, table);
    else if (this[REGISTRY]) this[REGISTRY] = undefined;
  },
  get _eventsCount() {
    const registry = this[REGISTRY];
    return registry ? countEvents(registry) : 0;
  },
  set _eventsCount(count) {
    if (!this[REGISTRY]?.table) return;
    this[REGISTRY]._eventsCount = count!;
    if (count === 1) showRegistry(this, true);
  },
  get _maxListeners() {
    return LIMIT in this ? this[LIMIT] : NodeEmitter?.prototype._maxListeners;
  },
  set _maxListeners(limit) {
    if (limit !== undefined || this._maxListeners !== undefined) this[LIMIT] = limit;
  },
};

/** Gives the emitter an empty registry, or one over Node's `table`. As in Node, a shallow copy keeps the old one. */
export function startAfresh(emitter: Emitting, table?: NodeTable): void {
  const old = emitter[REGISTRY];
  const fresh = new Registry(table ? undefined : emitter);
  // A given table may have listeners in it, and Node counts its last event off before it leaves one.
  if (table) fresh._eventsCount = Object.assign(fresh, { table }).names().length;
  // A shallow copy goes on with the old registry, whose count Node has just taken down.
  if (old?._eventsCount === 0) old._eventsCount = old.names().length;
  if (old && Object.isFrozen(emitter)) Object.assign(old, fresh);
  else emitter[REGISTRY] = fresh;
  showRegistry(emitter, fresh._eventsCount > 0);
}

/**
 * A new instance has no registry, so an empty one is hidden from a deep comparison. One with listeners is enumerable,
 * so that a shallow copy has them, as in Node. Deleting it would turn the instance into a dictionary.
 */
export function showRegistry(emitter: Emitting, enumerable: boolean): void {
  if (hasOwn(emitter, REGISTRY)) Reflect.defineProperty(emitter, REGISTRY, { enumerable });
}

/**
 * Whether the emitter has our methods without the accessors: they were copied by assignment, or borrowed by one of Node's
 * emitters. Node's methods then do all the work, on its plain fields.
 */
export function isForeign(emitter: Emitting): boolean {
  const registry = emitter[REGISTRY];
  if (!NodeEmitter || (registry && !registry.table)) return false;
  return !hasAccessors(emitter) && (!registry || handToNode(emitter));
}

export function hasAccessors(emitter: Emitting): boolean {
  const prototype = Object.getPrototypeOf(emitter) ?? emitter;
  return prototypesWithAccessors.get(prototype) ?? lookForAccessors(prototype);
}

function lookForAccessors(prototype: object): boolean {
  const isFound = !!findMember(prototype, '_eventsCount')?.get;
  prototypesWithAccessors.set(prototype, isFound);
  return isFound;
}

/** Offers the listeners to Node's methods. False in a browser, and for a class with an `_events` of its own. */
export function handToNode(emitter: Emitting): boolean {
  return !!NodeEmitter && emitter._events === emitter[REGISTRY]?.handOver();
}

export function limitOf(emitter: Emitting): number {
  return emitter._maxListeners ?? NodeEmitter?.defaultMaxListeners ?? 10;
}
