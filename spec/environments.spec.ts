// One program, as other realms, minifiers and compilers leave it.
import { expect } from 'chai';
import Class from 'classwright';
import { transformSync } from 'esbuild';
import { runInNewContext, runInThisContext } from 'node:vm';
import ts from 'typescript';
import { build } from './support/instance';
import { isolated } from './support/project';

const PROGRAM = `(function (Class) {
  class Vessel { constructor(litres) { this.litres = litres; } label() { return 'vessel'; } }
  class Flask extends Vessel {}
  class Corked { constructor() { this.corks = []; } toString() { return 'corked'; } }
  const Sealed = (Base) => class extends Base { label() { return 'sealed ' + super.label(); } };
  const Bottle = Class.create({
    __parent: Flask,
    mixins: [Corked, Sealed, { constructor() { this.runs = (this.runs || 0) + 1; } }],
    __mixins: [{ glass: 'green', valueOf() { return 7; } }],
    __properties: { year: { value: '1990', type: 'number' } },
    __promisify: ['pour'],
    statics: { name: 'Bottle', toString() { return 'the class'; } },
    pour(done) { done(null, this.litres); },
    crates: [],
  });
  class Magnum extends Bottle {}
  const Spill = Class.create({ __parent: Error, __construct(message) { this.message = message; } });
  const bottle = new Magnum(2);
  return bottle.pour().then((poured) => JSON.stringify([
    poured, bottle.litres, bottle.label(), String(bottle), +bottle, bottle.corks, bottle.runs, bottle.glass, bottle.year, String(Bottle), new Spill('wet').message,
    bottle instanceof Magnum, Class.is(bottle, Sealed), Class.like(bottle, Corked), Class.describe(Bottle).warnings.length, bottle.on('x', () => {}).emit('x'),
  ]));
})`;
const EXPECTED = [
  2,
  2,
  'sealed vessel',
  'corked',
  7,
  [],
  1,
  'green',
  1990,
  'the class',
  'wet',
  true,
  true,
  true,
  1,
  true,
];

const toEs5 = (source) => ts.transpile(source, { target: ts.ScriptTarget.ES5, ignoreDeprecations: '6.0' });
const minified = (source) => transformSync(source, { minify: true, ignoreAnnotations: true }).code;

describe('a program', () => {
  const WAYS = {
    'as written': () => runInThisContext(PROGRAM),
    'in another realm': () => runInNewContext(PROGRAM),
    minified: () => runInNewContext(minified(`program = ${PROGRAM}`)),
    'compiled to ES5': () => runInNewContext(toEs5(PROGRAM)),
    'compiled to ES5 and minified': () => runInNewContext(minified(toEs5(`program = ${PROGRAM}`))),
  };
  for (const [title, load] of Object.entries(WAYS)) {
    it(`works ${title}`, async () => expect(JSON.parse(await load()(Class))).to.eql(EXPECTED));
  }

  it('works when the built-in prototypes are frozen', () => {
    const program = PROGRAM.replace(
      'this.message = message',
      "Object.defineProperty(this, 'message', { value: message })",
    );
    expect(JSON.parse(isolated(program, ['--frozen-intrinsics']))).to.eql(EXPECTED);
    const frozen = `(Class) => { for (const type of [Object, Function, Error, TypeError, Array]) Object.freeze(type.prototype); return ${program}(Class); }`;
    expect(JSON.parse(isolated(frozen))).to.eql(EXPECTED);
  });

  it('may extend and mix in classes that check how they are called, as Babel compiles them', () => {
    const locked = (type) => Object.defineProperty(type, 'prototype', { writable: false });
    const Cask = locked(function Cask(litres) {
      if (!(this instanceof Cask)) throw new TypeError('Cannot call a class as a function');
      this.litres = litres ?? 50;
    });
    const Butt = function Butt(...args) {
      return Object.assign(Reflect.construct(Cask, args, this.constructor), { hoops: 6 });
    };
    Butt.prototype = Object.create(Cask.prototype, { constructor: { value: Butt } });
    Object.setPrototypeOf(locked(Butt), Cask);
    expect([
      { ...build({ __parent: Butt }, 9) },
      { ...build({ mixins: [Butt] }) },
      { ...build({ __parent: Cask }, 9) },
    ]).to.eql([{ litres: 9, hoops: 6 }, { litres: 50, hoops: 6 }, { litres: 9 }]);
  });
});
