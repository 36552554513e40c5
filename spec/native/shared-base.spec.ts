import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { Transform } from 'node:stream';
import { inherits } from 'node:util';

const { create } = Class;

function rate(litres = 5) {
  this.rating = { litres };
}

const BASES = {
  'a created base': () =>
    create({
      __construct(litres) {
        rate.call(this, litres);
      },
    }),
  'an ES5 base': () => {
    function Pump(litres) {
      rate.call(this, litres);
    }
    Pump.prototype.run = () => 'running';
    return Pump;
  },
};

const cappedOver = (Pump) =>
  class extends Pump {
    cap = this.rating.litres;
  };

for (const [title, makePump] of Object.entries(BASES)) {
  describe(`a native mixin that shares ${title} with the class`, () => {
    it('finds what an inherited constructor stored, with the arguments of new', () => {
      const Pump = makePump();
      const Made = create({ __parent: Pump, mixins: [cappedOver(Pump)] });
      expect({ ...new Made(9) }).to.eql({ rating: { litres: 9 }, cap: 9 });
    });

    it('is built apart under an own constructor, if it cannot do without the base', () => {
      const Pump = makePump();
      const Made = create({
        __parent: Pump,
        mixins: [cappedOver(Pump)],
        __construct(litres) {
          Pump.call(this, litres);
        },
      });
      for (const made of [new Made(9), new Made(9)]) expect({ ...made }).to.eql({ rating: { litres: 9 }, cap: 5 });
    });

    it('is built apart under an inherited constructor that never calls the base', () => {
      const Pump = makePump();
      let calls = 0;
      const Idle = create({
        __parent: Pump,
        __construct() {
          calls += 1;
        },
      });
      const Made = create({ __parent: Idle, mixins: [cappedOver(Pump)] });
      expect([new Made().cap, new Made().cap, calls]).to.eql([5, 5, 2]);
    });

    it('still runs once it has been frozen', () => {
      const Pump = makePump();
      const Capped = cappedOver(Pump);
      const Made = create({ __parent: Pump, mixins: [Capped] });
      Object.freeze(Capped);
      expect(new Made().cap).to.equal(5);
    });

    it('can build another of its kind, before super() or after it', () => {
      const Pump = makePump();
      class Twin extends Pump {
        constructor(isSpare) {
          const before = !isSpare && new Twin(true);
          super();
          this.spares = isSpare ? [] : [before, new Twin(true)];
        }
      }
      const made = new (create({ __parent: Pump, mixins: [Twin] }))();
      expect(new Set([made, ...made.spares]).size).to.equal(3);
      expect(made.spares.map((spare) => spare.constructor)).to.eql([Twin, Twin]);
      expect(Object.getPrototypeOf(Twin)).to.equal(Pump);
    });
  });
}

describe('a native mixin over a shared base', () => {
  it('listens on a stream', () => {
    class Counted extends Transform {
      constructor() {
        super();
        this.on('data', () => {});
      }
    }
    const made = new (create({ __parent: Transform, mixins: [Counted] }))({ objectMode: true });
    expect([made.listenerCount('data'), made.readableObjectMode, made.readableFlowing]).to.eql([1, true, true]);
  });

  it("loses to the class's properties, though it runs after them", () => {
    const Pump = BASES['a created base']();
    const Made = create({ __parent: Pump, mixins: [cappedOver(Pump)], __properties: { cap: { value: 1 } } });
    expect(new Made().cap).to.equal(1);
  });

  it('lets the error of the base through, from one run of it', () => {
    let calls = 0;
    const Pump = create({
      __construct() {
        throw new RangeError(`run ${(calls += 1)}`);
      },
    });
    expect(() => new (create({ __parent: Pump, mixins: [cappedOver(Pump)] }))()).to.throw(RangeError, 'run 1');
    expect(calls).to.equal(1);
  });

  it("keeps the class's members and abstract methods in force when it is built apart", () => {
    const Pump = create({
      __abstract: ['run'],
      __properties: { size: { value: 0 } },
      __construct() {
        rate.call(this);
      },
    });
    const Made = create({
      __parent: Pump,
      mixins: [cappedOver(Pump)],
      size: 9,
      run() {},
      __construct() {
        Pump.call(this);
      },
    });
    expect(new Made()).to.include({ cap: 5, size: 9 });
  });
});

describe("a mixin that calls its parent's constructor", () => {
  it("does not bring back a property that the class's member overrides", () => {
    const Sized = create({ __properties: { size: { value: 0 } } });
    function Boxed() {
      Sized.call(this);
    }
    inherits(Boxed, Sized);
    expect(new (create({ mixins: [Boxed], size: 9 }))().size).to.equal(9);
  });
});

describe('a native mixin whose base is never called by the class in between', () => {
  const Pump = BASES['a created base']();
  const Idle = create({ __parent: Pump, __construct() {} });

  it('gets a base of its own beneath a native parent', () => {
    expect(new (create({ __parent: class extends Idle {}, mixins: [cappedOver(Pump)] }))().cap).to.equal(5);
  });

  it('gets one after an ES5 mixin', () => {
    function Old() {
      Idle.call(this);
    }
    inherits(Old, Idle);
    expect(new (create({ mixins: [Old, cappedOver(Pump)] }))().cap).to.equal(5);
  });
});

describe("a native mixin over Node's emitter", () => {
  it('keeps its turn, so that later layers find its fields', () => {
    class Items extends EventEmitter {
      items = ['first'];
    }
    const Made = create({
      __parent: create({ __parent: EventEmitter, __construct() {} }),
      mixins: [Items],
      __properties: {
        count: {
          factory() {
            return this.items.length;
          },
        },
      },
    });
    expect(new Made().count).to.equal(1);
  });
});

describe('a native mixin that throws now and then, under an own constructor', () => {
  function classThatFailsAt(failing) {
    let calls = 0;
    const Pump = BASES['a created base']();
    class Flaky extends Pump {
      self = () => this;
      turn = (calls += 1) === failing ? expect.fail('busy') : calls;
    }
    return create({ __parent: Pump, mixins: [Flaky], __construct() {} });
  }

  it('lets its error through once it has run on an instance', () => {
    const Made = classThatFailsAt(2);
    new Made();
    expect(() => new Made()).to.throw('busy');
  });

  it('runs on the next instance again after a first failure', () => {
    const Made = classThatFailsAt(1);
    new Made();
    const next = new Made();
    expect(next.self()).to.equal(next);
  });
});

describe('a native mixin with a check of its own, under an own constructor', () => {
  function serverWith(check) {
    const Base = create({
      __properties: { port: { factory: (options = { port: 80 }) => options.port }, rating: null },
      __construct() {
        rate.call(this);
      },
    });
    class Checked extends Base {
      constructor() {
        super();
        check(this);
      }
    }
    return create({
      __parent: Base,
      mixins: [Checked],
      __construct() {
        Base.call(this);
      },
    });
  }
  function checkPort({ port }) {
    if (!(port > 0)) throw new TypeError(`port is ${port}`);
  }
  const CHECKS = {
    'that needs no base': checkPort,
    'that needs its base too': (self) => self.rating.litres && checkPort(self),
  };

  it('runs once for each later instance, if it is built apart', () => {
    const ports = [];
    const Server = serverWith((self) => self.rating.litres && ports.push(self.port));
    for (const port of [1, 2]) new Server({ port });
    expect(ports).to.eql([1, 2]);
  });

  for (const [title, check] of Object.entries(CHECKS)) {
    it(`refuses each bad instance, first or later, by a check ${title}`, () => {
      const Server = serverWith(check);
      for (const port of [-1, undefined, 8080, -1, 8080]) {
        if (port > 0) expect(new Server({ port }).port).to.equal(port);
        else expect(() => new Server({ port })).to.throw(TypeError, `port is ${port}`);
      }
    });
  }
});
