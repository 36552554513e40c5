// A class that one copy of the package made, `Lower`, in the hands of another, `Upper`.
import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { z } from 'zod';
import { fails } from '../support/refuses';
import { eachWayRound } from '../support/releases';

eachWayRound('a class', (Lower, Upper, version) => {
  const isFirstRelease = (library) => library !== Class && version === '1.0.0';

  const Kiln = Lower.create({
    __name: 'Kiln',
    __abstract: ['glaze'],
    __properties: { heat: { value: '900', type: 'number' }, pots: { factory: () => [] } },
    __promisify: ['fire'],
    statics: { unit: 'C' },
    __construct(pot = 'mug') {
      this.pots.push(pot);
    },
    fire(done) {
      this.emit('fired', this.heat);
      done(null, this.pots);
    },
  });

  for (const [role, spec, pot] of [
    ['parent', { __parent: Kiln }, 'jug'],
    ['mixin', { mixins: [Kiln] }, 'mug'],
  ]) {
    it(`brings properties, statics, abstract methods and events as a ${role}`, async () => {
      fails(() => new (Upper.create(spec))(), 'ABSTRACT', 'glaze');
      const Studio = Upper.create({ ...spec, glaze() {} });
      const [studio, heard] = [new Studio('jug'), []];
      studio.on('fired', (heat) => heard.push(heat)).heat = '1200';
      expect([await studio.fire(), heard, Studio.unit, Object.keys(studio)]).to.eql([
        [pot],
        [1200],
        'C',
        ['heat', 'pots'],
      ]);
      expect(Upper.describe(Studio).members).to.deep.include({
        name: 'fire',
        kind: 'method',
        from: 'Kiln',
        hides: [],
      });
    });
  }

  it('is built on a native base, with the arguments of __super', () => {
    const Shelf = Lower.create({ __parent: Map, __super: (pot) => [[[pot, 1]]] });
    expect([...new (Upper.create({ __parent: Shelf, __super: (pot) => [`blue ${pot}`] }))('vase')]).to.eql([
      ['blue vase', 1],
    ]);
  });

  it("shares its listeners with the other's methods", () => {
    const [made, heard] = [new (Lower.create())(), []];
    const other = Upper.create().prototype;
    made.on('cool', () => heard.push('lower'));
    other.once.call(made, 'cool', () => heard.push('upper'));
    other.emit.call(made, 'cool');
    made.emit('cool');
    expect(heard).to.eql(['lower', 'upper', 'lower']);
  });

  it('fills gaps from __mixins, with its properties and statics, and runs no constructor', () => {
    const Studio = Upper.create({ __mixins: [Kiln], statics: { unit: 'F' }, glaze() {}, fire: () => 'own' });
    const studio = new Studio();
    expect([studio.fire(), studio.heat, studio.pots, Studio.unit]).to.eql(['own', 900, [], 'F']);
    expect(Upper.create({ __mixins: [Kiln] }).unit).to.equal('C');
    fails(() => new (Upper.create({ __mixins: [Kiln] }))(), 'ABSTRACT', 'glaze');
  });

  it('is an interface', () => {
    const Oven = Lower.create({ __parent: Lower.create({ warm() {} }), bake() {} });
    fails(() => Upper.create({ __implements: [Oven], bake() {} }), 'INTERFACE', 'warm');
    const Range = Upper.create({ __implements: [Oven], warm() {}, bake() {} });
    for (const { is, like } of [Lower, Upper]) {
      expect([is(new Range(), Oven), is(Range, Oven.super_), like(Range, Oven), is(Oven, Range)]).to.eql([
        true,
        true,
        true,
        false,
      ]);
    }
  });

  it('tells what it is made of', () => {
    const [Lidded, Spare, Pourer] = [{ lid: true }, { __name: 'Spare' }, { pour() {} }];
    const Handled = (Base) => class extends Base {};
    const Counted = Lower.functional(() => {});
    const Pot = Lower.create({ __name: 'Pot' });
    const Teapot = Lower.create({
      __name: 'Teapot',
      __parent: Pot,
      mixins: [Lidded, Handled, Counted],
      __mixins: [Spare],
      __implements: [Pourer],
      pour() {},
    });
    for (const type of [Teapot, Pot, Lidded, Handled, Counted, Spare, Pourer]) {
      expect(Upper.is(new Teapot(), type)).to.equal(true);
    }
    expect([Upper.is(Teapot, Kiln), Upper.is(Pot, Teapot)]).to.eql([false, false]);
    const { name, parent, mixins } = Upper.describe(Teapot);
    expect([name, parent, mixins]).to.eql([
      'Teapot',
      'Pot',
      ['Teapot.mixins[0]', 'Handled', 'Teapot.mixins[2]', 'Spare'],
    ]);
  });

  it('says where each member is from, and what it hides', () => {
    const Teapot = Lower.create({
      __name: 'Teapot',
      __parent: Lower.create({ __name: 'Pot', lid: null }),
      mixins: [{ __name: 'Lidded', lid: true }],
      __mixins: [{ __name: 'Spare', lid: false, spout: 1 }],
    });
    const { members } = Upper.describe(Teapot);
    expect(members).to.deep.include({ name: 'spout', kind: 'value', from: 'Spare', hides: [] });
    expect(members).to.deep.include({ name: 'lid', kind: 'value', from: 'Lidded', hides: ['Pot', 'Spare'] });
  });

  it('has its warnings', () => {
    const Crate = Lower.create({
      __parent: undefined,
      mixins: [{ size: 1 }, { size: 2 }],
      __promisify: ['pack'],
      __mixin: [{}],
      pots: [],
    });
    const codesBy = ({ describe }) => describe(Crate).warnings.map(({ code }) => code);
    const codes = ['shared-default', 'likely-typo', 'unknown-method', 'undefined-parent'];
    // The translation of a record of 1.0.0 does not say what each mixin brought.
    expect(codesBy(Upper)).to.have.members(isFirstRelease(Lower) ? codes : [...codes, 'mixin-conflict']);
  });

  it("has no conflict over a member that one mixin only inherits from the class's parent", function () {
    // Release 1.0.0 takes it for one in its own classes too.
    if (isFirstRelease(Upper)) this.skip();
    const Pot = Lower.create({ mixins: [{ size: 1 }] });
    const Jug = Lower.create({ __parent: Pot, mixins: [Lower.create({ __parent: Pot }), { size: 2 }] });
    expect(Upper.describe(Jug).warnings).to.eql([]);
  });

  for (const [role, over] of Object.entries({
    parent: (__parent, mixins = []) => ({ __parent, mixins }),
    mixin: (Type, mixins = []) => ({ mixins: [Type, ...mixins] }),
  })) {
    it(`runs each class factory once as a ${role}, with its super and #private`, () => {
      const order = [];
      const coat = (name) => (Base) =>
        class extends Base {
          #name = name;
          constructor(...args) {
            super(...args);
            order.push(name);
          }
          finish() {
            return `${super.finish()}, ${this.#name}`;
          }
        };
      const [Slip, Glaze] = [coat('slip'), coat('glaze')];
      const Bowl = Lower.create({
        mixins: [
          {
            finish: () => 'clay',
            constructor() {
              order.push('clay');
            },
          },
          Slip,
        ],
      });
      const bowl = new (Upper.create({
        ...over(Bowl, [Slip, Glaze]),
        __construct() {
          order.push('own');
        },
      }))();
      const expected = ['clay', 'slip', 'glaze', 'own'];
      expect(bowl.finish()).to.equal('clay, slip, glaze');
      // Release 1.0.0 runs its class factories before its initialisers.
      if (version === '1.0.0') expect(order).to.have.members(expected);
      else expect(order).to.eql(expected);
    });

    it(`keeps its guarded properties, and lets them be overridden, as a ${role}`, () => {
      const Wheel = Lower.create({
        __properties: {
          serial: { factory: (serial) => serial, readonly: true, enumerable: false },
          speed: { value: 1, set: (next, previous) => (next > 0 ? next : previous), get: (speed) => `${speed} rpm` },
          bat: { factory: () => expect.fail('an overridden factory ran') },
          pedal: { value: 'left' },
        },
      });
      const wheel = new (Upper.create({ ...over(Wheel), __properties: { bat: { value: 'oak' } }, pedal: 'right' }))(7);
      wheel.speed = 90;
      wheel.speed = -1;
      expect([{ ...wheel }, wheel.serial, wheel.pedal]).to.eql([{ speed: '90 rpm', bat: 'oak' }, 7, 'right']);
      expect(() => (wheel.serial = 8))
        .to.throw(Lower.ClassError)
        .with.property('code', 'ERR_CLASS_READONLY');
    });

    if (Lower === Class) {
      it(`keeps its options, schemas and change hooks, which that release does not know, as a ${role}`, () => {
        const changes = [];
        const Order = Lower.create({
          __properties: {
            id: { option: true },
            cups: { option: true, value: 1, schema: z.int().min(1), changed: (...values) => changes.push(values) },
          },
        });
        const Rush = Upper.create(over(Order));
        const rush = new Rush({ id: 7, cups: 2 });
        rush.cups = 3;
        expect([{ ...rush }, changes]).to.eql([{ id: 7, cups: 3 }, [[3, 2]]]);
        for (const options of [{}, { id: 7, cups: 0 }]) fails(() => new Rush(options), 'PROPERTY');
      });
    }

    it(`passes on what Class.implement gave it, as a ${role}`, () => {
      const Mould = Lower.implement(Lower.create({ __abstract: ['cast', 'trim'] }), { cast: () => 'cast' });
      const Cup = Upper.create(over(Mould));
      fails(() => new Cup(), 'ABSTRACT', 'trim');
      const cup = new (Upper.implement(Cup, { trim: () => 'trimmed' }))();
      expect([cup.cast(), cup.trim()]).to.eql(['cast', 'trimmed']);
    });
  }

  it("takes the other's Class.implement, with its own decorators and promisify, and no other class changes", async () => {
    const shout = (_name, method) => (word, done) => method(word.toUpperCase(), done);
    const [Stamp, Blank] = [
      Lower.create({ __abstract: ['press'], __promisify: true, decorators: [shout] }),
      Lower.create({}),
    ];
    Upper.implement(Stamp, { press: (word, done) => done(null, word) });
    expect(await new Stamp().press('mark')).to.equal('MARK');
    expect([Blank, Lower.create({})].map((Type) => Lower.describe(Type).members)).to.eql([[], []]);
  });

  it('is built once beneath a native class', () => {
    const order = [];
    const Clay = Lower.create({
      __properties: { weight: { factory: () => order.push('property') } },
      mixins: [Lower.functional(() => void order.push('functional'))],
      __construct() {
        order.push('lower');
      },
    });
    class Wedged extends Clay {
      wedged = order.push('native');
    }
    new (Upper.create({
      __parent: Wedged,
      __construct() {
        order.push('upper');
      },
    }))();
    expect(order).to.eql(['functional', 'property', 'lower', 'native', 'upper']);
  });

  it("keeps its choice of Node's emitter", () => {
    const Timer = Upper.create({ __parent: Lower.create({ __events: EventEmitter }) });
    expect(Timer.prototype.emit).to.equal(EventEmitter.prototype.emit);
  });

  it('does not hide a real emitter behind its default one, as a mixin', () => {
    const Timer = Upper.create({ __parent: EventEmitter, mixins: [Lower.create({ ring() {} })] });
    expect(Timer.prototype.emit).to.equal(EventEmitter.prototype.emit);
  });
});
