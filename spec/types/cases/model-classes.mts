// Models as classes: their members, rules, parents, mixins and subclasses, and those that name themselves.
/* eslint @typescript-eslint/no-empty-object-type: ['error', { allowInterfaces: 'with-single-extends' }] */
import Class, { type InstanceOf, type Refuse } from 'classwright';
import { all, exact } from './exact.js';

// Getters and methods stand beside the fields, and may read `this`, return it or build their class.
export const Point = Class.model({
  __name: 'Point',
  __events: Class.events<{ moved: [by: number] }>(),
  __properties: { moves: 0 },
  get size() { return this.x + this.y; },
  x: 0,
  y: { default: 0, readonly: true },
  get flipped() { return new Point({ x: this.y, y: this.x }); },
  get me() { return this; },
  get kind() { return String; },
  get preset() { return { default: this.x }; },
  copy() { return new Point(this); },
  at(x: number) { return new Point({ ...this, x }); },
  move(by: number) { this.emit('moved', by); this.moves += 1; return Class.update(this, { x: this.x + by }); },
  max(other: Point) { return other.size > this.size ? other : this; },
  async later() { return this; },
  *[Symbol.iterator]() { yield this.x; },
  toString() { return [this.x].map((x) => x.toFixed()).join(); },
  valueOf() { return this.x; },
  legacy: function () { return this.x; },
  __construct() { exact<number>()(this.x); },
  statics: { LIMIT: 9, origin() { return new this(); }, unit() { return new Point({ x: 1 }); } },
  __check() { return this.x < Point.LIMIT; },
});
export interface Point extends InstanceOf<typeof Point> {}
const point = new Point();
exact<[number, number, StringConstructor, number]>()(all(point.size, point.flipped.me.copy().at(1).max(point).x, point.kind, point.preset.default));
exact<[number, number, number, number[]]>()(all(Point.origin().moves, Point.unit().legacy(), point.move(1).x, [...point]));
exact<[string, number]>()(all(point.toString(), point.valueOf()));
point.on('moved', (by) => exact<number>()(by));
// @ts-expect-error a getter is no field
new Point({ size: 1 });
// @ts-expect-error nor is state
new Point({ moves: 1 });
// @ts-expect-error a getter cannot be written
point.size = 1;
// @ts-expect-error no emitter
new (Class.model({ __events: false, x: 0 }))().emit('moved');

// A getter that has a setter, with and without a type.
export const Gauge = Class.model({
  get label() { return this.show(); },
  set label(text) { this.level = Number(text); },
  get since(): Date { return new Date(this.level); },
  set since(date) { this.level = Number(date); },
  get reading() { return { type: this.level, unit: 'bar' }; },
  set reading(reading) { this.level = reading.type; },
  level: 0,
  show() { return String(this.level); },
  raised() { return new Gauge({ level: this.label.length }); },
});
exact<[string, Date, number]>()(all(new Gauge().raised().label, new Gauge().since, new Gauge().reading.type));
exact<string>()(new (Class.model({ __parent: Gauge, get text() { return this.label; }, set text(_text) {} }))().text);

// A constructor may take more than the fields.
const Job = Class.model({ name: String, __construct(_fields: unknown, _tries?: number) {} });
new Job({ name: 'a' }, 2);
Class.model({ __parent: Job, __construct(fields: unknown) { Job.call(this, fields, 1); } });
// @ts-expect-error tries are a number
new Job({ name: 'a' }, '2');

// `__check`.
export const Stay = Class.model({
  from: Number,
  until: Number,
  get nights() { return this.until - this.from; },
  __check(refuse) {
    exact<number>()(this.nights);
    if (this.nights < 1) return refuse('until', 'must be after from');
    refuse(); refuse('from'); refuse(undefined, 'is too long');
    // @ts-expect-error no such field
    refuse('untill');
  },
});
new Stay({ from: 1, until: 2 });
Class.model({
  __parent: Stay, mixins: [Point, Gauge], guests: 1,
  __check(refuse) {
    refuse('guests'); refuse('from'); refuse('x'); refuse('level');
    // @ts-expect-error no such field
    refuse('guest');
  },
});
Class.model({ mixins: [Stay, (Base) => class extends Base {}], __check(refuse) { refuse('from'); } });
Class.model({ sizes: [Number], __check() { return this.sizes.every((size) => size > 0); } });
Class.model({ __mixins: [Stay], __check(refuse) { refuse('from'); } });
Class.create({ __parent: Stay, __check(refuse: Refuse) { if (this.nights > 7) refuse('until'); } });
export class Weekend extends Stay { __check(refuse: Refuse) { if (this.nights > 2) refuse('until'); } }
// @ts-expect-error it cannot be async
new (Class.model({ x: 0, async __check() {} }))();

// A value changes the default, settings change what they name, and a kind replaces the field.
export const Server = Class.model({
  host: String, since: Date, mode: { enum: ['test', 'live'] }, note: { type: String, default: null }, port: 80, tags: [String], any: null,
  id: { default: 0, readonly: true },
  self() { return this; },
});
export const Secure = Class.model({ __parent: Server, host: 'here', since: '2030-01-01', mode: 'live', note: '', port: { readonly: true }, tags: [], any: 1, id: 1, key: '' });
const secure = new Secure().self();
exact<[string, Date, 'test' | 'live', string, number, string[], unknown, string]>()(all(secure.host, secure.since, secure.mode, secure.note, secure.port, secure.tags, secure.any, secure.key));
// @ts-expect-error now readonly
new Secure().port = 1;
// @ts-expect-error still readonly
new Secure().id = 1;
const Local = Class.model({ __parent: Secure, host: Number, port: null, mode: { enum: ['live'] }, key: { type: Date, default: 0 }, id: Number });
const local = new Local({ host: 1, id: 1 });
exact<[number, number | null, 'live', Date]>()(all(local.host, local.port, local.mode, local.key));
local.id = 2;
// @ts-expect-error a kind makes it required again
new Local({ id: 1 });
export const servers: InstanceOf<typeof Server>[] = [new Secure()];
Class.update(new Secure(), { key: 'a', host: 'b' });
// @ts-expect-error the parent has no key
Class.update(servers[0], { key: 'a' });

// @ts-expect-error the default is not in the parent's enum
Class.model({ __parent: Server, mode: 'beta' });
// @ts-expect-error nor is this one
Class.model({ __parent: Secure, mode: { default: 'beta' } });

// Mixins.
export const Dated = Class.model({ at: Date, age() { return Date.now() - Number(this.at); } });
const Counted = Class.mixin({ __properties: { views: 0 }, shared: 1, view() { this.views += 1; return this; } });
export const Post = Class.model({ mixins: [Dated, Counted, (Base) => class extends Base { pin() { return true; } }], title: String, at: 0 });
const post = new Post({ title: 'a' }).view();
exact<[number, Date, boolean, number]>()(all(post.age(), post.at, post.pin(), post.shared));
exact<Date>()(new (Class.create({ mixins: [Dated] }))({ at: 0 }).at);
exact<Date>()(new (Class.model({ __mixins: [Dated] }))({ at: 0 }).at);
// @ts-expect-error a plain mixin has no fields
new Post({ title: 'a', shared: 2 });
// @ts-expect-error the mixin's field is missing
new (Class.create({ mixins: [Dated] }))({});

// Other parents.
export const Failure = Class.model({ __parent: Error, message: String, status: 500 });
export const failure: Error = new Failure({ message: 'gone' }, { cause: 1 });
exact<[number, string | undefined]>()(all(new Failure({ message: 'gone' }).status, new Failure({ message: 'gone' }).stack));
// @ts-expect-error it takes fields
new Failure('gone');
const Stored = Class.model({ __parent: Class.create({ __properties: { id: { option: true, type: 'number' } } }), name: String });
exact<number>()(new Stored({ id: 1, name: 'a' }).id);
// @ts-expect-error the parent's option is missing
new Stored({ name: 'a' });
// @ts-expect-error it is abstract
new (Class.model({ __abstract: ['area'], sides: 3 }))();

// `create` and `class` add methods.
export const Archived = Class.create({ __parent: Dated, year() { return this.at.getFullYear(); } });
exact<number>()(Class.update(new Archived({ at: 0 }), { at: 1 }).year());
export class Money extends Class.model({ cents: Number, currency: { enum: ['EUR', 'USD'], default: 'EUR', readonly: true }, get whole() { return this.cents / 100; } }) {
  plus(other: Money) { return new Money({ ...this, cents: this.cents + other.cents }); }
  clear() { return Class.update(this, { cents: 0 }); }
  override get whole() { return Math.round(this.cents / 100); }
}
const money = new Money({ cents: 1 });
exact<[Money, Money, 'EUR' | 'USD']>()(all(money.plus(money), money.clear(), money.currency));
new Money(money);
// @ts-expect-error readonly
money.currency = 'USD';
// @ts-expect-error the cents are missing
new Money({});
// @ts-expect-error no such field
Class.update(money, { cent: 1 });
export class Moving extends Point { stop() { return this.move(0).x; } }
export const Tip = Class.model({ __parent: Money, cents: 100, to: String });
exact<[Money, number, string]>()(all(new Tip({ to: 'a' }).plus(money), new Tip({ to: 'a' }).cents, Class.update(new Tip({ to: 'a' }), { to: 'b' }).to));
exact<{ to: string; cents?: number; currency?: 'EUR' | 'USD' } | undefined>()(Tip['~standard'].types?.input);
exact<Money>()(new (Class.model({ mixins: [Money] }))({ cents: 1 }).plus(money));
export const Bill = Class.model({ total: Money });
exact<Money>()(new Bill({ total: { cents: 1 } }).total);
new Bill({ total: money });
exact<Date>()(Class.factory(Dated)({ at: 0 }).at);
export const narrowed = (value: unknown) => Class.is(value, Dated) && exact<Date>()(value.at);

// Models that name themselves or each other.
export const Branch = Class.model({
  name: String,
  twigs: { type: () => [Branch], default: [] },
  trunk: { type: () => Branch, default: null },
  fallen: [] as Branch[],
  get size(): number { return this.twigs.reduce((sum, twig) => sum + twig.size, 1); },
  sprout(name: string) { return new Branch({ name, trunk: this, twigs: [...this.twigs] }); },
  __check() { return this.twigs.length < 9; },
});
export interface Branch extends InstanceOf<typeof Branch> {}
const tree = new Branch({ name: 'a', twigs: [{ name: 'b', twigs: [{ name: 'c' }] }] });
exact<[string, string | undefined, number]>()(all(tree.twigs[0].twigs[0].name, tree.sprout('d').trunk?.name, tree.fallen[0].size));
// @ts-expect-error at any depth
new Branch({ name: 'a', twigs: [{ name: 'b', twigs: [{ name: 1 }] }] });
export const Team = Class.model({ title: String, players: { type: () => [Player], default: [] } });
export const Player = Class.model({ age: Number, team: { type: () => Team, default: null } });
exact<number | undefined>()(new Team({ title: 'a' }).players[0].team?.players[0].age);
export class Folder extends Class.model({ name: String, folders: { type: () => [Folder], default: [] } }) {}
exact<Folder[]>()(new Folder({ name: 'a', folders: [{ name: 'b' }] }).folders);

// A generic function makes a generic model.
export function pageOf<Kind extends new (...args: any[]) => object>(kind: Kind) {
  return Class.model({ items: [kind], first: kind, last: { type: kind, default: null }, total: 0 });
}
const page = new (pageOf(Dated))({ items: [{ at: 0 }], first: { at: 0 } });
exact<[Date, Date, Date | undefined]>()(all(page.items[0].at, page.first.at, page.last?.at));
const modelOf = <Spec extends object>(spec: Spec) => Class.model(spec);
exact<string>()(new (modelOf({ name: String }))({ name: 'a' }).name);
const withId = <Spec extends object>(spec: Spec) => Class.model({ ...spec, id: Number });
exact<number>()(new (withId({ name: String }))({ name: 'a', id: 1 }).id);
new (Class.model({}))();
