import { expect } from 'chai';
import Class from 'classwright';
import * as mics from 'classwright/mics';
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { spy } from 'sinon';
import { COMPILERS, minified } from '../support/downlevel';

const { is, like, mix } = mics;

const WAYS = { 'as written': (source) => source, minified };
for (const [name, compile] of Object.entries(COMPILERS)) {
  WAYS[`compiled by ${name}`] = compile;
  WAYS[`compiled by ${name} and minified`] = (source) => minified(compile(source));
}

function run(source, names) {
  compileFunction(`'use strict'; ${source}`, Object.keys(names))(...Object.values(names));
}

/** As much of the validator that mics's spec imports as it uses: required fields, and a frozen result. */
const tcomb = {
  String: true,
  Integer: true,
  list: () => true,
  maybe: () => false,
  struct: (fields) => (value) => {
    if (Object.keys(fields).some((key) => fields[key] && !(key in value))) throw new TypeError('a field is missing');
    return Object.freeze(value);
  },
};

describe("mics's own spec, from its package", () => {
  const source = readFileSync(require.resolve('mics/src/index.spec.js'), 'utf8').replace(/^import .*/gm, '');
  for (const [way, transform] of Object.entries(WAYS)) {
    describe(way, () => {
      // TypeScript takes a static method of this name for the constructor, unless the name is computed.
      const written = /TypeScript/.test(way)
        ? source.replaceAll('static constructor(', "static ['constructor'](")
        : source;
      run(transform(written), { ...mics, describe, it, expect, spy, t: tcomb, ulog: () => ({ log() {} }) });
    });
  }
});

const PARTS = `
  give({
    Oven: class { constructor(heat) { this.heat = heat; } open() {} },
    Timed: (Base) => class extends Base {
      constructor(...args) { super(...args); this.minutes = 20; }
      static get unit() { return 'min'; }
      report() { return 'timed'; }
    },
    Fanned: (Base) => class extends Base { report() { return 'fanned, ' + super.report(); } },
    subclass: (Parent) => class extends Parent { constructor(heat) { super(heat + 1); this.own = true; } },
  });`;

function partsBy(transform) {
  let parts;
  run(transform(PARTS), { give: (given) => (parts = given) });
  return parts;
}

describe('classwright/mics, where native and compiled classes meet', () => {
  const native = partsBy((source) => source);

  for (const [way, transform] of Object.entries(WAYS)) {
    it(`takes parts ${way}`, () => {
      const compiled = partsBy(transform);
      // Each bit of the number says whether one part is native.
      for (let choice = 0; choice < 16; choice += 1) {
        const [Oven, Timed, Fanned, subclass] = Object.keys(native).map(
          (key, bit) => (choice & (1 << bit) ? native : compiled)[key],
        );
        const [Timer, Fan] = [mix(Timed), mix(Fanned)];
        for (const Range of [mix(Oven, Timer, Fan), mix(Oven, Timed, Fanned), mix(Oven).with(Timer).with(Fan)]) {
          const Built = subclass(Range);
          const built = new Built(200);
          expect([{ ...Range(180) }, { ...built }, built.report(), Built.unit], `choice ${choice}`).to.eql([
            { heat: 180, minutes: 20 },
            { heat: 201, minutes: 20, own: true },
            'fanned, timed',
            'min',
          ]);
          expect([built instanceof Built, built instanceof Oven, is(built, Timed), like(built, Fan)]).not.to.include(
            false,
          );
        }
        expect([is(Oven, 'class'), is(Timed, 'factory'), is(Timed, 'class')]).to.eql([true, true, false]);
        expect(mix(Map, Timed)([[1, 2]]).get(1)).to.equal(2);
        expect(new (Class.create({ __parent: Oven, mixins: [Timer, Fan] }))(90)).to.include({ heat: 90, minutes: 20 });
      }
    });
  }
});
