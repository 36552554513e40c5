// A program that uses every feature, as minifiers and compilers leave it.
import { expect } from 'chai';
import Class from 'classwright';
import { transformSync } from 'esbuild';
import { compileFunction } from 'node:vm';
import { COMPILERS, minified } from './support/downlevel';

/** What a dependency that ships as ES5 would bring. */
const PARTS = `
  class Stall { constructor(pitch) { this.pitch = pitch; } sign() { return 'stall'; } static market() { return 'square'; } }
  class Cart extends Stall { constructor(pitch) { super(pitch + 1); } sign() { return 'wheeled ' + super.sign(); } }
  class Stocked { constructor() { this.crates = []; } }
  const Lit = (Base) => class extends Base {
    constructor(...args) { super(...args); this.lamps = 2; }
    sign() { return 'lit ' + super.sign(); }
  };
  function Roofed(Base) { return class extends Base { static market() { return 'covered ' + super.market(); } }; }
  give({ Stall, Cart, Stocked, Lit, Roofed });`;

const PROGRAM = `
  const till = Class.private(() => ({ coins: 0 }));
  const Seller = { sell() {} };
  const Trader = Class.create({
    __name: 'Trader',
    __parent: parts.Cart,
    __mixins: [{ licence: 'daily', sign() { return 'unused'; } }],
    mixins: [
      parts.Stocked, parts.Lit, parts.Roofed,
      { constructor() { this.opened = 0; }, open() { this.opened += 1; }, prices: { pear: 1 } },
      Class.functional(() => { let count = 0; return { ticket: () => ++count }; }),
    ],
    decorators: [(name, method) => (name === 'cry' ? function () { return method.call(this).toUpperCase(); } : method)],
    statics: { market() { return super.market() + '!'; } },
    __properties: { float: { value: '20', type: 'number' }, owner: { factory: (pitch) => 'no. ' + pitch, readonly: true } },
    __combine: { open: 'each', prices: 'merge' },
    __promisify: { weigh: ['grams', 'price'], pay: true },
    __implements: [Seller],
    __abstract: ['sell'],
    prices: { plum: 2 },
    open() { this.opened += 10; },
    cry() { return 'ripe plums'; },
    sign() { return [...super.sign().split(' '), '#' + this.pitch].join('-'); },
    get isOpen() { return this.opened > 0; },
    weigh(count, done) { done(null, count * 50, count * this.prices.plum); },
    async pay(coins, done) { await null; this.emit('paid', (till(this).coins += coins)); done(null, 'thanks'); },
  });
  Class.implement(Trader, { sell: () => 'sold' });
  const Porter = Class.create({
    __promisify: true,
    async carry(load) { return load + ' carried'; },
    async fetch(load, finish) { await null; finish(null, load + ' fetched'); },
  });
  const Closed = Class.create({ __parent: Error, __super: (day) => ['closed on ' + day] });
  class Grocer extends Trader { sign() { return super.sign() + '?'; } }

  const [trader, grocer, paid] = [Class.factory(Trader)(4), new Grocer(6), []];
  trader.on('paid', (coins) => paid.push(coins)).open();
  give(Promise.all([trader.weigh(3), trader.pay(5), new Porter().carry('kale'), new Porter().fetch('leek')]).then((promised) => ({
    promised, paid,
    fields: JSON.parse(JSON.stringify(trader)),
    members: [trader.sign(), grocer.sign(), trader.cry(), trader.sell(), trader.ticket(), trader.isOpen, trader.licence, trader.prices],
    statics: [Trader.market(), Grocer.market(), new Closed('Monday').message],
    tests: [parts.Stall, parts.Stocked, parts.Lit, Seller, Grocer].map((type) => Class.is(grocer, type) && Class.like(grocer, type)),
    warnings: Class.describe(Trader).warnings,
  })));`;

const EXPECTED = {
  promised: [{ grams: 150, price: 6 }, 'thanks', 'kale carried', 'leek fetched'],
  paid: [5],
  fields: { pitch: 5, crates: [], lamps: 2, opened: 11, float: 20, owner: 'no. 4' },
  members: [
    'lit-wheeled-stall-#5',
    'lit-wheeled-stall-#7?',
    'RIPE PLUMS',
    'sold',
    1,
    true,
    'daily',
    { pear: 1, plum: 2 },
  ],
  statics: ['covered square!', 'covered square!', 'closed on Monday'],
  tests: [true, true, true, true, true],
  warnings: [],
};

function run(source, names = {}) {
  let given;
  const all = { ...names, give: (value) => (given = value) };
  compileFunction(`'use strict'; ${source}`, Object.keys(all))(...Object.values(all));
  return given;
}

const asWritten = (source) => source;
const byEsbuild = (options) => (source) => transformSync(source, { format: 'iife', ...options }).code;
const BUNDLERS = {
  'as written': asWritten,
  'after terser': minified,
  'minified by esbuild': byEsbuild({ minify: true }),
  'lowered to ES2016 by esbuild': byEsbuild({ target: 'es2016' }),
  'lowered and minified by esbuild': byEsbuild({ target: 'es2016', minify: true }),
};

describe('a program that uses every feature', () => {
  const check = async (program, parts) =>
    expect(await run(program(PROGRAM), { Class, parts: run(parts(PARTS)) })).to.eql(EXPECTED);

  for (const [way, bundle] of Object.entries(BUNDLERS)) it(`works ${way}`, () => check(bundle, bundle));

  for (const [name, compile] of Object.entries(COMPILERS)) {
    it(`works with its parents and factories compiled by ${name}`, () => check(asWritten, compile));
    it(`works with them compiled by ${name}, and all minified`, () =>
      check(minified, (source) => minified(compile(source))));
    // The other two break `super` in an object literal, whatever it is given to.
    if (name.endsWith('Babel')) it(`works compiled whole by ${name}`, () => check(compile, compile));
  }
});
