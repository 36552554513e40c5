// Each row of the table in the docs, run on mics itself and on ours.
import { expect } from 'chai';
import * as ours from 'classwright/mics';
import * as original from 'mics';
import { casesUnder } from '../support/tables';

/** A factory in ES5, which is the only kind that mics can stack. */
const adding = (members = {}, statics = {}) =>
  function (Base) {
    function Added(...args) {
      return Base.apply(this, args) || this;
    }
    Added.prototype = Object.create(
      Base.prototype,
      Object.getOwnPropertyDescriptors({ ...members, constructor: Added }),
    );
    return Object.assign(Object.setPrototypeOf(Added, Base), statics);
  };
const knit = () => 'knitted';
const THROWS = Symbol('throws');

/** What to try, what mics gives, and what we give. */
const ROWS = {
  'a native class as the superclass, or beneath a compiled factory': [
    ({ mix }) => mix(class {}, adding({ knit }))().knit(),
    THROWS,
    'knitted',
  ],
  '`new` on a class that extends a mixin': [
    ({ mix }) => {
      class Knitter extends mix(adding()) {}
      return new Knitter() instanceof Knitter;
    },
    false,
    true,
  ],
  'a superclass written as a `function` of one parameter': [
    ({ mix }) => {
      function Yarn(colour) {
        this.colour = colour;
      }
      return mix(Yarn, adding())('red').colour;
    },
    THROWS,
    'red',
  ],
  'a factory that is not the last argument': [({ mix }) => mix(adding({ knit }), adding())().knit(), THROWS, 'knitted'],
  'a factory whose class does not extend what it is given': [
    ({ mix }) => typeof mix((_Base) => class {})(),
    'object',
    THROWS,
  ],
  'one factory in two mixins of a chain': [
    ({ mix }) => {
      let applied = 0;
      const counted = (Base) => ((applied += 1), adding()(Base));
      const [first, second] = [mix(counted), mix(counted)];
      applied = 0;
      mix(first, second);
      return applied;
    },
    1,
    0,
  ],
  '`mix(First, factory)`, mixed into another class': [
    ({ mix }) => 'knit' in mix(mix(), mix(mix(adding({ knit })), adding()))(),
    false,
    true,
  ],
  'the `static constructor` of the last mixin, with no factory after it': [
    ({ mix }) => mix(mix(), mix(adding({}, { constructor: () => ({ isHooked: true }) })))().isHooked,
    undefined,
    true,
  ],
  "a mixin's statics": [
    ({ mix }) => {
      const Knitter = mix(mix(adding({}, { guild: 'wool' })), adding({}, { needles: 2 }));
      return [Knitter.guild, Reflect.set(Knitter, 'needles', 4)];
    },
    [undefined, false],
    ['wool', true],
  ],
  '`Mix.interface`': [
    ({ mix }) => Object.keys(mix(adding({ knit })).interface).sort(),
    ['constructor', 'knit'],
    ['knit'],
  ],
  '`Mix.mixin.classes` and `Mix.mixin.mixins`': [
    ({ mix }) => ['classes', 'mixins'].map((key) => key in mix().mixin),
    [true, true],
    [false, false],
  ],
  '`is(Mix, Object)`': [({ mix, is }) => is(mix(), Object), false, true],
  'a string for the type': [({ is }) => is(class {}, 'class'), false, true],
  '`like` with a plain object for the type, or `null` for the value': [
    ({ like }) => [like({ knit }, { knit }), like(null, { knit })],
    THROWS,
    [true, false],
  ],
  '`like`, and members whose names start with `__`': [
    ({ mix, like }) => like({}, mix(adding({ __knit: knit }))),
    false,
    true,
  ],
};

function outcome(attempt, library) {
  try {
    return attempt(library);
  } catch (error) {
    if (error instanceof TypeError) return THROWS;
    throw error;
  }
}

describe('the differences from mics', () => {
  it('are the rows of the table', () => {
    expect(casesUnder('docs/mics-and-aoop.md', 'Differences from mics 0.7.0')).to.eql(Object.keys(ROWS));
  });

  for (const [row, [attempt, ...expected]] of Object.entries(ROWS)) {
    it(row, () => expect([outcome(attempt, original), outcome(attempt, ours)]).to.eql(expected));
  }

  const SAME = {
    'no superclass, given as null': ({ mix }) => mix(null, adding({ knit }))().knit(),
    'a string that has the methods of a mixin': ({ mix, like }) => like('wool', mix(adding({ trim: knit }))),
    'a member put on the prototype of a mixin that added nothing': ({ mix, is }) => {
      const Knitter = mix(adding());
      const Wrapper = mix(Knitter);
      Wrapper.prototype.knit = knit;
      return ['knit' in Knitter(), is(Knitter(), Wrapper), is(Wrapper(), Knitter)];
    },
    'a mixin whose parts were all there before it': ({ mix, is }) => {
      const [Knitter, Spinner] = [mix(adding()), mix(adding())];
      const Both = mix(Knitter, Spinner);
      return [is(mix(Knitter, Spinner, Both)(), Both), is(mix(Knitter, Spinner)(), Both)];
    },
    'a mixin applied by hand': ({ mix, is }) => {
      const Knitter = mix(adding());
      const Applied = Knitter.mixin(function () {});
      return [is(new Applied(), Knitter), is(Applied, Knitter)];
    },
  };
  for (const [title, attempt] of Object.entries(SAME)) {
    it(`do not include ${title}`, () => expect(attempt(ours)).to.eql(attempt(original)));
  }
});
