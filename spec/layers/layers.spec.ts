// Layers that a class reaches by more than one way.
import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { build } from '../support/instance';

describe('a layer that a mixin shares with the class', () => {
  const Boat = Class.create({ speed: 1, statics: { crew: 1 }, __properties: { draught: { value: 1 } } });
  const Ketch = Class.create({
    __parent: Boat,
    speed: 2,
    statics: { crew: 2 },
    __properties: { draught: { value: 2 } },
  });
  const traitsOf = (spec) => ((Made) => [new Made().speed, Made.crew, new Made().draught])(Class.create(spec));

  it('does not undo an override of its members, statics or properties', () => {
    for (const Painted of [Class.create({ __parent: Boat }), Class.create({ mixins: [Boat] }), class extends Boat {}]) {
      expect(traitsOf({ __parent: Ketch, mixins: [Painted] })).to.eql([2, 2, 2]);
      expect(traitsOf({ mixins: [Ketch, Painted] })).to.eql([2, 2, 2]);
    }
  });

  it('wins again if it is listed again, unless it is an ancestor', () => {
    expect(traitsOf({ mixins: [Ketch, Boat] })).to.eql([1, 1, 1]);
    expect(traitsOf({ __parent: Ketch, mixins: [Boat] })).to.eql([2, 2, 2]);
  });

  it('leaves a stream flowing, with the listeners that it gave itself', async () => {
    class Counted extends EventEmitter {
      count = 0;
    }
    const upper = build({
      __parent: Transform,
      mixins: [Counted],
      _transform(chunk, _encoding, done) {
        this.count += 1;
        done(null, String(chunk).toUpperCase());
      },
    });
    expect([await text(upper.end('ahoy')), upper.count]).to.eql(['AHOY', 1]);
  });

  it("may be Node's emitter, which the default one stands for", () => {
    const heard = [];
    class Lookout extends EventEmitter {
      watch = this.on('land', () => heard.push('lookout'));
    }
    const Crew = {
      constructor() {
        this.on('land', () => heard.push('crew'));
      },
    };
    const Logged = Class.create({
      mixins: [Crew],
      emit(name) {
        return heard.push('log') && super.emit(name);
      },
    });
    for (const spec of [{ __parent: Logged, mixins: [Lookout] }, { mixins: [Logged, Lookout] }]) {
      build(spec).emit('land');
      expect(heard.splice(0)).to.eql(['log', 'crew', 'lookout']);
    }
    build({ mixins: [Crew, Lookout] }).emit('land');
    expect(heard).to.eql(['crew', 'lookout']);
  });

  it('may have built-in or #private state', () => {
    class Sunk extends Error {
      #depth = 40;
      get depth() {
        return this.#depth;
      }
    }
    const made = build(
      {
        __parent: Sunk,
        mixins: [
          class extends Sunk {
            isSalvaged = true;
          },
        ],
      },
      'holed',
    );
    expect([made.message, made.depth, made.isSalvaged]).to.eql(['holed', 40, true]);
  });

  it("keeps what the parent's constructor stored, which runs once", () => {
    const built = [];
    class Hull {
      constructor(length) {
        built.push((this.length = length));
      }
    }
    class Rigged extends Hull {
      masts = this.length > 10 ? 2 : 1;
    }
    expect([{ ...build({ __parent: Hull, mixins: [Rigged] }, 12) }, built]).to.eql([{ length: 12, masts: 2 }, [12]]);
    expect(Object.getPrototypeOf(Rigged)).to.equal(Hull);
  });
});

describe('the order of set-up', () => {
  const log = [];
  const noting = (word) => () => void log.push(word);
  const factory = (Base) =>
    class extends Base {
      noted = log.push('factory');
    };
  const orderOf = (parent, own) => {
    const __parent = Class.create({ __properties: { keel: { factory: noting('property') } }, ...parent });
    build({
      __parent,
      mixins: [Class.functional(noting('before')), factory, Class.functional(noting('after'))],
      ...own,
    });
    return log.splice(0).join(' ');
  };
  const constructs = (word) => ({
    __construct() {
      log.push(word);
    },
  });

  it('is that of the layers, and then the constructor', () => {
    expect(orderOf({}, {})).to.equal('property before factory after');
    expect(orderOf(constructs('parent'), constructs('own'))).to.equal('property before factory after own');
  });

  it("has a constructor from beneath a factory inside the factory's super()", () => {
    expect(orderOf(constructs('parent'), {})).to.equal('property before after parent factory');
  });
});

describe('a spec among mixins', () => {
  it('is read afresh for each class, and is still one layer', () => {
    let runs = 0;
    const Flagged = {
      statics: { flag: 'red' },
      __construct() {
        runs += 1;
      },
    };
    const First = Class.create({ mixins: [Flagged] });
    Flagged.statics.flag = 'blue';
    const Second = Class.create({ __parent: First, mixins: [Flagged] });
    expect([First.flag, Second.flag, Class.is(new Second(), Flagged), runs]).to.eql(['red', 'blue', true, 1]);
  });
});
