// `__properties`: shorthands, types, and the options that they add to the constructor.
import Class, { type InstanceOf, type PropertyOptions } from 'classwright';
import composeClass from 'classwright/compose-class';
import { mix } from 'classwright/mics';
import { Readable } from 'node:stream';
import { exact } from './exact';

declare function takenBy<Made extends abstract new (...args: any) => unknown>(made: Made): ConstructorParameters<Made>[0];

// A primitive stands for its value.
export const Oven = Class.create({
  __properties: {
    degrees: 0, dish: '', lit: false, joules: 1n, cook: null,
    mode: 'fan' as 'fan' | 'grill', since: null as Date | null, until: undefined as Date | undefined,
    tray: { factory() { return this.degrees + 1; } },
    door: { value: 'shut', changed(next, previous) { exact<boolean>()(this.lit); this.emit('door', next, previous); } },
  },
});
const oven = new Oven();
exact<number>()(oven.degrees);
exact<string>()(oven.dish);
exact<boolean>()(oven.lit);
exact<bigint>()(oven.joules);
exact<any>()(oven.cook);
exact<'fan' | 'grill'>()(oven.mode);
exact<Date | null>()(oven.since);
exact<Date | undefined>()(oven.until);
exact<number>()(oven.tray);
exact<string>()(oven.door);
oven.lit = true;
// @ts-expect-error it has no options
new Oven({ degrees: 1 });
// @ts-expect-error an array needs a factory
Class.create({ __properties: { trays: [] } });
// @ts-expect-error beside a shorthand too
Class.create({ __properties: { since: null as Date | null, trays: [] } });

// A class as type, and `null` left alone.
class Rack { #slots = 0; count() { return this.#slots; } }
abstract class Fuel { abstract burn(): void; }
export const Kitchen = Class.create({
  __properties: {
    oven: { type: Oven }, rack: { type: Rack, value: null }, fuel: { type: Fuel }, opened: { type: Date, value: '2020-01-01' },
    pans: { type: Array, factory: (): string[] => [] }, jars: { type: Map, factory: () => new Map<string, number>() },
    big: { type: BigInt, value: 1 }, pattern: { type: RegExp, value: 'a' }, open: { type: Boolean, value: 0 },
    chef: { type: 'string', value: null }, seats: { type: Number, value: null as number | null },
    later: { type: 'string', value: undefined }, anything: { type: Object, value: 1 },
    motto: { type: (text: string | null) => `${text}`, value: null },
  },
});
const kitchen = new Kitchen();
exact<InstanceOf<typeof Oven> | undefined>()(kitchen.oven);
exact<Rack | null>()(kitchen.rack);
exact<Fuel | undefined>()(kitchen.fuel);
exact<Date>()(kitchen.opened);
exact<string[]>()(kitchen.pans);
exact<Map<string, number>>()(kitchen.jars);
exact<bigint>()(kitchen.big);
exact<RegExp>()(kitchen.pattern);
exact<boolean>()(kitchen.open);
exact<string | null>()(kitchen.chef);
exact<number | null>()(kitchen.seats);
exact<string>()(kitchen.motto);
exact<string>()(kitchen.later);
exact<any>()(kitchen.anything);

// What each kind of option takes, and which are required.
interface Address { town: string }
export const Baker = Class.create({
  __properties: {
    id: { option: true, type: 'number', readonly: true },
    born: { option: true, type: Date },
    address: { option: true, type: (address: Address) => address },
    note: { option: true },
    shift: { option: true, value: 'day' as 'day' | 'night' },
    left: { option: true, type: Date, value: undefined },
    alias: { option: true, type: String, value: null },
    badge: { option: true, value: 1, get: (value: number) => `#${value}` },
    pay: { option: true, type: BigInt, value: 0 },
    loaves: { option: false, value: 0 },
  },
  statics: { apprentice(id: number) { return new this({ id, born: 0, address: { town: '' }, note: '' }); } },
});
exact<{
  id: number; born: Date | string | number; address: Address; note: unknown; shift?: 'day' | 'night';
  left?: Date | string | number; alias?: string | null; badge?: number; pay?: bigint | string | number;
}>()(takenBy(Baker));
const baker = Baker.apprentice(1);
exact<Date>()(baker.born);
exact<Date | undefined>()(baker.left);
exact<string>()(baker.badge);
// @ts-expect-error readonly
baker.id = 2;

// Options come through parents and every kind of mixin, and a stronger layer replaces one.
export const Loaf = Class.create({ __properties: { grams: { option: true, type: 'number' }, flour: { option: true, value: 'rye' } } });
const Seeded = { __properties: { seeds: { option: true, value: 0 } } };
const Priced = Class.create({ __properties: { cents: { option: true, type: 'number' } } });
const Sliced = <Base extends new (...args: any[]) => object>(Base: Base) => class extends Base { slices = 12; };
const Wrapped = <Base extends new (...args: any[]) => object>(Base: Base) =>
  Class.create({ __parent: Base, __properties: { paper: { option: true, type: 'string' } }, label() { return this.paper.trim(); } });
export const Batch = Class.create({ __parent: Loaf, mixins: [Seeded, Sliced, Wrapped], __mixins: [Priced] });
exact<{ grams: number; cents: number; paper: string; flour?: string; seeds?: number }>()(takenBy(Batch));
exact<string>()(new Batch({ grams: 1, cents: 1, paper: '' }).label());
exact<{ grams?: number }>()(takenBy(Class.create({ __parent: Loaf, __properties: { grams: { option: true, value: 50 }, flour: 'wheat' } }))!);
exact<{ flour?: string }>()(takenBy(Class.create({ __parent: Loaf, grams: 800 }))!);
exact<number>()(Class.factory(Loaf)({ grams: 1 }).grams);
exact<number>()(new (composeClass({ mixins: [Priced] }))({ cents: 1 }).cents);
exact<string>()(mix(Wrapped)({ paper: '' }).label());
// @ts-expect-error grams is missing
new Batch({ cents: 1, paper: '' });
// @ts-expect-error all are missing
new Batch();
// @ts-expect-error misspelt
new Loaf({ grams: 1, flower: '' });
// @ts-expect-error Class.factory asks for them too
Class.factory(Loaf)();
export function passedOn<Given extends { grams: number }>(given: Given, loose: any, list: [{ grams: number }]) {
  return [new Loaf(given), new Loaf(loose), new Loaf(...list), new Loaf({ ...given, flour: '' })];
}

// Native classes, beneath and above.
export class Roll extends Loaf { constructor() { super({ grams: 50 }); } }
// @ts-expect-error grams is missing
class _Crumb extends Loaf { constructor() { super({}); } }
class Tin extends Loaf { depth = 1; }
exact<number>()(new (Class.create({ __parent: Tin, mixins: [Seeded] }))({ grams: 1, seeds: 2 }).depth);
exact<number>()(new (Class.create({ __parent: Roll }))().grams);
exact<number>()(new (Class.create({ mixins: [Tin] }))({ grams: 1 }).grams);
const Belt = Class.create({ __parent: Readable, __properties: { speed: { option: true, value: 1 } } });
exact<number>()(new Belt({ objectMode: true, speed: 2 }).speed + new Belt().speed);
const Burnt = Class.create({ __parent: Error, __properties: { minutes: { option: true, type: 'number' } } });
exact<number>()(new Burnt({ minutes: 1 }).minutes);
// @ts-expect-error a message holds no options
new Burnt('smoke');
const Stale = Class.create({ __parent: class extends Error {}, __properties: { days: { option: true, value: 1 } } });
exact<number>()(new Stale('dry').days + new Stale({ days: 2 }).days);

// An own constructor shares the first argument, and need not hand the options to its parent.
export const Proved = Class.create({
  __parent: Loaf,
  hours: 0,
  __construct({ hours }: { hours: number }, warm = false) { Loaf.call(this); this.hours = warm ? hours / 2 : hours; },
});
exact<number>()(new Proved({ grams: 1, hours: 2 }, true).hours);
// @ts-expect-error hours is missing
new Proved({ grams: 1 });
export const Twice = Class.create({ __parent: Proved, __construct(options: { hours: number }) { Proved.call(this, options); Loaf.call(this, options); } });
const Named = Class.create({ mixins: [Seeded], __construct(_name: string) {} });
exact<number>()(new Named('bun').seeds);
// @ts-expect-error a name holds no grams
new (Class.create({ __parent: Loaf, __construct(_name: string) {} }))('bun');
const Timer = Class.create({ __properties: { ring: { option: true, type: (ring: (late: number) => void) => ring } } });
new Timer({ ring: (late) => exact<number>()(late) });

// Classes that hold themselves and each other.
/* eslint @typescript-eslint/no-empty-object-type: ['error', { allowInterfaces: 'with-single-extends' }] */
export const Shop = Class.create({
  __properties: {
    head: { option: true, value: null as Shop | null },
    rival: null as Shop | null,
    next: { value: null as Sale | null, get: (sale: Sale | null) => sale, set(sale: Sale | null, old: Sale | null): Sale | null { return sale ?? old; }, changed(sale: Sale) { return this.emit('sale', sale); } },
    owner: { option: true, type: (owner: Shop | null) => owner, value: null },
    last: undefined as Sale | undefined,
    till: { factory() { return new Till({ shop: this }); } },
  },
  branch() { return new Shop({ head: this }); },
  sell() { const sale = new Sale({ shop: this }); return (this.last = sale); },
});
export interface Shop extends InstanceOf<typeof Shop> {}
export const Till = Class.create({ __properties: { shop: { option: true, type: Shop } }, ring() { return this.shop.sell(); } });
export const Sale = Class.create({ __properties: { shop: { option: true, type: Shop }, cents: 0 } });
export interface Sale extends InstanceOf<typeof Sale> {}
exact<number>()(new Shop().branch().till.ring().cents);
exact<Shop | null>()(new Shop().rival);

// Type parameters.
export function jarOf<Item>(first: Item) {
  return Class.create({
    __properties: { item: { option: true, value: first }, spare: null as Item | null, count: 0 },
    swap(item: Item) { this.spare = this.item; this.item = item; this.count += 1; return this.spare; },
  });
}
exact<Date | null>()(new (jarOf(new Date()))({ item: new Date() }).spare);

// An entry of which little is known adds no option.
export function unknowns(entry: PropertyOptions, loose: any, all: Record<string, PropertyOptions>) {
  const Some = Class.create({ __properties: { entry, loose } });
  return [new Some(), new (Class.create({ __properties: all }))(), new (Class.create({ __properties: loose }))()].length;
}
