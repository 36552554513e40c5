import { expect } from 'chai';
import Class from 'classwright';

describe('statics', () => {
  const having = (statics) => Class.create({ statics });

  it('rank as members do', () => {
    const Made = Class.create({
      statics: { a: 'statics' },
      __static: { a: 'own', b: 'own' },
      mixins: [having({ b: 'early', c: 'early', d: 'early' }), having({ c: 'late' })],
      __parent: having({ d: 'parent', e: 'parent' }),
      __mixins: [having({ e: 'first', f: 'first', __inner: 1 }), having({ f: 'second', g: 'second' })],
    });
    expect([...'abcdefg', '__inner'].map((key) => Made[key])).to.eql([
      'statics',
      'own',
      'late',
      'early',
      'parent',
      'first',
      'second',
      undefined,
    ]);
  });

  it("follow the parent's live, and run on the subclass", () => {
    const Parent = having({
      limit: 1,
      make() {
        return new this();
      },
    });
    const Child = Class.create({ __parent: Parent });
    Parent.limit = 2;
    expect([Child.limit, Child.make() instanceof Child, new Child().limit]).to.eql([2, true, undefined]);
  });

  it("keep accessors, and may take a function's own names", () => {
    const Made = Class.create({
      __static: {
        get self() {
          return this;
        },
        name: 'Label',
        length: 9,
        call: 'out',
      },
    });
    expect([Made.self, Made.name, Made.length, Made.call]).to.eql([Made, 'Label', 9, 'out']);
  });

  it('come from all ancestors of a mixin, less its name, length and super_', () => {
    class Root {
      static root = 1;
      static who = 'root';
    }
    const Leaf = Class.create({ __name: 'Leaf', __parent: Root, statics: { who: 'leaf' } });
    expect(Class.create({ mixins: [Leaf] }))
      .to.include({ root: 1, who: 'leaf', name: '' })
      .and.not.have.property('super_');
  });

  it('come from a __static that was set on a mixin by hand, as in pixl-class', () => {
    expect(Class.create({ __mixins: [Object.assign(Class.create(), { __static: { limit: 3 } })] }).limit).to.equal(3);
  });

  it('of a class factory beat earlier mixins and lose to later ones', () => {
    const factory = (Base) =>
      class extends Base {
        static a = 'factory';
        static b = 'factory';
        static c = 'factory';
      };
    expect(
      Class.create({
        __mixins: [having({ c: 'filler' })],
        mixins: [having({ a: 'early', d: 'early' }), factory, having({ b: 'late' })],
      }),
    ).to.include({ a: 'factory', b: 'late', c: 'factory', d: 'early' });
  });
});
