import { expect } from 'chai';
import Class from 'classwright';
import { inherits } from 'node:util';
import { build } from '../support/instance';
import { refuses } from '../support/refuses';

const Counted = {
  constructor() {
    this.runs = (this.runs ?? 0) + 1;
  },
};

describe('a function constructor', () => {
  it('becomes the class', () => {
    function Kiln() {}
    expect(Class.create({ __parent: Class.create(), __construct: Kiln })).to.equal(Kiln);
  });

  it('still knows its class by its own name when something must run first', () => {
    const Made = Class.create({
      mixins: [Counted],
      statics: { most: 9 },
      __construct: function Kiln(heat) {
        if (!(this instanceof Kiln)) return new Kiln(heat);
        this.heat = Math.min(heat, Kiln.most);
      },
    });
    for (const kiln of [new Made(20), Made(20)]) expect(kiln).to.be.instanceOf(Made).and.include({ heat: 9, runs: 1 });
  });

  it('is wrapped and left as it was if it is a class already', () => {
    function Old() {
      this.old = true;
    }
    Old.prototype.fire = () => 'fired';
    const { prototype } = Old;
    for (const __parent of [null, Old, Class.create()]) {
      const made = build({ __parent, __construct: Old, extra: 1 });
      expect([made.old, made.fire(), made.extra, new Old().extra, Old.prototype]).to.eql([
        true,
        'fired',
        1,
        undefined,
        prototype,
      ]);
    }
    expect(
      build({
        constructor: class {
          field = 2;
        },
      }).field,
    ).to.equal(2);
  });

  it('yields to the spec where its prototype has the same member, and names the class', () => {
    function Old() {}
    Object.assign(Old.prototype, { fuel: 'coal', draught: 1 });
    const Made = Class.create({ __parent: Class.create(), __construct: Old, fuel: 'gas' });
    expect([new Made().fuel, new Made().draught, Made.name]).to.eql(['gas', 1, 'Old']);
  });

  it('is left as it was if it is frozen, a mixin too, or create fails', () => {
    const [frozen, shared, failed] = [
      Object.freeze(function () {
        this.ran = 1;
      }),
      function () {
        this.ran = 1;
      },
      function () {},
    ];
    const prototypes = [frozen, shared, failed].map((each) => each.prototype);
    expect([build({ __construct: frozen }).ran, build({ __construct: shared, __mixins: [shared] }).ran]).to.eql([1, 1]);
    refuses({ __construct: failed, __implements: [{ fire() {} }] }, 'INTERFACE');
    expect([frozen, shared, failed].map((each) => each.prototype)).to.have.ordered.members(prototypes);
  });
});

describe('a constructor', () => {
  it('gets exactly the arguments given', () => {
    const Parent = Class.create({
      __construct(...args) {
        this.args = args;
      },
    });
    for (const Made of [
      Parent,
      Class.create({ __parent: Parent }),
      Class.create({ __parent: Parent, mixins: [Counted] }),
    ]) {
      for (const args of [[], [undefined], [1, 2, 3, 4, 5, 6]]) expect(new Made(...args).args).to.eql(args);
    }
  });

  it('may return another object, but not on behalf of a subclass', () => {
    const other = {};
    for (const extra of [{}, { mixins: [Counted] }, { __parent: Map }]) {
      const Parent = Class.create({
        ...extra,
        __construct() {
          return other;
        },
      });
      expect(new Parent()).to.equal(other);
      expect(build({ __parent: Parent })).to.be.instanceOf(Parent);
      expect(
        build({
          ...extra,
          __construct() {
            return 1;
          },
        }).on,
      ).to.be.a('function');
    }
  });

  it('leaves no bookkeeping on the instance', () => {
    expect(
      Reflect.ownKeys(
        build({
          __parent: Class.create({ __parent: Set, mixins: [Counted] }),
          mixins: [(Base) => class extends Base {}],
        }),
      ),
    ).to.eql(['runs']);
  });

  it('runs initialisers once, however the parent is reached', () => {
    const Base = Class.create({ mixins: [Counted] });
    const Calls = Class.create({
      __parent: Base,
      __construct() {
        Base.call(this);
        Base.call(this);
      },
    });
    class Native extends Calls {}
    function Old() {
      Calls.call(this);
    }
    inherits(Old, Calls);
    const classes = [
      Calls,
      Native,
      Old,
      Class.create({ __parent: Native }),
      Class.create({ __parent: Old }),
      Class.create({ __parent: Base, __construct() {} }),
    ];
    expect(classes.map((Made) => new Made().runs)).to.eql([1, 1, 1, 1, 1, 1]);
  });

  it('runs its initialisers on a plain object too', () => {
    const host = {};
    Class.create({ mixins: [Counted] }).call(host);
    expect(host).to.eql({ runs: 1 });
  });

  it('runs its initialisers when it is called by hand on a host that lacks them', () => {
    const Part = Class.create({
      mixins: [Counted],
      __construct(size) {
        this.size = size;
      },
    });
    for (const extra of [{ __mixins: [Part] }, { mixins: [Part] }, {}]) {
      expect(
        build({
          ...extra,
          __construct() {
            Part.call(this, 3);
          },
        }),
      ).to.include({ runs: 1, size: 3 });
    }
  });
});

describe('a parent that needs new', () => {
  class Oven {
    #heat;
    constructor(heat) {
      this.#heat = heat;
      this.target = new.target;
    }
    get heat() {
      return this.#heat;
    }
  }

  it('is built first, with the same arguments and the real new.target', () => {
    const Made = Class.create({
      __parent: Oven,
      mixins: [
        {
          constructor() {
            this.early = this.heat;
          },
        },
      ],
      __construct(heat) {
        this.late = heat;
      },
    });
    expect(new Made(200)).to.include({ heat: 200, early: 200, late: 200, target: Made });
  });

  it('may be any built-in', async () => {
    expect(build({ __parent: Date }, 5).getTime()).to.equal(5);
    expect(build({ __parent: Uint8Array }, 3)).to.have.length(3);
    expect(build({ __parent: RegExp }, 'a+').test('aa')).to.equal(true);
    expect(await build({ __parent: Promise }, (resolve) => resolve(1)).then((value) => value + 1)).to.equal(2);
    expect(build({ __parent: URL }, 'file:///a').pathname).to.equal('/a');
  });

  it('gets no arguments under an own constructor if it is Error or Array', () => {
    const own = { __construct() {} };
    expect([build({ __parent: RangeError, ...own }, 404).message, build({ __parent: Array, ...own }, 5).length]).to.eql(
      ['', 0],
    );
    expect([
      build({ __parent: Error }, 'why').message,
      build({ __parent: Array }, 5).length,
      build({ __parent: Set, ...own }, [1]).size,
    ]).to.eql(['why', 5, 1]);
    expect(build({ __parent: class HttpError extends Error {}, ...own }, 'why').message).to.equal('why');
  });

  it('takes its arguments from __super, down a chain', () => {
    const Celsius = Class.create({
      __parent: Oven,
      __super: (heat) => [heat + 273],
      __construct(heat) {
        this.shown = heat;
      },
    });
    expect(build({ __parent: Celsius, __super: (mark) => [mark * 10] }, 2).heat).to.equal(293);
    expect(build({ __parent: Celsius, mixins: [(Base) => class extends Base {}] }, 2)).to.include({
      heat: 275,
      shown: 2,
    });
    expect(() => build({ __parent: Oven, __super: () => 1 })).to.throw(Class.ClassError, 'must return an array');
  });

  it('is not built again by Parent.call(this)', () => {
    const Middle = Class.create({
      __parent: Oven,
      mixins: [Counted],
      __construct(heat) {
        this.middle = heat;
      },
    });
    expect(
      build(
        {
          __parent: Middle,
          __construct(heat) {
            Middle.call(this, heat + 1);
          },
        },
        1,
      ),
    ).to.include({ heat: 1, middle: 2, runs: 1 });
  });

  it('is built above an ES5 constructor that extends a created class', () => {
    const Middle = Class.create({ __parent: Oven });
    function Old() {
      Middle.call(this);
      this.old = true;
    }
    inherits(Old, Middle);
    expect(build({ __parent: Old }, 7)).to.include({ heat: 7, old: true });
  });

  it('is not Array for being named like it', () => {
    expect(build({ __parent: Uint8Array, __construct() {} }, 2)).to.have.length(2);
  });
});

describe('a call with neither new nor an instance', () => {
  it('builds one, whatever the constructor has to do', () => {
    const __construct = {
      method(name) {
        this.guestName = name;
      },
    }.method;
    const Guest = Class.create({ __construct });
    for (const Made of [
      Guest,
      Class.create({ __parent: Guest }),
      Class.create({ __construct, __properties: { age: 0 } }),
    ]) {
      for (const self of [undefined, globalThis]) {
        expect(Made.call(self, 'Ann')).to.be.instanceOf(Made).and.include({ guestName: 'Ann' });
      }
    }
    expect(globalThis).not.to.have.property('guestName');
    expect(Class.create({})().on).to.be.a('function');
  });
});
