// What each form of field holds, and what `new` and `update` take for it.
import Class, { ClassError, model, update, type InstanceOf } from 'classwright';
import { all, exact } from './exact.js';

// A kind makes a required field.
class Pallet { slots = 0; }
abstract class Carrier { abstract carry(): void; }
const Depot = Class.create({ open() { return true; } });
export const Parcel = model({
  label: String, grams: Number, fragile: Boolean, sent: Date, tracking: URL, serial: BigInt, scans: Array, extras: Object,
  fees: Map, photo: Buffer, pattern: RegExp, pallet: Pallet, carrier: Carrier, depot: Depot,
  stops: [String], grid: [[Number]], marks: [{ enum: ['up', 'dry'] }], stacks: [[{ enum: [1, 2] }]],
});
interface Extras { insured: boolean }
declare const insured: Extras, carrier: Carrier, stops: readonly string[];
const whole = {
  label: 'a', grams: 1, fragile: true, sent: new Date(), tracking: new URL('a:b'), serial: 1n, scans: [1], extras: insured,
  fees: new Map<string, number>(), photo: Buffer.from(''), pattern: /a/, pallet: new Pallet(), carrier, depot: new Depot(),
  stops, grid: [[1]], marks: [], stacks: [],
};
const parcel = new Parcel(whole);
exact<[string, number, boolean, Date, URL, bigint]>()(all(parcel.label, parcel.grams, parcel.fragile, parcel.sent, parcel.tracking, parcel.serial));
exact<[unknown[], Record<string, unknown>, Map<any, any>, RegExp]>()(all(parcel.scans, parcel.extras, parcel.fees, parcel.pattern));
exact<[Pallet, Carrier, InstanceOf<typeof Depot>]>()(all(parcel.pallet, parcel.carrier, parcel.depot));
exact<number>()(parcel.photo.readUInt8());
exact<[string[], number[][], ('up' | 'dry')[], (1 | 2)[][]]>()(all(parcel.stops, parcel.grid, parcel.marks, parcel.stacks));
new Parcel(parcel);
new Parcel({ ...whole, grams: '1.5', fragile: 'YES', sent: '2030-01-01', tracking: 'a:b', serial: '1', grid: [['2']], marks: ['up'], stacks: [[2]] });
new Parcel({ ...whole, fragile: 0, sent: 0 });
// @ts-expect-error a number is no text
new Parcel({ ...whole, label: 1 });
// @ts-expect-error it spells no number
new Parcel({ ...whole, grams: 'heavy' });
// @ts-expect-error nor does this item
new Parcel({ ...whole, grid: [[1, 'two']] });
// @ts-expect-error it spells no flag
new Parcel({ ...whole, fragile: 'maybe' });
// @ts-expect-error no flag either
new Parcel({ ...whole, fragile: 2 });
// @ts-expect-error a BigInt takes no number
new Parcel({ ...whole, serial: 1 });
// @ts-expect-error other classes take no text
new Parcel({ ...whole, pattern: 'a' });
// @ts-expect-error only a model is built from a plain object
new Parcel({ ...whole, depot: {} });
// @ts-expect-error not in the enum
new Parcel({ ...whole, marks: ['wet'] });
// @ts-expect-error null needs a default of null
new Parcel({ ...whole, sent: null });
// @ts-expect-error a required field is not undefined
new Parcel({ ...whole, label: undefined });
// @ts-expect-error its fields are required
new Parcel();

// A value makes a default.
enum Tier { Free = 'free', Paid = 'paid' }
export const Defaults = Class.model({
  name: '', count: 1, limit: Infinity, done: false, tier: Tier.Free, side: 'left' as 'left' | 'right',
  anything: null, unset: undefined, until: null as Date | null,
  items: [], notes: {}, sizes: ['S'], weights: [1], flags: [true], dates: [] as Date[], totals: {} as Record<string, number>,
});
const defaults = new Defaults();
exact<[string, number, number, boolean, Tier, 'left' | 'right']>()(all(defaults.name, defaults.count, defaults.limit, defaults.done, defaults.tier, defaults.side));
exact<[unknown, unknown, Date | null]>()(all(defaults.anything, defaults.unset, defaults.until));
exact<[unknown[], Record<string, unknown>, string[], number[], boolean[]]>()(all(defaults.items, defaults.notes, defaults.sizes, defaults.weights, defaults.flags));
exact<[Date[], Record<string, number>]>()(all(defaults.dates, defaults.totals));
new Defaults(defaults);
new Defaults({ count: '2', done: 'on', name: undefined, anything: 1, items: [1], notes: insured, sizes: stops, weights: ['2'], until: null });
// @ts-expect-error the items are text
new Defaults({ sizes: [4] });
// @ts-expect-error no such field
new Defaults({ cuont: 1 });
// @ts-expect-error text is no object of fields
new Defaults('{}');
// @ts-expect-error it takes one object
new Defaults({}, 1);

// Settings.
const STATES = ['open', 'closed'] as const;
export const Ticket = Class.model({
  title: String,
  opened: { type: Date, default: () => new Date(), readonly: true },
  state: { enum: STATES, default: 'open' },
  tier: { enum: Object.values(Tier), default: Tier.Free },
  rank: { type: Number, enum: [1, 2, 3], default: 1 },
  colour: { enum: ['red', 'blue'], default: null },
  size: { enum: ['s', 'm'] },
  due: { type: Date, default: null },
  owner: { type: String, default: undefined },
  labels: { type: [{ enum: ['bug', 'idea'] }], default: [] },
  scores: { type: Map, default: () => new Map<string, number>() },
  limits: { default: { depth: 1 } },
  secret: { default: '', enumerable: false },
  loose: { default: false, readonly: false },
  slug: { type: String, default() { exact<string>()(this.title); return this.title.toLowerCase(); } },
  width: { default() { return this.title.length; } },
  votes: { default: 0, changed(next: number, previous: number) { exact<number>()(this.votes); this.emit('votes', next - previous); } },
  views: { type: Number, default: 0, changed(next) { exact<any>()(next); return this.title; } },
});
const ticket = new Ticket({ title: 'a', size: 's', rank: '2', due: null, colour: null, labels: ['bug'] });
exact<[Date, 'open' | 'closed', Tier, 1 | 2 | 3, 'red' | 'blue' | null]>()(all(ticket.opened, ticket.state, ticket.tier, ticket.rank, ticket.colour));
exact<[Date | null, string | undefined, ('bug' | 'idea')[], { depth: number }]>()(all(ticket.due, ticket.owner, ticket.labels, ticket.limits));
exact<[string, string, number, number]>()(all(ticket.secret, ticket.slug, ticket.width, ticket.votes));
exact<Map<string, number>>()(ticket.scores);
ticket.loose = true;
new Ticket(ticket);
// @ts-expect-error readonly
ticket.opened = new Date();
// @ts-expect-error not in the enum
ticket.state = 'lost';
// @ts-expect-error nor is this
new Ticket({ title: 'a', size: 's', rank: '4' });
// @ts-expect-error an enum with no default is required
new Ticket({ title: 'a' });

// A spec that is written apart.
const FIELDS = { page: 1, order: { enum: ['up', 'down'], default: 'up' }, words: [String], tags: ['new'], id: { default: 'a', readonly: true } } as const;
const paging = new (Class.model(FIELDS))({ words: [], page: 2 });
exact<[number, 'up' | 'down', string[], string[], string]>()(all(paging.page, paging.order, paging.words, paging.tags, paging.id));
paging.page = 3;
exact<number>()(new (Class.model({ ...FIELDS, own: Number }))({ words: [], own: 1 }).page);

// Nested models.
export const Line = Class.model({ sku: String, count: 1, twice() { return this.count * 2; } });
export const Address = Class.model({ town: 'Ely' });
export const Order = Class.model({ id: { default: 0, readonly: true }, lines: [Line], to: { type: Address, default: {} }, gift: { type: Line, default: null } });
const order = new Order({ lines: [{ sku: 'a', count: '2' }, new Line({ sku: 'b' })], to: {} });
exact<[InstanceOf<typeof Line>[], string, number | undefined]>()(all(order.lines, order.to.town, order.gift?.twice()));
new Order(order);
new Order({ ...order, gift: { sku: 'c' } });
// @ts-expect-error a nested field is missing
new Order({ lines: [{ count: 1 }] });
// @ts-expect-error a nested key is misspelt
new Order({ lines: [{ sku: 'a', cuont: 1 }] });
// @ts-expect-error a method is no field
new Line({ sku: 'a', twice: () => 1 });

// What the compiler cannot see is left to the model.
declare const body: unknown, record: Record<string, unknown>, text: string;
exact<number>()(new Order(JSON.parse(text)).id);
exact<number>()(new Order(body).id);
new Order(record);
new Order(body as object);
new Order({ lines: body, to: record });
new Order({ lines: [body, record] });
export const Database = Class.model({ url: URL, pool: 5 });
export const Config = Class.model({ port: 80, debug: false, mode: { enum: ['test', 'live'], default: 'live' }, database: Database });
const { env } = process;
new Config({ port: env.PORT, debug: env.DEBUG, mode: env.MODE, database: { url: env.URL ?? '', pool: env.POOL } });
// @ts-expect-error it may be missing
new Database({ url: env.URL });

export const Settings = Class.model({ __unknown: 'ignore', PORT: 80, DATABASE: URL, MODE: { enum: ['test', 'live'], default: 'live' } });
exact<number>()(new Settings(env).PORT);
new Settings({ ...env, PORT: '0' });
new Settings({ DATABASE: 'a:b', OTHER: 1 });
new (Class.model({ __parent: Settings }))({ DATABASE: 'a:b', OTHER: 1 });
new (class extends Settings {})(env);
Class.factory(Settings)(env);
// @ts-expect-error the database is still required
new Settings({ PORT: 1 });
// @ts-expect-error the fields are still checked
new Settings({ DATABASE: 'a:b', MODE: 'beta' });
// @ts-expect-error also beside a spread
new Settings({ ...env, PORT: true });
// @ts-expect-error the subclass refuses again
new (Class.model({ __parent: Settings, __unknown: 'refuse' }))({ DATABASE: 'a:b', OTHER: 1 });
// @ts-expect-error it is no member
new Settings(env).__unknown;

// A type parameter is taken for what it extends.
export const lineOf = <Given extends { sku: string }>(given: Given) => new Line(given);
export const orderOf = <Given extends { sku: string }>(lines: Given[]) => new Order({ lines });
export const counted = <Count extends number>(line: InstanceOf<typeof Line>, count: Count) => Class.update(line, { count });
export const changed = <Changes extends { count?: number }>(line: InstanceOf<typeof Line>, changes: Changes) => Class.update(line, changes);
export class Sample extends Line { order() { return new Order({ lines: [this], gift: new Line(this) }); } }
// @ts-expect-error its sku is a number
export const _wrong = <Given extends { sku: number }>(given: Given) => new Line(given);

// `update` takes any part of what `new` takes.
exact<typeof order>()(update(order, { id: 0, lines: [{ sku: 'a', count: '2' }], gift: null, to: undefined }));
Class.update(order, {});
Class.update(order, order);
Class.update(order, body);
Class.update(order, JSON.parse(text));
Class.update(JSON.parse(text), { any: 1 });
Class.update(ticket, new (Class.model({ title: { type: String, default: undefined } }))());
Class.update(new Settings(env), { OTHER: 1 });
// @ts-expect-error no such field
Class.update(order, { line: [] });
// @ts-expect-error a nested model is replaced whole
Class.update(order, { gift: { count: 1 } });
// @ts-expect-error it spells no number
Class.update(order.lines[0], { count: 'many' });
// @ts-expect-error not in the enum
Class.update(ticket, { state: 'lost' });
// @ts-expect-error no model
Class.update(new Depot(), {});

export function faultsOf(error: unknown) {
  if (!(error instanceof ClassError)) return;
  exact<readonly { path: PropertyKey[]; message: string }[] | undefined>()(error.issues);
}
