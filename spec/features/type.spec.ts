import { expect } from 'chai';
import Class from 'classwright';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { build } from '../support/instance';
import { fails } from '../support/refuses';

const boxOf = (type, value) => build({ __name: 'Box', __properties: { held: { type, value } } });
const written = (type, held) => Object.assign(boxOf(type), { held }).held;

function Point(x) {
  this.x = x;
}

describe('a class as type', () => {
  const Created = Class.create({ __properties: { size: 1 } });
  class Native {}
  const KEPT = [
    [Created, new Created()],
    [Created, build({ mixins: [Created] })],
    [Native, new Native()],
    [Point, new Point(1)],
    [Array, [1, 2]],
    [Array, runInNewContext('[1, 2]')],
    [Date, new Date(0)],
    [Date, runInNewContext('new Date(0)')],
    [Map, new Map()],
    [Error, new RangeError()],
    [Readable, new Readable()],
    [Function, async () => {}],
    [URL, new URL('file:///a')],
  ];

  it('keeps its instances, of any realm, as they are', () => {
    for (const [type, value] of KEPT) {
      expect(written(type, value)).to.equal(value);
      expect(boxOf(type, value).held).to.equal(value);
    }
  });

  it('refuses the rest, and leaves the old value and the global object alone', () => {
    for (const [type, value] of KEPT) {
      const box = boxOf(type, value);
      for (const wrong of ['nonsense', {}, true]) fails(() => (box.held = wrong), 'PROPERTY', 'Box: ', 'held');
      expect(box.held).to.equal(value);
    }
    expect(globalThis).not.to.have.property('x');
  });

  it("takes a valid date's text or number for a Date", () => {
    expect([written(Date, '1970-01-01T00:00:01Z'), written(Date, 0)]).to.eql([new Date(1000), new Date(0)]);
    fails(() => written(Date, NaN), 'PROPERTY', 'a Date');
  });

  it('refuses what JavaScript would only make a date of', () => {
    const NO_DATES = [
      '2023-02-30',
      '2023-04-31T23:30:00-05:00',
      'Feb 29, 2023',
      '6/31/24',
      'room 1',
      'order 2024',
      '42',
    ];
    for (const wrong of [
      ...NO_DATES,
      'version 1.2.3',
      'May 1',
      'junk 2024',
      '2023-02-030',
      `Jan 1 2024 (${'29 '.repeat(1e4)})`,
      new Date(NaN),
    ]) {
      fails(() => written(Date, wrong), 'PROPERTY', 'a Date');
    }
  });

  it('takes each spelling of a real date', () => {
    const now = new Date(2024, 0, 31, 10, 30, 29);
    const TEXTS = ['May 1, 2024', '5/1/24', '1999', '2024-05', '2024-02-29', '5/1/30', 'Updated May 31 2024 10:30'];
    for (const text of [...TEXTS, '2024-03-31T00:30:00+14:00', now.toString(), now.toUTCString(), now.toISOString()]) {
      expect(written(Date, text), text).to.eql(new Date(text));
    }
  });

  it('takes text and bytes for a Buffer, and no size', () => {
    for (const given of ['ab', [97, 98], JSON.parse(JSON.stringify(Buffer.from('ab')))]) {
      expect(String(written(Buffer, given))).to.equal('ab');
    }
    for (const size of [1e6, { length: 1e6 }]) fails(() => written(Buffer, size), 'PROPERTY', 'Buffer');
  });

  it('never repeats the value that it refuses', () => {
    for (const type of [URL, Date, BigInt, Native, 'function']) {
      for (const secret of ['swordfish', Symbol('swordfish')]) {
        expect(fails(() => written(type, secret), 'PROPERTY').message).not.to.include('swordfish');
      }
    }
  });

  it('shows the converter to write for a class that does not convert', () => {
    const Money = Class.create({ __name: 'Money' });
    fails(() => written(Money, 5), 'PROPERTY', 'type: (value) => new Money(value)');
  });

  it('converts where a call of the class does, and gives its error as the cause', () => {
    function Cents(amount) {
      if (!(this instanceof Cents)) return new Cents(amount);
      this.amount = amount;
    }
    Cents.prototype.toString = () => 'cents';
    expect([written(BigInt, 2), written(BigInt, 2n), written(RegExp, 'a'), written(Cents, 3).amount]).to.eql([
      2n,
      2n,
      /a/,
      3,
    ]);
    expect(fails(() => written(BigInt, 'two'), 'PROPERTY').cause).to.be.instanceOf(SyntaxError);
  });
});

describe('a converter', () => {
  it('does not wrap its own instance again', () => {
    function Boxed(value) {
      return this instanceof Boxed ? Object.assign(this, { value }) : new Boxed(value);
    }
    expect(written(Boxed, written(Boxed, 1)).value).to.equal(1);
  });

  it('that is a schema refuses a bad value', async () => {
    const { type } = await import('arktype');
    fails(() => written(type('string'), 1), 'PROPERTY', 'must be a string');
  });
});

describe("Effect's schemas as type", () => {
  const Schema = require('effect/Schema');

  it('parse once they are Standard Schemas, and are an error before', () => {
    const type = Schema.standardSchemaV1(Schema.NumberFromString);
    const box = boxOf(type, '1');
    fails(() => (box.held = 'many'), 'PROPERTY', 'its schema');
    expect(box.held).to.equal(1);
    fails(() => boxOf(Schema.Number), 'PROPERTY', 'Standard Schema', 'Effect');
  });

  it('stay classes if they have instances', () => {
    class Size extends Schema.Class('Size')({ width: Schema.Number }) {}
    const size = new Size({ width: 1 });
    expect(written(Size, size)).to.equal(size);
    fails(() => written(Size, { width: 1 }), 'PROPERTY', 'an instance of Size');
  });
});

describe('null and undefined', () => {
  it('pass every name and every class', () => {
    const types = [
      'string',
      'number',
      'boolean',
      'object',
      'function',
      'any',
      String,
      Number,
      Boolean,
      Date,
      BigInt,
      Point,
    ];
    for (const type of types) {
      expect([boxOf(type, null).held, written(type, null), written(type, undefined)]).to.eql([null, null, undefined]);
    }
  });

  it('reach a converter, however it is written', () => {
    function quoted(value) {
      return `<${value}>`;
    }
    for (const type of [quoted, quoted.bind(null), (value) => quoted(value)]) {
      expect(written(type, null)).to.equal('<null>');
    }
  });
});
