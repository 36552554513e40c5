import Class from 'classwright';
import { Readable } from 'node:stream';
import { exact } from './exact';

export const Lock = Class.create({
  gates: 2,
  keeper: null,
  __promisify: ['fill'],
  __construct(name: string) { this.gates = name.length; },
  open(gate: number) { return gate < this.gates; },
  fill(done: (error: Error | null, litres: number) => void) { done(null, 1); },
  statics: { longest: 29 },
});

export class Staircase extends Lock {
  constructor(readonly steps: number) { super('Neptune'); }
  override open(gate: number) { return super.open(gate) && this.emit('open'); }
  async rise() { return (await this.fill()) * this.steps; }
}
exact<boolean>()(new Staircase(8).open(1));
exact<Promise<number>>()(new Staircase(8).rise());
exact<number>()(Staircase.longest);
new Staircase(8).keeper = 'anyone';

class _Wrong extends Lock {
  // @ts-expect-error an override must fit
  override open() { return 'ajar'; }
}

// And back again.
export const Flight = Class.create({ __parent: Staircase, open(all: 'all') { return all.length + this.steps; } });
exact<number>()(new Flight(3).open('all'));
exact<number>()(Flight.longest);
// @ts-expect-error the parent's signature is gone
new Flight(3).open(1);
// @ts-expect-error the native parent's parameters apply
new Flight('Caen');

export const Tidal = Class.create({
  __parent: Lock,
  __construct(tide: number) {
    Lock.call(this, `${tide}`);
    // @ts-expect-error the parent takes a string
    Lock.call(this, tide);
  },
  open(gate: number): boolean { return Lock.prototype.open.call(this, gate); },
});

class Sluice { #flow = 0; protected seal = 1; flow() { return this.#flow; } }
export const sluice: Sluice = new (Class.create({ __parent: Sluice, twice() { return this.flow() * 2; } }))();

const Flood = Class.create({ __parent: Error, __super: (depth: number) => [`${depth} m`] });
exact<string>()(new Flood(2).message);
// @ts-expect-error __super takes a number
new Flood('deep');

const Stream = Class.create({ __parent: Readable, _read() { this.push(null); } });
const _readable: Readable = new Stream({ objectMode: true });

const Levels = Class.create({ __parent: Map<string, number>, total() { return [...this.values()]; } });
exact<number[]>()(new Levels().total());

// What a mixin only inherits does not undo an override. What it writes itself wins.
const Boat = Class.create({ draught(): unknown { return 0; }, statics: { hulls(): unknown { return 0; } } });
const Barge = Class.create({ __parent: Boat, draught: () => 2, statics: { hulls: () => 1 } });
const Painted = Class.create({ __parent: Boat, colour: 'green' });
export const Narrowboat = Class.create({ __parent: Barge, mixins: [Painted] });
exact<number>()(new Narrowboat().draught());
exact<number>()(Narrowboat.hulls());
exact<string>()(new Narrowboat().colour);
exact<number>()(new (Class.create({ mixins: [Barge, Painted] }))().draught());
exact<number>()(new (Class.create({ __parent: Barge, mixins: [Boat] }))().draught());
exact<string>()(new (Class.create({ __parent: Barge, mixins: [Class.create({ __parent: Boat, draught: () => 'deep' })] }))().draught());
const Horn = { sound: () => 'toot' };
const Siren = Class.create({ mixins: [Horn], sound: () => 120 });
exact<number>()(new (Class.create({ __parent: Siren, mixins: [Class.create({ mixins: [Horn] })] }))().sound());
exact<string>()(new (Class.create({ __parent: Siren, mixins: [Horn] }))().sound());
