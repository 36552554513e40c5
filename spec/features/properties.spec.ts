import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';
import { fails, refuses } from '../support/refuses';

const having = (options, ...args) => build({ __name: 'Tank', __properties: { level: options } }, ...args);

function afterWriting(options, value) {
  const tank = having(options);
  tank.level = value;
  return tank.level;
}

describe('__properties', () => {
  it('with only value or factory are plain fields, falsy ones too', () => {
    for (const value of [0, '', false, null, undefined]) {
      expect(Object.getOwnPropertyDescriptor(having({ value }), 'level')).to.eql({
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
    const Tank = Class.create({ __properties: { fish: { factory: () => [] } } });
    expect(new Tank().fish).to.eql([]).and.not.equal(new Tank().fish);
  });

  it("give a factory the constructor's arguments and the properties before it", () => {
    const tank = build(
      {
        __properties: {
          width: { factory: (width) => width },
          area: {
            factory(_, depth) {
              return this.width * depth;
            },
          },
        },
        __construct() {
          this.seen = this.area;
        },
      },
      2,
      3,
    );
    expect({ ...tank }).to.eql({ width: 2, area: 6, seen: 6 });
  });

  it('coerce the initial value and each write', () => {
    const written = [
      ['string', 1],
      ['number', '2'],
      ['boolean', ''],
      ['any', '3'],
      ['function', Math.abs],
      [Math.round, 4.4],
    ];
    expect(written.map(([type, value]) => afterWriting({ type }, value))).to.eql(['1', 2, false, '3', Math.abs, 4]);
    expect(afterWriting({ type: 'object' }, 5)).to.be.instanceOf(Number);
    expect([having({ type: 'number', value: '7' }).level, having({ type: 'number' }).level]).to.eql([7, undefined]);
    fails(() => afterWriting({ type: 'function' }, 'x'), 'PROPERTY', 'Tank: level', 'a function');
  });

  it('filter reads and writes, on the instance', () => {
    expect(
      afterWriting(
        {
          value: 1,
          get(value) {
            return `${value} in ${this.__name}`;
          },
        },
        2,
      ),
    ).to.equal('2 in Tank');
    expect(
      afterWriting(
        {
          value: 1,
          type: 'number',
          set(next, previous) {
            return [next, previous, this.__name];
          },
        },
        '2',
      ),
    ).to.eql([2, 1, 'Tank']);
  });

  it('throw on a write to readonly, and keep the value', () => {
    const tank = having({ factory: (level) => level, readonly: true }, 4);
    fails(() => (tank.level = 5), 'READONLY', 'Tank: __properties.level is readonly');
    expect(tank.level).to.equal(4);
  });

  it('show in JSON unless they are not enumerable, and belong to one instance', () => {
    const Tank = Class.create({
      __properties: { shown: { value: 1, type: 'number' }, hidden: { value: 2, enumerable: false } },
    });
    const tank = Object.assign(new Tank(), { shown: 3, hidden: 4 });
    expect([JSON.stringify(tank), tank.hidden, new Tank().shown, new Tank().hidden]).to.eql(['{"shown":3}', 4, 1, 2]);
  });

  it('rank as members do', () => {
    const Part = Class.create({ __properties: { level: { value: 'property', readonly: true } } });
    const levels = [
      { __parent: Part },
      { mixins: [Part] },
      { __mixins: [Part] },
      { __parent: Class.create({ level: 'member' }), mixins: [Part] },
      { __parent: Part, level: 'member' },
      { mixins: [Part, { level: 'member' }] },
      { __mixins: [{ level: 'member' }, Part] },
      {
        __parent: Part,
        mixins: [
          (Base) =>
            class extends Base {
              get level() {
                return 'member';
              }
            },
        ],
      },
      { __parent: Part, __properties: { level: { value: 'own' } } },
      { __parent: class extends Part {}, __properties: { level: { value: 'own' } } },
    ].map((spec) => build(spec).level);
    expect(levels).to.eql([...Array(4).fill('property'), ...Array(4).fill('member'), 'own', 'own']);
  });

  it("do not run an inherited setter, and run a native parent's factories once", () => {
    expect(
      build({
        __parent: class {
          set level(_) {
            throw new Error('ran');
          }
        },
        __properties: { level: { value: 1 } },
      }).level,
    ).to.equal(1);
    let runs = 0;
    build({ __parent: class extends Class.create({ __properties: { id: { factory: () => ++runs } } }) {} });
    expect(runs).to.equal(1);
  });

  it('refuse bad options', () => {
    const bad = (level, ...fragments) => refuses({ __properties: { level } }, 'PROPERTY', ...fragments);
    refuses({ __properties: [] }, 'PROPERTY', '__properties is an array', 'an object');
    refuses({ __properties: { level: {} }, level: 1 }, 'PROPERTY', 'level is also a member');
    bad({ default: 3 }, '__properties.level.default is 3', 'options from');
    bad({ toString: 3 }, 'level.toString');
    bad({ type: 'integer' }, 'level.type is "integer"', 'string, number');
    bad({ value: 1, factory: () => 1 }, 'both value and factory');
    for (const option of ['factory', 'get', 'set']) bad({ [option]: 1 }, `level.${option} is 1`, 'Give a function');
    for (const option of ['readonly', 'enumerable']) bad({ [option]: 1 }, `level.${option} is 1`, 'Give a boolean');
  });
});
