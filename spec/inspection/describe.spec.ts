import { expect } from 'chai';
import Class from 'classwright';
import { fails } from '../support/refuses';

const rows = (Made) =>
  Class.describe(Made)
    .members.filter(({ name }) => name !== '__name')
    .map(({ name, kind, from, hides }) => [name, kind, from, ...hides].join(' '));

describe('Class.describe', () => {
  const Root = Class.create({ __name: 'Root', grow() {}, age: 1 });
  const Vine = Class.create({ __name: 'Vine', __parent: Root, __version: 1, climb() {}, grow() {} });

  it('is plain JSON, with the name, the parent and the mixins', () => {
    const Made = Class.create({
      __name: 'Pea',
      __parent: Root,
      mixins: [class Pod {}, {}, Class.functional(function seeded() {})],
      __mixins: [Vine],
      [Symbol('s')]: 1,
    });
    const report = Class.describe(Made);
    expect(report).to.deep.include({
      name: 'Pea',
      parent: 'Root',
      mixins: ['Pod', 'Pea.mixins[1]', 'seeded', 'Vine'],
      warnings: [],
    });
    expect(JSON.parse(JSON.stringify(report))).to.eql(report);
    expect(rows(Made)).to.include('Symbol(s) value Pea');
    expect(Class.describe(Class.create())).to.eql({
      name: '(anonymous)',
      parent: null,
      mixins: [],
      members: [],
      warnings: [],
    });
    expect(Class.describe(Class.create({ __name: 'Pea', __parent: Class.create({ a: 1 }) }))).to.include({
      parent: 'Pea.__parent',
    });
  });

  it('gives each member its kind, and runs no getter', () => {
    expect(
      rows(
        Class.create({
          __name: 'Pea',
          a() {},
          b: 1,
          get c() {
            throw new Error('ran');
          },
          __properties: { d: {} },
          __abstract: ['e', 'a'],
        }),
      ),
    ).to.eql(['a method Pea', 'b value Pea', 'c accessor Pea', 'd property Pea', 'e abstract Pea']);
  });

  it('follows a member to where it was written, and lists what it hides in order', () => {
    const Trellis = (Base) =>
      class extends Base {
        grow() {}
      };
    expect(
      rows(
        Class.create({
          __name: 'Pea',
          __parent: class Bean {
            grow() {}
          },
          mixins: [{ __name: 'Pot', grow() {} }, Trellis],
          __mixins: [Vine],
        }),
      ),
    ).to.eql(['grow method Trellis Pot Bean Vine Root', 'climb method Vine', 'age value Root']);
  });

  it('lists the tip of a diamond once', () => {
    expect(rows(Class.create({ __parent: Root, __mixins: [Vine, Root] }))).to.eql([
      'grow method Root Vine',
      'age value Root',
      'climb method Vine',
    ]);
  });

  it('sees members that were added or replaced afterwards, and native classes', () => {
    const Pea = Class.create({ __name: 'Pea', __mixins: [Root] });
    Object.assign(Pea.prototype, { late() {}, age: 2 });
    class Snap extends Pea {
      late() {}
    }
    expect(rows(Snap)).to.have.members(['late method Snap Pea', 'grow method Root', 'age value Pea Root']);
    expect(Class.describe(Snap)).to.include({ name: 'Snap', parent: 'Pea' });
  });

  it('needs a class', () =>
    fails(() => Class.describe(new Root()), 'ARGUMENT', 'Class.describe: the class is an object', 'Give a class'));

  it('credits a decorated member to its mixin, and lists no initialiser or name of a mixin', () => {
    const Made = Class.create({
      mixins: [{ __name: 'Pot', constructor() {}, grow() {} }, Class.functional(() => {})],
      decorators: [() => () => {}],
    });
    expect(Class.describe(Made).members).to.eql([{ name: 'grow', kind: 'method', from: 'Pot', hides: [] }]);
  });

  it('calls an unnamed origin by its place, and follows __ members only as far as they travel', () => {
    const Inner = Class.create({ mixins: [{ __inner: 1 }] });
    expect(rows(Class.create({ __name: 'Pea', __parent: Class.create({ a: 1 }), mixins: [Inner] }))).to.eql([
      '__inner value Pea.mixins[0].mixins[0]',
      'a value Pea.__parent',
    ]);
    expect(rows(Class.create({ __mixins: [Inner] }))).to.eql([]);
  });
});
