// Fields, type parameters and `this`, as ordinary classes use them.
import Class, { type Created, type Directives, type Instance, type InstanceOf } from 'classwright';
import composeClass from 'classwright/compose-class';
import { exact } from './exact';

// A field keeps the type that it was given. Only a bare `null` or `[]` says nothing.
export const Loan = Class.create({
  due: null as Date | null,
  notes: [] as string[],
  state: 'out' as 'out' | 'back',
  spare: [],
  __properties: {
    returned: { value: null as Date | null },
    fine: { value: undefined as number | undefined },
    renewed: { value: false },
    waived: { value: null as boolean | null },
    key: { value: 1 as number | string },
    holds: { factory: () => [] },
    reader: { factory: (): string | null => null },
    shelf: { value: null },
  },
});
const loan = new Loan();
exact<Date | null>()(loan.due);
exact<string[]>()(loan.notes);
exact<'out' | 'back'>()(loan.state);
exact<Date | null>()(loan.returned);
exact<number | undefined>()(loan.fine);
exact<boolean>()(loan.renewed);
exact<boolean | null>()(loan.waived);
exact<number | string>()(loan.key);
exact<string | null>()(loan.reader);
exact<any[]>()(loan.spare);
exact<any[]>()(loan.holds);
exact<any>()(loan.shelf);

// Type parameters, inside the class and out.
export function cacheOf<Key, Value extends { size: number }>(fallback: Value) {
  return Class.create({
    fallback,
    newest: undefined as Value | undefined,
    __properties: {
      entries: { factory: () => new Map<Key, Value>() },
      order: { factory: (): Key[] => [] },
      first: { value: fallback },
      last: { factory: () => fallback },
    },
    put(key: Key, value: Value) {
      exact<Value>()(this.fallback);
      exact<Key[]>()(this.order);
      this.entries.set(key, (this.fallback = this.newest = this.first = this.last = value));
      this.order = [...this.order, key];
      return this;
    },
    get(key: Key) { return this.entries.get(key) ?? this.fallback; },
    evict() { return this.order.shift(); },
    size() { return this.first.size; },
    map<Result>(each: (key: Key) => Result) { return this.order.map(each); },
  });
}
export class NativeCache<Key, Value extends { size: number }> {
  entries = new Map<Key, Value>();
  order: Key[] = [];
  constructor(public fallback: Value) {}
  put(key: Key, value: Value) { this.entries.set(key, value); return this; }
  get(key: Key) { return this.entries.get(key) ?? this.fallback; }
  evict() { return this.order.shift(); }
  size() { return this.fallback.size; }
  map<Result>(each: (key: Key) => Result) { return this.order.map(each); }
}
const sets = new (cacheOf<string, Set<Date>>(new Set()))();
for (const cache of [sets.put('a', new Set()), new NativeCache<string, Set<Date>>(new Set()).put('a', new Set())]) {
  exact<Set<Date>>()(cache.get('a'));
  exact<string | undefined>()(cache.evict());
  exact<number>()(cache.size());
}
exact<number[]>()(sets.map((key) => key.length));

// They survive inheritance, created or native.
export function slotsOf<Item>(first: Item) {
  const Slot = Class.create({
    item: first,
    constructor(item: Item) { this.item = item; },
    take() { return this.item; },
    async later() { return this.item; },
    fill(item: Item) { this.item = item; return this; },
  });
  const Swapping = Class.create({
    __parent: Slot,
    swap(item: Item) {
      const old = this.take();
      this.item = item;
      exact<Item>()(old);
      return old;
    },
  });
  class Peeking extends Slot { peek() { return this.item; } }
  exact<Item>()(new Swapping(first).fill(first).swap(first));
  return { Swapping, peeked: new Peeking(first).peek() };
}
const slots = slotsOf(new Date());
exact<Promise<Date>>()(new slots.Swapping(new Date()).later());
exact<Date>()(slots.peeked);

// A property's functions read `this`.
export const Grid = Class.create({
  side: 3,
  area() { return this.side ** 2; },
  __properties: {
    cells: { factory() { return new Array<string>(this.area()); } },
    edge: { factory: function () { return this.side; } },
    name: { factory(name: string): string { return `${name} ${this.side}`; } },
    zoom: { value: 1, get(value) { return value * this.side; }, set(next, previous) { return next > this.side ? previous : next; } },
    unit: { value: '', set(next) { exact<number>()(this.side); return next; } },
    untyped: { factory: (name) => String(name) },
  },
  corner() { return this.cells[this.edge]; },
});
const grid = new Grid('board');
exact<string>()(grid.corner());
exact<number>()(grid.edge);
exact<number>()(grid.zoom);
exact<string>()(grid.name);
exact<string>()(grid.untyped);

// What is spread from `this` is a copy, in a subclass too. What is assigned to it is `this`.
export const Draft = Class.create({
  saved: new Date(),
  toJSON() { return { ...this, saved: this.saved.toISOString() }; },
  set(fields: object) { return Object.assign(this, fields); },
  unless(skip: boolean) { return skip ? null : this; },
});
export const Letter = Class.create({ __parent: Draft, to: '' });
exact<string>()(new Letter().toJSON().saved);
exact<string>()(new Letter().set({}).to);
exact<string | undefined>()(new Letter().unless(false)?.to);

// A chain gives the class's one type, and the chain of another class stays that class's.
export const Query = Class.create({ limit: 0, take(limit: number) { this.limit = limit; return this; } });
export const Table = Class.create({ query: new Query(), take(limit: number) { return this.query.take(limit); } });
export const View = Class.create({ __parent: Table, title: '' });
export const Paged = Class.create({ __parent: Query, page: 0 });
exact<InstanceOf<typeof Query>>()(new Query().take(1));
exact<InstanceOf<typeof Paged>>()(new Paged().take(1));
exact<number>()(new View().take(1).limit);
exact<'limit' | 'take'>()('take' as Exclude<keyof InstanceOf<typeof Query>, keyof InstanceOf<typeof Blank>>);
const Blank = Class.create({});
// @ts-expect-error an empty spec is no failed one
new Blank().anything;
exact<'id'>()('id' as keyof InstanceOf<typeof Bare>);
export const Bare = composeClass({ id: 1 });

// `this` in an object mixin becomes the class.
const Taggable = { tag(_tag: string) { return this; } };
exact<number>()(new (Class.create({ mixins: [Taggable], id: 1 }))().tag('a').id);

// A spec that is kept in a variable.
const spec = { id: 1, next() { return this.id + 1; } };
export const Kept: Created<typeof spec> = Class.create(spec);
export const kept: Instance<typeof spec> = new (Class.create(spec))();
exact<number>()(new (Class.create<typeof spec>(spec))().next());

// A spec of which little is known still makes a class, and an emitter.
export function unknowns(loose: any, record: Record<string, unknown>, directives: Directives) {
  new (Class.create(loose))().on('a', (value) => value);
  new (Class.create(record))().on('a', (value) => value);
  new (Class.create(directives))().on('a', (value) => value);
}
export function stamped<Spec extends object>(spec: Spec) { return Class.create({ ...spec, stamp: 1 }); }
exact<string>()(new (stamped({ id: '' }))().id);

// A native subclass that adds nothing is still the class.
export const Daemon = Class.create({ port: 0, start: function (port: number) { this.port = port; return true; } });
export class Plain extends Class.create({ __parent: Daemon, mixins: [{ id: 1 }] }) {}
class Same extends Query {}
export const plain: InstanceOf<typeof Daemon> = new Plain();
export const same: InstanceOf<typeof Query> = new Same();
