// What programs see and set of Node's inner state. Each case runs on pixl-class too, which has Node's own emitter.
import { expect } from 'chai';
import Class from 'classwright';
import { execFileSync } from 'node:child_process';
import { errorMonitor, EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { inspect, isDeepStrictEqual } from 'node:util';
import pixl from 'pixl-class';
import { build } from '../support/instance';
import { thrownBy } from '../support/refuses';
import { warningsOf } from '../support/warnings';

const [first, second, third] = [() => {}, () => {}, () => {}];

for (const [library, { create }] of Object.entries({ classwright: Class, 'pixl-class': pixl })) {
  describe(`Node's state, under ${library}`, () => {
    const Mast = create({ __construct: function Mast() {} });

    it('is one function, an array or nothing for each event, with their count', () => {
      const mast = new Mast();
      expect([mast._events, mast._eventsCount, mast._maxListeners]).to.eql([undefined, 0, undefined]);
      mast.on('gust', first).on('gust', second).on('calm', third);
      expect([[...mast._events.gust], mast._events.calm, mast._eventsCount]).to.eql([[first, second], third, 2]);
      mast.off('gust', first).off('calm', third);
      expect([{ ...mast._events }, mast._eventsCount]).to.eql([{ gust: second }, 1]);
      expect(Object.getPrototypeOf(mast.removeAllListeners()._events)).to.equal(null);
    });

    it('may be unset, replaced or edited', () => {
      const mast = new Mast().on('gust', first);
      mast._events = undefined;
      expect([mast.listeners('gust'), mast.off('gust', first).removeAllListeners()._events]).to.eql([[], undefined]);
      Object.assign(mast, { _events: { gust: first, calm: second }, _eventsCount: 2 });
      mast._events.gust = third;
      expect(mast.off('calm', second).listeners('gust')).to.eql([third]);
    });

    it('marks a list that has had its warning, and warns again if the mark is deleted', () => {
      const mast = new Mast().setMaxListeners(2).on('gust', first).on('gust', second);
      const warnings = () => warningsOf(() => mast.on('gust', third)).length;
      expect(mast._events.gust).not.to.have.property('warned');
      expect([warnings(), mast.off('gust', third)._events.gust.warned, warnings()]).to.eql([1, true, 0]);
      delete mast._events.gust.warned;
      expect(warnings()).to.equal(1);
    });

    it('names each method as Node does', () => {
      for (const [name, method] of Object.entries(EventEmitter.prototype)) {
        if (typeof method === 'function') expect(Mast.prototype[name].name).to.equal(method.name);
      }
      expect([Mast.prototype.on, Mast.prototype.off]).to.eql([
        Mast.prototype.addListener,
        Mast.prototype.removeListener,
      ]);
    });

    it("takes a limit from its class's prototype, or from Node's", () => {
      const Limited = create({});
      Limited.prototype.setMaxListeners(3);
      expect([new Limited(), new (create({ _maxListeners: 4 }))()].map((each) => each.getMaxListeners())).to.eql([
        3, 4,
      ]);
      EventEmitter.prototype._maxListeners = 50;
      try {
        expect(new (create({}))().getMaxListeners()).to.equal(50);
      } finally {
        EventEmitter.prototype._maxListeners = undefined;
      }
    });

    it("shares a prototype's listeners, until Node's constructor is called", () => {
      const inheriting = (Type) => Object.assign(Type, { prototype: new Mast().on('gust', first) });
      const Sharing = inheriting(function () {});
      const Apart = inheriting(function () {
        EventEmitter.call(this);
      });
      for (const Type of [Sharing, Apart]) new Type().on('calm', second);
      expect([new Sharing().eventNames(), new Apart().eventNames()]).to.eql([['gust', 'calm'], []]);
    });

    it('lends its methods to a bare object and to a stream', () => {
      for (const host of [{}, Object.create(null), new Readable().on('gust', first)]) {
        Mast.prototype.on.call(host, 'calm', second);
        expect([host._events.calm, Mast.prototype.emit.call(host, 'calm')]).to.eql([second, true]);
      }
    });

    it('shows errorMonitor a heard error and an unheard one', () => {
      const seen = [];
      const mast = new Mast().on(errorMonitor, (error) => seen.push(error)).once('error', first);
      mast.emit('error', 'heard');
      thrownBy(() => mast.emit('error', 'unheard'));
      expect(seen).to.eql(['heard', 'unheard']);
    });

    it("captures rejections if Node's constructor was asked to", async () => {
      const mast = new Mast();
      EventEmitter.call(mast, { captureRejections: true });
      mast.removeAllListeners().on('gust', () => Promise.reject('snapped'));
      expect(await new Promise((resolve) => mast.on('error', resolve).emit('gust'))).to.equal('snapped');
    });

    // In a process of its own, since loading node:domain changes every emitter.
    it('runs listeners in its domain, which gets an unheard error', () => {
      const program = `
        const guard = require('node:domain').create().on('error', ({ message }) => console.log(message));
        const mast = new (require('${library}').create({}))().on('gust', () => console.log(process.domain === guard));
        guard.add(mast);
        mast.emit('gust');
        mast.emit('error', new Error('snapped'));`;
      expect(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' })).to.equal('true\nsnapped\n');
    });
  });
}

describe("Node's state, beyond pixl-class", () => {
  it('leaves a member called _events to its class', () => {
    const diary = build({ _events: ['born'] })
      .setMaxListeners(1)
      .on('entry', first);
    expect(warningsOf(() => diary.on('entry', second))).to.have.length(1);
    expect(() => diary.emit('error', 'blot')).to.throw("Unhandled error. ('blot')");
    expect([diary.emit('entry'), diary.listeners('entry'), { ...diary._events }]).to.eql([
      true,
      [first, second],
      { 0: 'born' },
    ]);
  });

  it('lets an instance that was frozen with a listener lose it, and gain another', () => {
    for (const look of [() => {}, (mast) => mast._events]) {
      const mast = Object.freeze(build({}).once('gust', first));
      look(mast);
      expect([mast.emit('gust'), mast.emit('gust'), mast.on('calm', second).eventNames()]).to.eql([
        true,
        false,
        ['calm'],
      ]);
    }
  });

  it('counts the events of shallow copies together, so that neither drops what the other added', () => {
    const mast = build({}).on('gust', first);
    Object.assign(Object.create(Object.getPrototypeOf(mast)), mast).on('calm', second);
    expect(mast.off('gust', first).eventNames()).to.eql(['calm']);
  });

  it('announces the removal of a once listener with the listener, also where the event has others', () => {
    const removed = [];
    const mast = build({}).once('gust', first).on('gust', second);
    mast.on('removeListener', (_name, listener) => removed.push(listener)).emit('gust');
    expect(removed).to.eql([first]);
  });
});

describe('a logged instance', () => {
  it('shows its listeners as one short entry', () => {
    const bell = new (Class.create({ __name: 'Bell' }))().on('ring', () => {});
    expect(inspect(bell)).to.match(/^Bell { \S+: \[1 event] }$/);
  });
});

describe('an instance whose listeners have all gone', () => {
  const listener = () => {};
  const WAYS = {
    off: (made) => made.on('ring', listener).off('ring', listener),
    once: (made) => made.once('ring', listener).emit('ring'),
    removeAllListeners: (made) => made.on('ring', listener).on('knock', listener).removeAllListeners(),
    'an error that was heard': (made) => made.once('error', listener).emit('error', new Error('heard')),
    'a second round': (made) => [1, 2].forEach(() => made.on('ring', listener).removeAllListeners('ring')),
  };
  for (const [title, use] of Object.entries(WAYS)) {
    it(`is deeply equal to a new one, after ${title}`, () => {
      for (const __construct of [function () {}, EventEmitter.init]) {
        const Door = Class.create({
          __construct() {
            __construct.call(this);
          },
        });
        const door = new Door();
        use(door);
        expect(isDeepStrictEqual(door, new Door())).to.equal(true);
        expect(isDeepStrictEqual(door.on('ring', listener), new Door())).to.equal(false);
      }
    });
  }
});
