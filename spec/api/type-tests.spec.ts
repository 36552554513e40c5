import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { fails } from '../support/refuses';

describe('Class.is', () => {
  class Root {}
  const types = {
    object: { a() {} },
    native: class extends Root {},
    factory: (Base) => class extends Base {},
    functional: Class.functional(() => {}),
    filler: Class.create(),
    shape: {},
  };
  const { filler, shape, ...mixins } = types;
  const Inner = Class.create({
    mixins: Object.values(mixins),
    __mixins: [filler],
    __implements: [shape],
    __events: EventEmitter,
  });

  it('sees through parents, mixins of every kind and interfaces, for an instance or a class', () => {
    for (const Made of [
      Inner,
      class extends Inner {},
      Class.create({ mixins: [Inner] }),
      Class.create({ __mixins: [Inner] }),
    ]) {
      for (const type of [...Object.values(types), Root, Inner, EventEmitter, Object]) {
        expect([Class.is(Made, type), Class.is(new Made(), type)]).to.eql([true, true]);
      }
    }
  });

  it('is false for a stranger, a look-alike and a primitive', () => {
    for (const type of Object.values(types)) {
      for (const subject of [Class.create({ a() {} }), { a() {} }, Object.create(null), null, undefined, 1]) {
        expect(Class.is(subject, type)).to.equal(false);
      }
    }
    expect(Class.is(filler, Inner)).to.equal(false);
  });

  it('leaves instanceof alone', () => expect(new Inner()).not.to.be.instanceOf(filler));

  it('needs a type', () =>
    fails(() => Class.is({}, undefined), 'ARGUMENT', 'Class.is: the type is undefined', 'a class, mixin or interface'));
});

describe('Class.like', () => {
  it('goes by shape, for a type of any kind', () => {
    const types = [
      { size: 1, fold() {} },
      class extends class {
        fold() {}
      } {
        get size() {
          throw new Error('ran');
        }
      },
      (Base) =>
        class extends Base {
          get size() {
            return 1;
          }
          fold() {}
        },
      Class.create({ __name: 'Sheet', __properties: { size: {} }, __abstract: ['fold'] }),
    ];
    for (const type of types) {
      const subjects = [{ size: undefined, fold() {} }, ...types, { fold() {} }, { size: 1, fold: 1 }, null, 'text'];
      expect(subjects.map((subject) => Class.like(subject, type))).to.eql([
        true,
        true,
        true,
        true,
        true,
        false,
        false,
        false,
        false,
      ]);
    }
  });

  it('knows a functional mixin only by descent', () => {
    const Folding = Class.functional(() => ({ fold() {} }));
    expect([Class.like(Class.create({ mixins: [Folding] }), Folding), Class.like({}, Folding)]).to.eql([true, false]);
  });

  it('needs a type', () => fails(() => Class.like({}, 'Sheet'), 'ARGUMENT', 'Class.like: the type is "Sheet"'));
});
