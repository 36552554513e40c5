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
