import { expect } from 'chai';
import Class from 'classwright';
import compose from 'classwright/compose-class';
import composeClass from 'compose-class';
import fc from 'fast-check';
import { EventEmitter } from 'node:events';
import pixl from 'pixl-class';
import { compareWithComposeClass } from '../../lib/cli/child/findings/differences/compose-class';
import { compareWithPixlClass } from '../../lib/cli/child/findings/differences/pixl-class';
import { chainIn } from '../../lib/cli/child/source/shapes';
import { functionOf, resultsOf } from '../../lib/cli/child/source/syntax';
import { forAll } from '../support/seeded';
import { watched } from './rows';

const KEYS = ['a', 'b', '__c', '__name', 'toString', 'emit', 'once', Symbol('d')];
const STATICS = ['x', 'y'];
const SUPPLIED = new Set([EventEmitter, Class.create()].flatMap(({ prototype }) => [prototype.emit, prototype.once]));

/** Mostly empty, so that many programs have no difference, and most of the others only one. */
const seldom = (arbitrary, otherwise?) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });
const kinds = fc.constantFrom('text', 'text', 'text', 'null', 'undefined', 'getter');
const design = fc.record({
  parent: fc.option(fc.nat()),
  mixins: fc.array(fc.record({ number: fc.nat(), form: seldom(fc.constantFrom('other', 'plain')) }), { maxLength: 2 }),
  members: fc.array(fc.tuple(fc.constantFrom(...KEYS), kinds), { maxLength: 2 }),
  statics: seldom(fc.subarray(STATICS), []),
  hasEmitter: fc.boolean(),
});

function membersOf({ members }, index) {
  const described = (kind) =>
    kind === 'getter' ? { get: () => index } : { value: { text: `of ${index}`, null: null }[kind], writable: true };
  const spec = {};
  for (const [key, kind] of members) {
    Object.defineProperty(spec, key, { ...described(kind), enumerable: true, configurable: true });
  }
  return spec;
}

function constructorOf(index) {
  return function () {
    this.trail = [...(this.trail ?? []), index];
  };
}

const staticsOf = ({ statics }, index) => Object.fromEntries(statics.map((key) => [key, index]));

const ORIGINALS = {
  'pixl-class': {
    original: pixl.create,
    standIn: Class.create,
    compare: compareWithPixlClass,
    mixinOf: (Made, form) => (form ? new Made() : Made),
    directivesOf: (each, index, mixins, parent) => ({
      __parent: parent,
      __mixins: mixins,
      __events: each.hasEmitter,
      __static: staticsOf(each, index),
      __construct: parent ? undefined : constructorOf(index),
    }),
  },
  'compose-class': {
    original: composeClass,
    standIn: compose,
    compare: compareWithComposeClass,
    mixinOf: (Made, form) => (form ? Made.prototype : new Made()),
    directivesOf: (each, index, mixins) => ({
      mixins,
      statics: staticsOf(each, index),
      constructor: constructorOf(index),
    }),
  },
};

/** Builds each design over the classes before it, and gives what a program could see of them. */
function observe(create, designs, { mixinOf, directivesOf }) {
  const classes = [];
  designs.forEach((each, index) => {
    const mixins = (index > 0 ? each.mixins : []).map(({ number, form }) =>
      form === 'plain' ? membersOf(designs[number % index], -1) : mixinOf(classes[number % index], form),
    );
    const parent = each.parent === null ? undefined : classes[each.parent % index];
    classes.push(create(Object.assign(membersOf(each, index), directivesOf(each, index, mixins, parent))));
  });
  return classes.map((Made) => {
    const made = new Made();
    const members = KEYS.map((key) => (SUPPLIED.has(made[key]) ? "the emitter's" : made[key]));
    return { members, statics: STATICS.map((key) => Made[key]), trail: made.trail };
  });
}

describe('the differences that inspect finds', () => {
  for (const [name, library] of Object.entries(ORIGINALS)) {
    it(`are none only where a random program of ${name} stays the same`, () => {
      let unchanged = 0;
      forAll(
        fc.array(design, { minLength: 2, maxLength: 4 }),
        (designs) => {
          const { create, codes } = watched(library.standIn, library.compare);
          const seen = observe(create, designs, library);
          if (codes().length > 0) return;
          unchanged += 1;
          expect(seen).to.eql(observe(library.original, designs, library));
        },
        1000,
      );
      expect(unchanged, 'programs with no difference').to.be.above(10);
    });
  }

  it('include a method of the emitter that a parent has removed', () => {
    const { create, codes } = watched(Class.create, compareWithPixlClass);
    const Mute = create({ __parent: create({}), __events: false, emit: undefined });
    expect(codes()).to.eql([]);
    create({ __parent: Mute });
    expect(codes()).to.eql(['emitter-method']);
  });

  it("rest on a function's own results, not on those of the functions inside it", () => {
    function find(id) {
      if (!id) return;
      try {
        [id].map(function () {
          return 'inner';
        });
        [id].map(() => {
          return 'arrow';
        });
      } catch (error) {
        return error;
      }
      while (id) return id.next;
    }
    expect(resultsOf(functionOf(find)).map(chainIn)).to.eql(['error', 'id.next']);
    expect(resultsOf(functionOf((id) => id.next)).map(chainIn)).to.eql(['id.next']);
  });
});
