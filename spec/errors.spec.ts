import { expect } from 'chai';
import Class from 'classwright';
import { Interface, Mixin, Property, Utils } from 'classwright/aoop';
import composeClass from 'classwright/compose-class';
import { mix } from 'classwright/mics';
import { inspect } from 'node:util';
import { thrownBy } from './support/refuses';

const { create } = Class;
const Shape = create({ __abstract: ['area'] });
const Tank = create({ __properties: { id: { option: true, readonly: true }, filled: { type: Date } } });

const MISTAKES = {
  'a bad key': () => create({ mixins: [undefined] }),
  'a bad spec among mixins': () => create({ mixins: [{ mixins: [{ __parent: 1 }] }] }),
  'a class factory that fails': () => create({ mixins: [() => null] }),
  'a strict class': () => create({ __strict: true, list: [] }),
  'an abstract class': () => new Shape(),
  'a native subclass of one': () => new (class extends Shape {})(),
  'one with a class factory': () => new (create({ __parent: Shape, mixins: [(Base) => class extends Base {}] }))(),
  'a missing option': () => new Tank(),
  'a refused option': () => new (create({ __properties: { at: { option: true, type: Date } } }))({ at: 'soon' }),
  'a refused write': () => (new Tank({ id: 1 }).filled = 'soon'),
  'a readonly property': () => (new Tank({ id: 1 }).id = 2),
  __super: () => new (create({ __parent: Map, __super: () => 1 }))(),
  implement: () => Class.implement(Shape, { aera() {} }),
  is: () => Class.is({}, undefined),
  like: () => Class.like({}, undefined),
  describe: () => Class.describe(1),
  factory: () => Class.factory(1),
  functional: () => Class.functional(1),
  private: () => Class.private()(1),
  'compose-class': () => composeClass({ mixins: 1 }),
  mics: () => mix(Shape, 1),
  "aoop's Mixin": () => Mixin(1),
  "aoop's Interface": () => new (Interface({ run() {} }))(),
  "aoop's Property": () => new Property({}, 'dial').type('integer'),
  "aoop's Utils": () => Utils.copyProto(Shape, 1),
};

describe("a ClassError's stack", () => {
  for (const [title, mistake] of Object.entries(MISTAKES)) {
    it(`starts at the user's line, for ${title}`, () => {
      const error = thrownBy(mistake);
      expect(error).to.be.instanceOf(Class.ClassError);
      expect(error.stack.split('\n')[1]).to.include('errors.spec');
      expect(inspect(error)).to.match(/^(Class|Interface|Property)Error: /);
    });
  }

  it('keeps its frames where the class is not what was called', () => {
    const limit = Error.stackTraceLimit;
    expect(thrownBy(() => Tank.call({})).stack).to.include('errors.spec');
    expect(Error.stackTraceLimit).to.equal(limit);
  });
});
