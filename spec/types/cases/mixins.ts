// Mixins that are written apart, and decorators.
import Class, { mixin, type Decorator, type InstanceOf } from 'classwright';
import { exact } from './exact';

// It knows its properties, statics and emitter, and its directives keep their meaning.
export const Logged = Class.mixin({
  __properties: { lines: { factory: (): string[] => [] }, level: { option: true, type: 'number', readonly: true } },
  __promisify: ['flush'],
  __combine: { toJSON: 'merge' },
  constructor() { this.lines.push('new'); },
  log(line: string) {
    // @ts-expect-error no such member
    this.name;
    this.emit('line', line, this.lines.push(line));
    return this;
  },
  get last() { return this.lines[0]; },
  flush(done: (error: Error | null, count: number) => void) { done(null, this.level); },
  toJSON() { return { level: this.level }; },
  statics: { prefix: '>', prompt() { return this.prefix; } },
});
export const Probe = Class.create({ mixins: [Logged], id: 1, toJSON() { return { id: this.id }; } });
const probe = new Probe({ level: 1 });
exact<number>()(probe.log('up').id);
exact<string>()(probe.last);
exact<Promise<number>>()(probe.flush());
exact<{ level: number; id: number }>()(probe.toJSON());
exact<string>()(Probe.prompt());
// @ts-expect-error readonly
probe.level = 2;
// @ts-expect-error the mark is no member
probe[' needs'];
// @ts-expect-error it brings no emitter of its own
new (Class.create({ mixins: [Logged], __events: false }))({ level: 1 }).emit;
export const narrow = (value: unknown) => Class.is(value, Logged) && exact<string[]>()(value.lines);
export class Lander extends Probe { land() { return this.log('down').id; } }
exact<number>()(new Lander({ level: 1 }).land());
const Ticking = mixin({ __events: Class.events<{ tick: [count: number] }>(), tick() { this.emit('tick', 1); } });
new (Class.create({ mixins: [Ticking] }))().on('tick', (count) => exact<number>()(count));

// What it needs of its host.
export const Keyed = Class.mixin<{ id: number; save(): void; title?: string }>()({
  key() { return `${this.title} ${this.id.toFixed()}`; },
  store() { this.save(); return this; },
});
export const Saved = Class.create({ __parent: Probe, mixins: [Keyed], save() {} });
exact<string>()(new Saved({ level: 1 }).store().log('').key());
exact<string>()(new (Class.create({ __mixins: [Keyed, { save() {} }], __properties: { id: 1 } }))().key());
export const Unfinished = Class.create({ mixins: [Keyed], __abstract: ['save'], id: 1 });
export const Indexed = Class.mixin({ mixins: [Keyed], entry() { return [this.key()]; } });
exact<string[]>()(new (Class.create({ mixins: [Indexed], id: 1, save() {} }))().entry());
const Orbiting = Class.mixin<InstanceOf<typeof Probe>>()({ orbit() { return this.log('round').id; } });
exact<number>()(new (Class.create({ __parent: Probe, mixins: [Orbiting] }))({ level: 1 }).orbit());
// @ts-expect-error it has no save
Class.create({ mixins: [Keyed], id: 1 });
// @ts-expect-error nor for a mixin's mixin
Class.create({ __mixins: [Indexed], id: 1 });
// @ts-expect-error nor for one that is written in place
Class.create({ mixins: [Class.mixin({ mixins: [Keyed] })], id: 1 });
// @ts-expect-error its id is no number
new (Class.create({ mixins: [Keyed], id: '', save() {} }))();

// Its constructor gets no arguments.
// @ts-expect-error it would never get one
Class.mixin({ constructor(_size: number) {} });
Class.mixin({ __construct(_size = 1) {} });

// Release 1.1 took these, and they may run well, so only `Class.mixin` is checked.
const Counting = <Base extends new (...args: any[]) => { count: number }>(Base: Base) => class extends Base { next() { return this.count + 1; } };
Class.create({ mixins: [Counting, { constructor(_size: number) {} }] });
Class.create({ __parent: Probe, mixins: [(Base) => class extends Base { log() { return 0; } }] });

// A decorator may use `this`.
const timed: Decorator = (_name, method) => async function (...args) { return method.call(this, ...args); };
export const Traced = Class.create({
  decorators: [timed, (name, method) => function (...args) { this.emit('call', name); return method.apply(this, args); }],
  async run() { return 1; },
});
exact<Promise<number>>()(new Traced().run());
