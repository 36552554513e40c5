import { expect } from 'chai';
import Class from 'classwright';
import fc from 'fast-check';
import { EventEmitter } from 'node:events';
import original from 'pixl-class';
import { enumerated } from '../support/instance';
import { forAll } from '../support/seeded';

const KEYS = ['a', 'b', 'c', '_d', '__e', '__name'];
const EMITTER_KEYS = Object.keys(EventEmitter.prototype);

const design = fc.record({
  parent: fc.option(fc.nat()),
  mixins: fc.array(fc.nat(), { maxLength: 3 }),
  members: fc.dictionary(fc.constantFrom(...KEYS), fc.constantFrom('text', 'method', 'null', 'undefined', 'zero')),
  construct: fc.constantFrom('none', 'alone', 'callsParent', 'callsMixins'),
  statics: fc.subarray(['x', 'y']),
  events: fc.constantFrom(undefined, true, false),
  promisify: fc.oneof(fc.constantFrom(undefined, true), fc.subarray(KEYS)),
});

/** Builds each design over the classes before it. */
function buildAll(library, designs) {
  const classes = [];
  designs.forEach((each, index) => {
    const pick = (number) => classes[number % index];
    const [parent, mixins] =
      index === 0 ? [null, []] : [each.parent === null ? null : pick(each.parent), each.mixins.map(pick)];
    const spec = { __parent: parent, __mixins: [...mixins], __events: each.events, __promisify: each.promisify };
    if (!each.promisify) delete spec.__promisify;
    if (!parent) delete spec.__parent;
    spec.__static = Object.fromEntries(each.statics.map((key) => [key, index]));
    for (const [key, kind] of Object.entries(each.members)) {
      const method = function (done) {
        done(null, `${key} of ${index}`);
        return 'plain';
      };
      spec[key] = { text: `${key} of ${index}`, method, null: null, undefined, zero: 0 }[kind];
    }
    if (each.construct !== 'none') {
      spec.__construct = function (...args) {
        if (each.construct === 'callsParent') parent?.call(this, ...args, index);
        if (each.construct === 'callsMixins') mixins.forEach((mixin) => mixin.call(this, index));
        (this.trail ??= []).push([index, args]);
      };
    }
    classes.push(library.create(spec));
  });
  return classes;
}

function observe(classes, designs) {
  return classes.map((Made, index) => {
    const made = new Made('arg');
    const read = (key) => {
      if (typeof made[key] !== 'function') return made[key];
      let answer;
      return [made[key]((_, value) => (answer = value)) instanceof Promise, answer];
    };
    return {
      // Node's three fields of state are not enumerable here.
      keys: enumerated(Made.prototype)
        .filter((key) => !(EMITTER_KEYS.includes(key) && key.startsWith('_')))
        .sort(),
      members: KEYS.map(read),
      fields: { ...made },
      // The original has own statics only.
      statics: designs[index].statics.map((key) => Made[key]),
      ancestors: classes.map((Other) => made instanceof Other),
      parent: classes.indexOf(Made.super_),
      ownConstructor: made.constructor === Made,
    };
  });
}

describe('Class.create, against pixl-class', () => {
  it('makes the same classes of random legacy specs', () => {
    forAll(
      fc.array(design, { minLength: 1, maxLength: 6 }),
      (designs) => {
        expect(observe(buildAll(Class, designs), designs)).to.eql(observe(buildAll(original, designs), designs));
      },
      1000,
    );
  });
});
