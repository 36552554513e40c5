// The tables of docs/typescript.md. Each section is headed by a row's limit, and takes its way round.
/* eslint @typescript-eslint/no-empty-object-type: ['error', { allowInterfaces: 'with-single-extends' }] */
import Class, { type InstanceOf, type Refuse, type StandardOf } from 'classwright';
import { load } from 'classwright/split';
import { z } from 'zod';
import { exact } from './exact';

type Done<Value> = (error: Error | null, value: Value) => void;

// Limit: A field that is only assigned in a constructor is unknown.
// @ts-expect-error not declared
Class.create({ constructor() { this.size = 1; } });
exact<number>()(new (Class.create({ size: 0, constructor() { this.size = 1; } }))().size);
exact<number>()(new (Class.create({ __properties: { size: { value: 0 } }, constructor() { this.size = 1; } }))().size);

// Limit: `super.method()` is `any`.
const Scale = Class.create({ weigh() { return 1; } });
const Tared = Class.create({
  __parent: Scale,
  loose() { return super.weigh(); },
  annotated(): number { return super.weigh(); },
  called() { return Scale.prototype.weigh.call(this); },
});
exact<any>()(new Tared().loose());
exact<number>()(new Tared().annotated());
exact<number>()(new Tared().called());

// Limit: Methods that return each other's results in a cycle cannot be inferred, as in a native class.
// @ts-expect-error a cycle
Class.create({ even(n: number) { return n ? this.odd(n - 1) : true; }, odd(n: number) { return n ? this.even(n - 1) : false; } });
const Parity = Class.create({
  even(n: number): boolean { return n ? this.odd(n - 1) : true; },
  odd(n: number) { return n ? this.even(n - 1) : false; },
});
exact<boolean>()(new Parity().odd(1));

// Limit: A class cannot use a `type` alias of itself in a field or in two methods, nor at all on TypeScript 5.4.
// @ts-expect-error a cycle
const _Aliased = Class.create({ next: null as _Aliased | null });
// @ts-expect-error a cycle
type _Aliased = InstanceOf<typeof _Aliased>;
const Named = Class.create({ next: null as Named | null, link(next: Named) { this.next = next; }, is(other: Named) { return other === this; } });
interface Named extends InstanceOf<typeof Named> {}
exact<Named | null>()(new Named().next);

// Limit: Only one method may take its class apart in a parameter, with `keyof`, `Pick` or an index. On TypeScript 5.4 none may, nor name the class in a type guard, a rest parameter, a default value or a schema.
const Coin = Class.create({ cents: 0 });
interface Coin extends InstanceOf<typeof Coin> {}
function isCoin(value: unknown): value is Coin { return value instanceof Coin; }
exact<Coin[]>()([{}].filter(isCoin));
const Twin = Class.create({ __properties: { twin: { value: null, type: (twin: Twin | null) => twin } } });
interface Twin extends InstanceOf<typeof Twin> {}
exact<Twin | null>()(new Twin().twin);

// Limit: A subclass does not fit `typeof Parent` if it is a native class, or adds a required option to its parent's.
const Penny = Class.create({ __parent: Coin, year: 0 });
const _types: (typeof Coin)[] = [Coin, Penny];
// @ts-expect-error a scale is no coin
const _others: (typeof Coin)[] = [Scale];
// @ts-expect-error it cannot be called as `Parent.call(this)`
const _natives: (typeof Coin)[] = [class extends Coin {}];
const Token = Class.create({ __parent: Coin, __properties: { issuer: { option: true } } });
const Voucher = Class.create({ __parent: Token, __properties: { shop: { option: true } } });
// @ts-expect-error the options of a token would not name a shop
const _tokens: (typeof Token)[] = [Voucher];
const _anyCoins: (new (...args: any[]) => InstanceOf<typeof Coin>)[] = [Voucher, class extends Coin {}];
const both = [Coin, Penny];
exact<number>()(new (Class.create({ mixins: both }))().year);
const mints: (new () => InstanceOf<typeof Coin>)[] = [Coin, Penny];
exact<number>()(new mints[1]().cents);

// Limit: A class fits a constructor type such as `new () => User` even if it needs arguments.
const _loose: new () => InstanceOf<typeof Token> = Token;
const Exact: typeof Token = Token;
// @ts-expect-error the issuer is missing
new Exact();

// Limit: A method that returns a chained call on another instance of its class is taken to return `this`.
const Path = Class.create({
  add() { return this; },
  loose() { return new Path().add(); },
  annotated(): Path { return new Path().add(); },
});
interface Path extends InstanceOf<typeof Path> {}
const Route = Class.create({ __parent: Path, miles: 0 });
exact<number>()(new Route().loose().miles);
exact<Path>()(new Route().annotated());

// Limit: `this` in a default parameter is not typed.
// @ts-expect-error no `this`
Class.create({ flow: 1, pour(_litres = this.flow) {} });
const Tap = Class.create({ flow: 1, pour(litres?: number) { return litres ?? this.flow; } });
exact<number>()(new Tap().pour());

// Limit: A mixin that is a plain object knows only its own members, and loses the rules of its `__combine`.
// @ts-expect-error the mixin has no name
const _Rude = { greet() { this.name; } };
const Polite = { greet(this: { name: string }) { return this.name; } };
exact<string>()(new (Class.create({ mixins: [Polite], name: '' }))().greet());
const loosely = { __combine: { limits: 'merge' }, limits: { low: 1 } };
// @ts-expect-error the rule is only a string
new (Class.create({ mixins: [loosely], limits: { high: 2 } }))().limits.low;
const strictly = { __combine: { limits: 'merge' } as const, limits: { low: 1 } };
exact<number>()(new (Class.create({ mixins: [strictly], limits: { high: 2 } }))().limits.low);
const Wrapped = Class.mixin<{ name: string }>()({ __combine: { limits: 'merge' }, limits: { low: 1 }, greet() { return this.name; } });
exact<number>()(new (Class.create({ mixins: [Wrapped], name: '', limits: { high: 2 } }))().limits.low);

// Limit: In a variable, a list of mixins loses its order.
const ordered = [{ id: () => 1 }, { id: () => '' }] as const;
exact<string>()(new (Class.create({ mixins: ordered }))().id());

// Limit: If a native mixin only inherits a member that the class's parent overrides, the member gets the inherited type.
class Vehicle { wheels(): unknown { return 0; } }
class Painted extends Vehicle { colour = ''; }
const Bike = Class.create({ __parent: Vehicle, wheels: () => 2 });
exact<unknown>()(new (Class.create({ __parent: Bike, mixins: [Painted] }))().wheels());
exact<number>()(new (Class.create({ __parent: Bike, mixins: [Class.create({ __parent: Vehicle, colour: '' })] }))().wheels());

// Limit: Decorators do not change types.
const Traced = Class.create({
  decorators: [(_name, method) => function (this: unknown, ...args) { return method.apply(this, args); }],
  count() { return 1; },
});
exact<number>()(new Traced().count());

// Limit: A class has no type parameters.
function stackOf<Item>() {
  return Class.create({ __properties: { items: { factory: (): Item[] => [] } }, pop() { return this.items.pop(); } });
}
exact<Date | undefined>()(new (stackOf<Date>())().pop());

// Limit: `Class.implement` cannot change the type of its argument.
const Sketch = Class.create({ __abstract: ['draw'] });
const Drawing = Class.implement(Sketch, { draw() { return 1; } });
// @ts-expect-error still abstract to the compiler
new Sketch();
exact<number>()(new Drawing().draw());

// Limit: A generic or overloaded method that returns `this`, and any such method seen from a native subclass, returns the declaring class.
const Bag = Class.create({ put<Item>(_item: Item) { return this; }, clear() { return this; } });
const Satchel = Class.create({ __parent: Bag, straps: 1 });
// @ts-expect-error it gives a bag
new Satchel().put(1).straps;
exact<number>()((new Satchel().put(1) as InstanceOf<typeof Satchel>).straps);
class Sack extends Bag { holes = 0; override clear() { super.clear(); return this; } }
exact<number>()(new Sack().clear().holes);

// Limit: A native subclass cannot override `start: function () {}` with a method (TS2425).
const Legacy = Class.create({ start: function (port: number) { return port > 0; } });
// @ts-expect-error TS2425
class _Refused extends Legacy { start(port: number) { return super.start(port); } }
class Field extends Legacy { override start = (port: number) => super.start(port + 1); }
class Method extends Class.create({ start(port: number) { return port > 0; } }) { override start(port: number) { return super.start(port); } }
exact<boolean>()(new Field().start(80) && new Method().start(80));

// Limit: A native subclass cannot override a method whose type `__promisify` or `__combine` has changed, or one of a `Class.mixin` that returns `this`. Nor can it leave an abstract method for its own subclasses.
const Disk = Class.create({ __promisify: ['read'], __abstract: ['seek'], read(done: Done<string>) { done(null, ''); } });
// @ts-expect-error TS2425
class _Floppy extends Disk { read(): any {} }
// @ts-expect-error TS2425
class _Reset extends Class.create({ mixins: [Class.mixin({ reset() { return this; } })] }) { reset() { return this; } }
const Cached = Class.create({ __parent: Disk, async read() { return ''; } });
exact<Promise<string>>()(new (Class.create({ __parent: Cached, seek() {} }))().read());

// Limit: A native subclass must override each method that returns `this`, if its parent only inherits that method or is read from a declaration file (TS2417).
export const Published = Class.create({ pages: 0, turn(): Published { return this; } });
export interface Published extends InstanceOf<typeof Published> {}
export class Reprint extends Published {}
// @ts-expect-error TS2417
class _Rucksack extends Satchel {}
class _Paperback extends Class.create({ __parent: Published, cover: '' }) {}

// Limit: A promisified method that is generic or overloaded loses all but one plain signature.
const Echo = Class.create({
  __promisify: ['loose'],
  loose<Value>(value: Value, done: Done<Value>) { done(null, value); },
  async exactly<Value>(value: Value) { return value; },
});
exact<Promise<unknown>>()(new Echo().loose(new Date()));
exact<Promise<Date>>()(new Echo().exactly(new Date()));

// Limit: The `protected` members of a native parent are unknown to a spec.
class Engine { protected heat = 0; }
// @ts-expect-error protected
Class.create({ __parent: Engine, cool() { this.heat = 0; } });
class Gauged extends Engine { declare public heat: number; }
exact<number>()(new (Class.create({ __parent: Gauged, read() { return this.heat; } }))().read());

// Limit: The else branch of `instanceof` is not narrowed.
export function branches(given: Coin | string) {
  if (!(given instanceof Coin)) exact<Coin | string>()(given);
  if (!Class.is(given, Coin)) exact<string>()(given);
}

// Limit: The classes of `classwright/split` are `any`.
load('ledger').then(({ Ledger }) => exact<any>()(Ledger));
load<{ Ledger: new () => { total(): number } }>('ledger').then(({ Ledger }) => exact<number>()(new Ledger().total()));

// Limit: A write takes the type that the field holds, even where its `type` or `schema` would convert another.
const Meter = Class.create({ __properties: { read: { type: Date }, units: { value: 0, schema: z.union([z.string(), z.number()]).transform(Number) } } });
// @ts-expect-error it holds a date
new Meter().read = '2030-01-01';
new Meter().read = new Date('2030-01-01');
new Meter().units = 1;
const reading = new (Class.model({ at: Date }))({ at: 0 });
// @ts-expect-error so does this
reading.at = '2030-01-01';
Class.update(reading, { at: '2030-01-01' });

// Limit: A schema that takes anything, such as `z.coerce.number()`, makes its field optional.
new (Class.model({ port: z.coerce.number() }))();
// @ts-expect-error now it is required
new (Class.model({ port: z.coerce.number<string | number>() }))();
new (Class.create({ __properties: { port: { option: true, schema: z.coerce.number() } } }))();
// @ts-expect-error now it is required
new (Class.create({ __properties: { port: { option: true, schema: z.coerce.number<string | number>() } } }))();

// Limit: A constructor whose first parameter is no object leaves no place for a required option.
const Pet = Class.create({ __properties: { legs: { option: true, type: 'number' } } });
// @ts-expect-error a name holds no legs
new (Class.create({ __parent: Pet, constructor(_name: string) {} }))('Rex');
new (Class.create({ __parent: Pet, constructor(_options: { name: string }) {} }))({ name: 'Rex', legs: 4 });
new (Class.create({ __parent: Pet, __properties: { legs: { option: true, value: 4 } }, constructor(_name: string) {} }))('Rex');

// Limit: A class factory in `mixins` does not see the parent's members.
// @ts-expect-error Base has no members
Class.create({ __parent: Scale, mixins: [(Base) => class extends Base { check() { this.weigh(); } }] });
exact<number>()(new (Class.create({ __parent: Scale, mixins: [(Base: typeof Scale) => class extends Base { check() { return this.weigh(); } }] }))().check());

// Limit: Nothing checks that a class has what a class factory needs, nor the constructor of a mixin that is not from `Class.mixin`.
const Doubling = <Base extends new (...args: any[]) => { weigh(): number }>(Base: Base) => class extends Base { twice() { return this.weigh() * 2; } };
Class.create({ __parent: Coin, mixins: [Doubling] });
// @ts-expect-error a coin cannot weigh
Class.create({ __parent: Coin, mixins: [Class.mixin<{ weigh(): number }>()({ twice() { return this.weigh() * 2; } })] });

// Limit: As `__parent`, a class factory that you have called on a created class loses its own members.
// @ts-expect-error it is taken for a scale
new (Class.create({ __parent: Doubling(Scale) }))().twice();
exact<number>()(new (Class.create({ __parent: Scale, mixins: [Doubling] }))().twice());

// Limit: Where `__parent` is a type parameter, `this` knows only the fields of `__properties`.
// @ts-expect-error size is no number here
const _Generic = <Base extends new () => object>(Base: Base) => Class.create({ __parent: Base, size: 1, grow() { this.size.toFixed(); } });
const Sized = (Base: new () => object) => Class.create({ __parent: Base, size: 1, grow() { return ++this.size; } });
exact<number>()(new (Class.create({ __parent: Coin, mixins: [Sized] }))().grow());

// Limit: A native subclass cannot override a method of a model's spec (TS2425).
// @ts-expect-error TS2425
class _Rounded extends Class.model({ cents: 0, show() { return ''; } }) { show() { return '0'; } }
class Price extends Class.model({ cents: 0 }) { show() { return ''; } }
class _Discount extends Price { override show() { return `-${super.show()}`; } }

// Limit: A native subclass, `Class.factory` and `new this` take no `unknown`, and text for a number or a boolean only under `__unknown: 'ignore'`.
declare const body: unknown;
// @ts-expect-error unknown
new Price(body);
// @ts-expect-error text
Class.factory(Class.model({ cents: 0 }))({ cents: '1' });
// @ts-expect-error unknown
Class.model({ cents: 0, statics: { read() { new this(body); } } });
new (class extends Class.model({ __unknown: 'ignore', cents: 0 }) {})({ cents: '1' });
new Price(body as any);

// Limit: As a validator, a native subclass gives an instance without its own methods.
// @ts-expect-error it is taken for its parent's
Price['~standard'].types?.output.show();
class Fare extends Price { declare static '~standard': StandardOf<typeof Fare>; }
exact<Fare | undefined>()(Fare['~standard'].types?.output);

// Limit: `refuse` has no type in `Class.create`, a mixin or a native class.
// @ts-expect-error implicitly any
Class.mixin({ __check(refuse) { refuse(); } });
Class.model({ cents: 0, mixins: [Class.mixin({ __check(refuse: Refuse) { refuse('cents', 'is too low'); } })] });

// Limit: If `__check` or `changed` has a parameter, `this` is `any` in what it returns.
Class.model({ cents: 0, __check(_refuse) { return exact<any>()(this); } });
Class.model({ cents: { default: 0, changed(_next: number) { return exact<any>()(this); } } });
Class.model({ cents: 0, __check(_refuse): void { return exact<number>()(this.cents); } });

// Limit: A model's own methods may write its `readonly` fields, and `new` takes a getter that has a setter for a field. The model throws in both cases.
const Seat = Class.model({ row: { default: 0, readonly: true }, move() { this.row = 1; }, get label() { return ''; }, set label(_text) {} });
new Seat({ label: '' });
class Stool extends Class.model({ row: { default: 0, readonly: true } }) {
  // @ts-expect-error readonly
  move() { this.row = 1; }
  get label() { return ''; }
  set label(_text) {}
}
// @ts-expect-error no field
new Stool({ label: '' });

// Limit: A getter that has a setter cannot build its own class, or have it as its type.
// @ts-expect-error a cycle
const _Mirror = Class.model({ x: 0, get image() { return new _Mirror(); }, set image(_other) {} });
class Glass extends Class.model({ x: 0 }) { get image() { return new Glass(); } set image(_other) {} }
exact<Glass>()(new Glass().image);

// Limit: Beside a spread of shared fields, a getter is `any`.
const SIZED = { width: 1 };
exact<any>()(new (Class.model({ ...SIZED, get side() { return this.width; } }))().side);
exact<number>()(new (Class.model({ mixins: [Class.model(SIZED)], get side() { return this.width; } }))().side);
