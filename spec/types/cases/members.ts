import Class from 'classwright';
import { exact } from './exact';

export const Kite = Class.create({
  __name: 'Kite',
  height: 0,
  line: null,
  tails: [],
  __construct(colour: string, height = 1) {
    this.height = height + colour.length;
    exact<string>()(this.report());
  },
  report() { return `${this.height}`; },
  get isUp() { return this.report().length > 1; },
  set metres(value: number) { this.height = value; },
  get fixed() { return this.height; },
  tug(force: number) {
    this.height += force;
    // @ts-expect-error no such member
    this.colour;
    return this;
  },
  async land() { return this; },
  pick<Item>(items: Item[]) { return items[0]; },
  *[Symbol.iterator]() { yield this.height; },
  statics: {
    made: 0,
    launch(colour: string) { this.made += 1; return new this(colour); },
    count() { return this.made; },
  },
});

const kite = new Kite('red');
exact<number>()(kite.height);
exact<boolean>()(kite.isUp);
exact<string>()(kite.__name);
exact<number[]>()([...kite]);
exact<Date>()(kite.pick([new Date()]));
exact<number>()(kite.tug(1).tug(2).height);
exact<number>()(Kite.count());
exact<string>()(Kite.launch('blue').report());
exact<string>()(Kite.prototype.report.call(kite));
exact<[colour: string, height?: number]>()([] as unknown as ConstructorParameters<typeof Kite>);
exact<number>()((kite as InstanceType<typeof Kite>).height);
kite.line = 'string';
kite.tails.push(1);
// @ts-expect-error a getter alone is readonly
kite.fixed = 1;
// @ts-expect-error a directive is no member
kite.statics;
// @ts-expect-error the colour is missing
new Kite();
// @ts-expect-error launch takes a string
Kite.launch(1);

// A method that returns `this` returns the subclass in a subclass, and so does `new this` in a static.
export const Stunt = Class.create({ __parent: Kite, loop() { return this.tug(1).report().length; }, report() { return ['stunt']; } });
exact<number>()(new Stunt('red').tug(1).loop());
exact<string[]>()(new Stunt('red').tug(1).report());
exact<string[]>()((await_(new Stunt('red').land())).report());
exact<number>()(Stunt.launch('red').loop());
declare function await_<Value>(promise: Promise<Value>): Value;

// Every kind of mixin, in the runtime's order.
const Part = Class.create({ a: 1, b: 1, __version: 1, __static: { from: 1, part: true } });
class Frame { a = 'frame'; c = 'frame'; static from = 'frame'; }
const Tailed = <Base extends new (...args: any[]) => object>(Base: Base) => class extends Base { tail() { return 1n; } static tails = 2; };
const Whistling = Class.functional((self) => ({ ...self, whistle: (note: string) => note }));
export const Box = Class.create({
  __parent: Class.create({ c: true, d: true }),
  mixins: [Part, Frame, Tailed, Whistling, (Base) => class extends Base { inline() { return 0; } }],
  __mixins: [{ d: 'first', e: 'first', __hidden: 1 }, { e: 2, f: 2 }],
  all() { return [this.a, this.b, this.c, this.d, this.e, this.f, this.tail(), this.whistle('a'), this.inline()] as const; },
});
exact<readonly [string, number, string, boolean, string, number, bigint, string, number]>()(new Box().all());
exact<string>()(Box.from);
exact<boolean>()(Box.part);
exact<number>()(Box.tails);
exact<number>()(new Box().__version);
// @ts-expect-error __mixins leave it behind
new Box().__hidden;

// @ts-expect-error a parent is a class
Class.create({ __parent: 'Kite' });
// @ts-expect-error mixins is a list of objects
Class.create({ mixins: ['Part'] });

// What marks `this` is no string key.
const Counter = Class.create({ __events: false, count: 0, step() { return this; } });
const stepped = new Counter().step();
exact<('count' | 'step')[]>()(Object.keys(stepped) as (keyof typeof stepped & string)[]);
