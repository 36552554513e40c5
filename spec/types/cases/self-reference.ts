// Classes that name themselves or each other. They have no annotation that a native class could do without, as the
// twins show.
/* eslint @typescript-eslint/no-empty-object-type: ['error', { allowInterfaces: 'with-single-extends' }] */
import Class, { type InstanceOf } from 'classwright';
import { exact } from './exact';

// Annotated with its own name.
export const Span = Class.create({
  days: 0,
  constructor(days: number) { this.days = days; },
  join(other: Span): Span { return new Span(this.days + other.days); },
  longest(others: Span[]) { return others.reduce((best, each) => (each.days > best.days ? each : best), new Span(0)); },
  equals(other: unknown): boolean { return other instanceof Span && other.days === this.days; },
  compare(other: Span) { return this.days - other.days; },
});
export interface Span extends InstanceOf<typeof Span> {}
export class NativeSpan {
  days = 0;
  constructor(days: number) { this.days = days; }
  join(other: NativeSpan): NativeSpan { return new NativeSpan(this.days + other.days); }
  longest(others: NativeSpan[]) { return others.reduce((best, each) => (each.days > best.days ? each : best), new NativeSpan(0)); }
  equals(other: unknown): boolean { return other instanceof NativeSpan && other.days === this.days; }
  compare(other: NativeSpan) { return this.days - other.days; }
}
exact<number>()(new Span(1).join(new Span(2)).longest([new Span(3)]).compare(new Span(4)));
exact<number>()(new NativeSpan(1).join(new NativeSpan(2)).longest([new NativeSpan(3)]).compare(new NativeSpan(4)));
exact<Span>()(new Span(1).join(new Span(2)));
// @ts-expect-error a number is no span
new Span(1).join(2);

// With no annotation, in every kind of member.
export const Angle = Class.create({
  turns: 0,
  __construct(turns: number) { this.turns = turns; },
  double() { return new Angle(this.turns * 2); },
  quadruple() { return this.double().double(); },
  half: function () { return this.turns ? new Angle(this.turns / 2) : null; },
  wrapped() { return this.turns < 1 ? this : new Angle(this.turns % 1); },
  thirds() { return [1, 2].map((third) => new Angle((this.turns * third) / 3)); },
  ends() { return { from: Angle.none(), to: this.turns }; },
  get mirror() { return new Angle(-this.turns); },
  async measure() { return new Angle(await Promise.resolve(this.turns)); },
  *steps() { yield new Angle(0); },
  isSame(other: unknown) { return other instanceof Angle && other.turns === this.turns; },
  statics: {
    none() { return new Angle(0); },
    parse(text: string) { return text ? new Angle(Number(text)) : Angle.none(); },
    get full() { return new Angle(1); },
  },
});
export class NativeAngle {
  turns = 0;
  constructor(turns: number) { this.turns = turns; }
  double() { return new NativeAngle(this.turns * 2); }
  quadruple() { return this.double().double(); }
  half() { return this.turns ? new NativeAngle(this.turns / 2) : null; }
  wrapped() { return this.turns < 1 ? this : new NativeAngle(this.turns % 1); }
  thirds() { return [1, 2].map((third) => new NativeAngle((this.turns * third) / 3)); }
  ends() { return { from: NativeAngle.none(), to: this.turns }; }
  get mirror() { return new NativeAngle(-this.turns); }
  async measure() { return new NativeAngle(await Promise.resolve(this.turns)); }
  *steps() { yield new NativeAngle(0); }
  isSame(other: unknown) { return other instanceof NativeAngle && other.turns === this.turns; }
  static none() { return new NativeAngle(0); }
  static parse(text: string) { return text ? new NativeAngle(Number(text)) : NativeAngle.none(); }
  static get full() { return new NativeAngle(1); }
}
export async function angles(twins: [InstanceOf<typeof Angle>, NativeAngle]) {
  const [angle, native] = twins;
  exact<[number, number]>()(both(angle.quadruple().wrapped().mirror.turns, native.quadruple().wrapped().mirror.turns));
  exact<[number | undefined, number | undefined]>()(both(angle.half()?.turns, native.half()?.turns));
  exact<[number, number]>()(both(angle.thirds()[0].turns, native.thirds()[0].turns));
  exact<[number, number]>()(both(angle.ends().from.turns, native.ends().from.turns));
  exact<[number, number]>()(both((await angle.measure()).turns, (await native.measure()).turns));
  exact<[number, number]>()(both([...angle.steps()][0].turns, [...native.steps()][0].turns));
  exact<[boolean, boolean]>()(both(Angle.parse('1').isSame(angle), NativeAngle.parse('1').isSame(native)));
  exact<[number, number]>()(both(Angle.full.turns, NativeAngle.full.turns));
}
declare function both<Ours, Theirs>(ours: Ours, theirs: Theirs): [Ours, Theirs];
exact<InstanceOf<typeof Angle>>()(new Angle(1).double());

// A new instance of the parent is no instance of the subclass.
export const Bearing = Class.create({ __parent: Angle, north() { return new Bearing(0); }, back() { return this.double(); } });
exact<number>()(new Bearing(1).north().north().back().turns);
// @ts-expect-error double gives an angle
new Bearing(1).double().north();

// Fields of its own type, and recursion through them.
export const Branch = Class.create({
  weight: 0,
  parent: null as Branch | null,
  __properties: { twigs: { factory: (): Branch[] => [] }, graft: { value: undefined as Branch | undefined } },
  grow(twig: Branch) {
    twig.parent = this;
    this.twigs.push(twig);
    if (this.graft) this.graft.grow(twig);
    return this;
  },
  adopt(other: Branch) { other.adopt(this); return other.weight; },
  total(): number { return this.twigs.reduce((sum, twig) => sum + twig.total(), this.weight); },
  root(): Branch { return this.parent?.root() ?? this; },
  heaviest() { return this.twigs.find((twig) => twig.weight > this.weight) ?? this; },
  visit(each: (branch: Branch) => void) { each(this); },
});
export interface Branch extends InstanceOf<typeof Branch> {}
export class NativeBranch {
  weight = 0;
  parent = null as NativeBranch | null;
  twigs: NativeBranch[] = [];
  graft = undefined as NativeBranch | undefined;
  grow(twig: NativeBranch) {
    twig.parent = this;
    this.twigs.push(twig);
    if (this.graft) this.graft.grow(twig);
    return this;
  }
  adopt(other: NativeBranch) { other.adopt(this); return other.weight; }
  total(): number { return this.twigs.reduce((sum, twig) => sum + twig.total(), this.weight); }
  root(): NativeBranch { return this.parent?.root() ?? this; }
  heaviest() { return this.twigs.find((twig) => twig.weight > this.weight) ?? this; }
  visit(each: (branch: NativeBranch) => void) { each(this); }
}
exact<number>()(new Branch().grow(new Branch()).root().heaviest().adopt(new Branch()));
exact<number>()(new NativeBranch().grow(new NativeBranch()).root().heaviest().adopt(new NativeBranch()));
exact<Branch | null>()(new Branch().parent);
exact<Branch | undefined>()(new Branch().graft);

// One instance, kept in a static.
export const Clock = Class.create({
  ticks: 0,
  statics: { shared: null as Clock | null, get() { return (this.shared ??= new Clock()); } },
});
export interface Clock extends InstanceOf<typeof Clock> {}
exact<number>()(Clock.get().ticks);

// `this` is handed to code that takes the class, also from a subclass with a mixin.
export const Invoice = Class.create({
  sum: 0,
  add(sum: number) { this.sum += sum; return this; },
  print() { return layout(this); },
  preview() { return this.print().slice(0, 9); },
  get printer() { return new Printer(this); },
});
function layout(invoice: InstanceOf<typeof Invoice>) { return invoice.sum.toFixed(); }
export class Printer { constructor(readonly invoice: InstanceOf<typeof Invoice>) {} }
export const Reminder = Class.create({
  __parent: Invoice,
  mixins: [{ level: 1 }],
  nag() { return scold(this) + layout(this); },
});
function scold(reminder: InstanceOf<typeof Reminder>) { return reminder.add(reminder.level).preview(); }
exact<string>()(new Reminder().add(1).nag());
exact<number>()(new Invoice().printer.invoice.sum);

// Two classes that refer to each other, with and without annotations.
export const Team = Class.create({
  __properties: { players: { factory: (): Player[] => [] }, coach: { factory: () => new Coach() } },
  sign(name: string) {
    const player = new Player(name, this);
    this.players.push(player);
    return player;
  },
});
export interface Team extends InstanceOf<typeof Team> {}
export const Player = Class.create({
  name: '',
  team: null as Team | null,
  constructor(name: string, team: Team) { this.name = name; this.team = team; },
  mates() { return this.team?.players.filter((each) => each !== this) ?? []; },
});
export interface Player extends InstanceOf<typeof Player> {}
export const Coach = Class.create({ years: 0, found() { return new Team(); } });
exact<Player[]>()(new Team().sign('Ada').mates());
exact<number>()(new Coach().found().coach.years);

// A parent that builds its own subclasses.
export const Token = Class.create({
  text: '',
  blank() { return new Space(); },
  statics: { of(text: string) { return text.trim() ? new Word() : new Space(); } },
});
export const Word = Class.create({ __parent: Token, width() { return this.text.length; } });
export const Space = Class.create({ __parent: Token, width() { return 1; } });
exact<number>()(Token.of('a').width());
exact<number>()(new Word().blank().width());

// Its own type among its events, and in a promisified result.
export const Parcel = Class.create({
  __events: Class.events<{ split: [part: Parcel] }>(),
  __promisify: ['weigh'],
  grams: 0,
  split() { return this.emit('split', new Parcel()); },
  weigh(done: (error: Error | null, parcel: Parcel) => void) { done(null, this); },
});
export interface Parcel extends InstanceOf<typeof Parcel> {}
new Parcel().on('split', (part) => exact<number>()(part.grams));
exact<Promise<Parcel>>()(new Parcel().weigh());

// Over a native parent, and with an interface.
class Vault { #coins = 0; count() { return this.#coins; } }
export const Purse = Class.create({
  __parent: Vault,
  __implements: [{ count: () => 0 }],
  count() { return 1; },
  empty() { return new Purse(); },
});
exact<number>()(new Purse().empty().count());
export const Fault = Class.create({ __parent: Error, code: 0, wrap() { return this.code ? this : new Fault(this.message); } });
exact<number>()(new Fault('').wrap().code);

// A method that its interface asks for builds the class.
export const Stencil = Class.create({ __implements: [{ copy: (): object => ({}) }], holes: 0, copy() { return new Stencil(); } });
exact<number>()(new Stencil().copy().holes);

// The constructor and a factory take the class itself, and a factory hands `this` on.
export const Link = Class.create({
  next: null as Link | null,
  constructor(next: Link | null = null) { this.next = next; },
  prepend() { return new Link(this); },
});
export interface Link extends InstanceOf<typeof Link> {}
exact<Link | null>()(new Link().prepend().next);
export const Van = Class.create({
  __properties: { towed: { factory: (towed: Van | null) => towed }, motor: { factory() { return new Motor(this); } } },
  speed: 0,
});
export interface Van extends InstanceOf<typeof Van> {}
export class Motor { constructor(readonly van: Van) {} }
exact<number | undefined>()(new Van(null).motor.van.towed?.speed);
