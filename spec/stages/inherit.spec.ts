import { expect } from 'chai';
import Class from 'classwright';
import { inherits } from 'node:util';
import { build } from '../support/instance';

describe('inherit', () => {
  const Boat = Class.create({
    hull: 'wood',
    __construct(port) {
      this.port = port;
    },
    hail() {
      return `from ${this.port}`;
    },
  });

  it('links the prototypes, live, and sets super_', () => {
    const Parent = Class.create();
    const Child = Class.create({ __parent: Parent });
    Parent.prototype.late = 1;
    expect(Object.getPrototypeOf(Child.prototype)).to.equal(Parent.prototype);
    expect([new Child().late, new Child().constructor, Child.super_, Parent.super_]).to.eql([
      1,
      Child,
      Parent,
      undefined,
    ]);
  });

  it('inherits the constructor, or replaces it until it is called', () => {
    expect(build({ __parent: Class.create({ __parent: Boat }) }, 'Oban').hail()).to.equal('from Oban');
    expect(build({ __parent: Boat, __construct() {} }, 'Oban').port).to.equal(undefined);
    expect(
      build(
        {
          __parent: Boat,
          __construct(port) {
            Boat.call(this, `${port}!`);
          },
        },
        'Oban',
      ).port,
    ).to.equal('Oban!');
  });

  it('extends an ES5 constructor', () => {
    function Raft(logs) {
      this.logs = logs;
    }
    expect(build({ __parent: Raft }, 5))
      .to.be.instanceOf(Raft)
      .and.include({ logs: 5 });
    expect(build({ __parent: Raft, __construct() {} }, 5).logs).to.equal(undefined);
  });

  it('can be extended by a native class and by util.inherits, and then again', () => {
    class Ferry extends Boat {
      hail() {
        return `ferry ${super.hail()}`;
      }
    }
    function Barge(port) {
      Barge.super_.call(this, port);
    }
    inherits(Barge, Boat);
    expect([build({ __parent: Ferry }, 'Uig').hail(), build({ __parent: Barge }, 'Uig').hail()]).to.eql([
      'ferry from Uig',
      'from Uig',
    ]);
  });

  it("overrides a parent's setter and its read-only member", () => {
    class Frozen {
      set depth(_) {
        throw new Error('ran');
      }
    }
    Object.defineProperty(Frozen.prototype, 'keel', { value: 1 });
    expect(build({ __parent: Frozen, depth: 2, keel: 3 })).to.include({ depth: 2, keel: 3 });
  });
});
