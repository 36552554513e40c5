import { expect } from 'chai';
import Class from 'classwright';
import { compileFunction } from 'node:vm';
import { COMPILERS, minified } from '../support/downlevel';
import { build } from '../support/instance';
import { refuses } from '../support/refuses';

const Ticking = (Base) =>
  class extends Base {
    #ticks = 0;
    tick() {
      return ++this.#ticks;
    }
    face() {
      return `${super.face?.() ?? ''}t`;
    }
  };

describe('a class factory', () => {
  it('is a link in the chain, with super and #private', () => {
    const clock = build({ __parent: Class.create({ face: () => 'p' }), mixins: [Ticking] });
    expect([clock.tick(), clock.tick(), clock.face()]).to.eql([1, 2, 'pt']);
  });

  it('takes its place in the order of mixins', () => {
    expect([
      build({ mixins: [{ face: () => 'e' }, Ticking] }).face(),
      build({ mixins: [Ticking, { face: () => 'l' }] }).face(),
    ]).to.eql(['et', 'l']);
    expect(build({ __mixins: [{ face: () => 'f' }], mixins: [Ticking] }).face()).to.equal('ft');
  });

  it('is applied once per chain', () => {
    const Parent = Class.create({ mixins: [Ticking, Ticking] });
    for (const spec of [{ __parent: Parent }, { __parent: class extends Parent {} }, { mixins: [Parent] }]) {
      expect(build({ ...spec, mixins: [...(spec.mixins ?? []), Ticking] }).face()).to.equal('t');
    }
  });

  it('comes along, whole, with a class that is mixed in', () => {
    const clock = build({ __parent: Class.create({ face: () => 'p' }), mixins: [Class.create({ mixins: [Ticking] })] });
    expect([clock.tick(), clock.face()]).to.eql([1, 'pt']);
  });

  it('may be written with function, or with Class.create', () => {
    function Chiming(Base) {
      return class extends Base {
        chime() {
          return 1;
        }
      };
    }
    const Wound = (Base) =>
      Class.create({ __parent: Base, __properties: { turns: { value: 8 } }, __abstract: ['wind'] });
    expect(build({ mixins: [Chiming, Wound], wind() {} }))
      .to.include({ turns: 8 })
      .and.respondTo('chime');
    expect(() => build({ mixins: [Wound] })).to.throw('wind');
  });

  it('is not confused with an ES5 constructor of one parameter', () => {
    function Dial(size) {
      this.size = size ?? 12;
      this.read = function () {};
    }
    expect(build({ mixins: [Dial] }).size).to.equal(12);
  });

  it("passes its own arguments to the parent's constructor, and finds it done after super()", () => {
    const Doubling = (Base) =>
      class extends Base {
        constructor(hour) {
          super(hour * 2);
          this.saw = [this.hour, this.zone];
        }
      };
    for (const __parent of [
      Class.create({
        __construct(hour) {
          this.hour = hour;
        },
      }),
      class {
        constructor(hour) {
          this.hour = hour;
        }
      },
    ]) {
      const Made = Class.create({
        __parent,
        mixins: [
          {
            constructor() {
              this.zone = 'z';
            },
          },
          Doubling,
        ],
      });
      expect(new Made(3).hour).to.equal(6);
      expect(new Made(3).saw[0]).to.equal(6);
    }
  });

  it("leaves the parent's constructor to the class's own", () => {
    const Parent = Class.create({
      __construct() {
        this.calls = (this.calls ?? 0) + 1;
      },
    });
    expect(
      build({
        __parent: Parent,
        mixins: [Ticking],
        __construct() {
          Parent.call(this);
        },
      }).calls,
    ).to.equal(1);
    expect(build({ __parent: Parent, mixins: [Ticking], __construct() {} }).calls).to.equal(undefined);
  });

  it('can use the emitter in its constructor', () => {
    expect(
      build({
        mixins: [
          (Base) =>
            class extends Base {
              constructor() {
                super();
                this.on('alarm', () => {});
              }
            },
        ],
      }).emit('alarm'),
    ).to.equal(true);
  });

  it('works over a native parent, with properties', () => {
    const made = build(
      {
        __parent: Map,
        mixins: [Ticking],
        __properties: { limit: { factory: (entries) => entries.length, readonly: true } },
      },
      [['a', 1]],
    );
    expect([made.get('a'), made.tick(), made.limit]).to.eql([1, 1, 1]);
  });

  it('must return a subclass of what it is given', () => {
    refuses(
      { mixins: [{}, (object) => ({ ...object })] },
      'MIXIN',
      'the result of mixins[1] is an object',
      'Class.functional',
    );
    refuses({ mixins: [() => class Stray {}] }, 'MIXIN', 'function Stray', 'extends Base');
    refuses(
      {
        mixins: [
          () => {
            throw new Error('sprung');
          },
        ],
      },
      'MIXIN',
      'mixins[0] threw: sprung',
    );
  });

  it('is applied afresh, not copied, when it adds several links and its class is mixed in', () => {
    const Both = (Base) => class extends Ticking(Base) {};
    const clock = build({ mixins: [Class.create({ mixins: [{ face: () => 'e' }, Both] })] });
    expect([clock.tick(), clock.face()]).to.eql([1, 'et']);
  });

  it('is not confused with a function of two parameters, or a class of one', () => {
    function Hand(_length, _width) {
      return {
        hand() {
          return function () {};
        },
      };
    }
    function Face(_size) {
      return { face: function () {} };
    }
    Face.prototype.numerals = 12;
    expect(build({ mixins: [Hand, Face] }))
      .to.respondTo('hand')
      .and.respondTo('face');
  });

  it('may have a second parameter, as written or compiled', () => {
    const source = 'give(function (Base, options) { return class extends Base { chime() { return options || 1; } }; })';
    for (const compile of [(text) => text, ...Object.values(COMPILERS)]) {
      for (const code of [compile(source), minified(compile(source))]) {
        const mixins = [];
        compileFunction(code, ['give'])((factory) => mixins.push(factory));
        expect(build({ mixins }).chime()).to.equal(1);
      }
    }
  });

  it('chooses the arguments of an Error beneath it, if it names its own', () => {
    const Coded = (Base) =>
      class extends Base {
        constructor(message) {
          super(message);
          this.code = 7;
        }
      };
    const Passing = (Base) => class extends Base {};
    const messages = [Coded, Passing].map(
      (factory) => build({ __parent: Error, mixins: [factory], __construct() {} }, 'stuck').message,
    );
    expect(messages).to.eql(['stuck', '']);
  });

  it("keeps a legacy Error's arguments from becoming its message", () => {
    const Stopped = Class.create({
      __parent: Error,
      __construct(hour) {
        this.hour = hour;
      },
    });
    expect(build({ __parent: Stopped, mixins: [Ticking] }, 4)).to.include({ hour: 4, message: '' });
  });
});

describe('a ladder of diamonds over class factories', () => {
  it('has layers in proportion to its depth', () => {
    const factory = () => (Base) => class extends Base {};
    const layersAt = (depth) => {
      let Top = Class.create({});
      for (let level = 0; level < depth; level += 1) {
        const sides = [factory(), factory()].map((own) => Class.create({ mixins: [Top, own] }));
        Top = Class.create({ mixins: sides });
      }
      return Top.prototype[Symbol.for('classwright.lineage')].lineage.layers.size;
    };
    expect(layersAt(16) - layersAt(8)).to.equal(2 * (layersAt(8) - layersAt(4)));
  });
});
