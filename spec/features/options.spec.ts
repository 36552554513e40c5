import { expect } from 'chai';
import Class from 'classwright';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { fails, refuses } from '../support/refuses';

const { create } = Class;
const Ticket = create({
  __name: 'Ticket',
  __properties: {
    id: { option: true },
    seat: { option: true, value: 'any' },
    stamps: { option: true, factory: () => [] },
  },
});

describe('a property with option', () => {
  it('takes its key from the first argument, else its default', () => {
    expect({ ...new Ticket({ id: 1, seat: undefined, other: true }) }).to.eql({ id: 1, seat: 'any', stamps: [] });
    expect({ ...new Ticket({ id: 0, seat: '', stamps: null }) }).to.eql({ id: 0, seat: '', stamps: null });
  });

  it('reads an option once, from a getter or a prototype too, and runs no factory for it', () => {
    const log = [];
    const Made = create({ __properties: { id: { option: true, factory: () => log.push('factory') } } });
    const defaults = {
      get id() {
        return log.push('read');
      },
    };
    expect([new Made(Object.create(defaults)).id, log]).to.eql([1, ['read']]);
  });

  it("does not take what every object has, of any realm, or a string's or an array's members", () => {
    const Made = create({ __properties: { valueOf: { option: true, value: 1 }, length: { option: true, value: 2 } } });
    for (const given of [{}, runInNewContext('({})'), 'text', [], () => {}, null]) {
      expect({ ...new Made(given) }).to.eql({ valueOf: 1, length: 2 });
    }
    expect(new Made({ valueOf: 5 }).valueOf).to.equal(5);
  });

  it('does not take what has been added to Object.prototype since', () => {
    Object.prototype.seat = 'first class';
    try {
      expect([new Ticket({ id: 1 }).seat, new Ticket({ id: 1, seat: 'own' }).seat]).to.eql(['any', 'own']);
    } finally {
      delete Object.prototype.seat;
    }
  });

  it('is required if it has no default, and the error names both classes', () => {
    fails(() => new Ticket(), 'PROPERTY', 'Ticket: the option id is missing', '{ id: ... }');
    fails(() => new (create({ __name: 'Return', __parent: Ticket }))({}), 'PROPERTY', 'Return, by way of Ticket: ');
    expect(new (create({ __properties: { id: { option: true, value: undefined } } }))()).to.have.own.property('id');
  });

  const ROUTES = {
    'a parent': () => create({ __parent: Ticket }),
    'a mixin': () => create({ mixins: [Ticket] }),
    'a fallback mixin': () => create({ __mixins: [Ticket] }),
    'a class factory': () => create({ __parent: Ticket, mixins: [(Base) => class extends Base {}] }),
    'a native class': () => create({ __parent: class extends Ticket {} }),
    'a native mixin': () => create({ mixins: [class extends Ticket {}] }),
    'a native parent beside it': () => create({ __parent: class {}, mixins: [Ticket] }),
  };
  for (const [title, make] of Object.entries(ROUTES)) {
    it(`arrives by way of ${title}`, () => expect(new (make())({ id: 4, seat: 'A' })).to.include({ id: 4, seat: 'A' }));
  }

  it('arrives past a class factory that gives its super() nothing', () => {
    const Silent = (Base) =>
      class extends Base {
        constructor() {
          super();
        }
      };
    for (const __parent of [null, create({ __construct() {} })]) {
      const Made = create({ __parent, mixins: [Silent], __properties: { id: { option: true, value: 0 } } });
      expect(new Made({ id: 5 }).id).to.equal(5);
    }
  });

  it('leaves a stream its own options', () => {
    const made = new (create({ __parent: Readable, mixins: [Ticket] }))({ id: 1, highWaterMark: 3 });
    expect([made.id, made.readableHighWaterMark]).to.eql([1, 3]);
  });

  it('must be a boolean', () => refuses({ __properties: { id: { option: 'yes' } } }, 'PROPERTY', 'a boolean'));
});

describe('options over a built-in parent', () => {
  const __properties = { status: { option: true, value: 500 } };
  const PARENTS = {
    Error: { __parent: Error },
    'a native subclass of Error': { __parent: class extends TypeError {} },
    'Error and a class factory': { __parent: Error, mixins: [(Base) => class extends Base {}] },
  };
  for (const [title, spec] of Object.entries(PARENTS)) {
    it(`are not the message of ${title}, though a text still is`, () => {
      const Failure = create({ ...spec, __properties });
      const error = new Failure({ status: 404 });
      expect([error.status, error.message, new Failure('why').message]).to.eql([404, '', 'why']);
      expect(error.stack).not.to.include('[object Object]');
    });
  }

  it('put a message that is an option at the head of the stack', () => {
    const Failure = create({ __parent: Error, __properties: { message: { option: true } } });
    expect(new Failure({ message: 'no disk' }).stack).to.match(/^Error: no disk\n/);
  });

  it('leave an Error its second argument, and are no entries of a Map or a Set', () => {
    expect(new (create({ __parent: Error, __properties }))({}, { cause: 'why' }).cause).to.equal('why');
    for (const __parent of [Map, Set]) {
      const Made = create({ __parent, __properties });
      expect([new Made({ status: 1 }).status, new Made(new Map([[1, 2]])).size]).to.eql([1, 1]);
    }
  });

  const IN_BETWEEN = {
    'a class factory': (__parent) => ({ __parent, mixins: [(Base) => class extends Base {}] }),
    'a native class': (Base) => ({ __parent: class extends Base {} }),
    'a constructor that passes them on': (Base) => ({
      __parent: class extends Base {
        constructor(options) {
          super(options);
          this.seen = options.status;
        }
      },
    }),
    'a native class over a created one': (__parent) => ({ __parent: class extends create({ __parent }) {} }),
  };
  for (const [title, over] of Object.entries(IN_BETWEEN)) {
    it(`do not reach it through ${title}`, () => {
      for (const options of [{ status: 1 }, Object.assign(Object.create(null), { status: 1 })]) {
        for (const type of [Array, Map, Set, Error]) {
          const made = new (create({ ...over(type), __properties }))(options);
          expect([made.status, made.seen ?? 1, made.length || made.size || made.message || 0]).to.eql([1, 1, 0]);
        }
      }
      const Failure = create({ ...over(Error), __properties: { message: { option: true } } });
      expect(new Failure({ message: 'no $& disk' }).stack).to.match(/^Error: no \$& disk\n/);
    });
  }

  it('reach a native class as they are, if that keeps them from its Map', () => {
    class Cache extends Map {
      constructor(options) {
        super();
        this.options = options;
      }
    }
    const options = { status: 1 };
    expect(new (create({ __parent: Cache, __properties }))(options).options).to.equal(options);
  });

  it('stay in an Array whose own constructor has put them there', () => {
    class Stack extends Array {
      constructor(first) {
        super();
        this.push(first);
      }
    }
    expect(new (create({ __parent: Stack, __properties }))({ id: 1 })).to.have.length(1);
  });

  it('are no element of an Array', () => {
    expect(new (create({ __parent: Array, __properties }))({ status: 1 })).to.have.length(0);
  });
});

describe('a primitive in __properties', () => {
  it('stands for its value', () => {
    const __properties = { count: 0, name: '', isOpen: false, owner: null, big: 1n, later: undefined };
    expect({ ...new (create({ __properties }))() }).to.eql(__properties);
  });

  it('is the only shorthand', () => {
    for (const entry of [[], new Map(), new Date(), { retries: 3 }]) {
      refuses({ __properties: { entry } }, 'PROPERTY', '__properties.entry', '{ factory: () => ... }');
    }
    refuses({ __properties: { entry: Date } }, 'PROPERTY', '{ type: ... }');
    const __properties = {
      get entry() {
        return 1;
      },
    };
    refuses({ __properties }, 'PROPERTY', 'is a getter');
  });
});

describe('changed', () => {
  function watched(settings) {
    const calls = [];
    function changed(next, previous) {
      calls.push([previous, next, this.level]);
    }
    return [new (create({ __properties: { level: { ...settings, changed } } }))({ level: 1 }), calls];
  }

  it('hears each write that stores another value, and not the first value', () => {
    const [tank, calls] = watched({ option: true });
    for (const level of [1, 2, NaN, NaN]) tank.level = level;
    expect(calls).to.eql([
      [1, 2, 2],
      [2, NaN, NaN],
    ]);
  });

  it('hears what type and set have made of the value', () => {
    const [tank, calls] = watched({ value: 5, type: 'number', set: (next) => Math.min(next, 9) });
    for (const level of ['5', '20', '30']) tank.level = level;
    expect(calls).to.eql([[5, 9, 9]]);
  });

  it('does not hear a refused write', () => {
    const [tank, calls] = watched({ type: Date });
    fails(() => (tank.level = 'soon'), 'PROPERTY');
    expect(calls).to.eql([]);
  });
});
