import { expect } from 'chai';
import Class from 'classwright';
import EventEmitter3 from 'eventemitter3';
import { errorMonitor, EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { build, enumerated } from '../support/instance';

function hears(emitter) {
  let heard = false;
  emitter.on('ping', () => (heard = true));
  return emitter.emit('ping') && heard;
}

describe('events', () => {
  it('gives an emitter by default, over any parent', () => {
    for (const spec of [
      {},
      { __events: true },
      { __events: 1 },
      { __events: null },
      { __events: Class.events() },
      { __parent: Map },
      { __parent: Class.create({ __events: false }) },
    ]) {
      expect(hears(build(spec))).to.equal(true);
      expect(enumerated(build(spec))).to.have.length(15);
    }
  });

  it('puts an emitter class beneath a class factory, and leaves later classes alone', () => {
    const made = build({ __events: EventEmitter, mixins: [(Base) => class extends Base {}] });
    expect([hears(made), made.emit]).to.eql([true, EventEmitter.prototype.emit]);
    expect(Class.describe(Class.create({ __parent: Class.create({ ready: true }) })).members).to.have.length(1);
  });

  it('gives none for false, unless the parent or a mixin has one', () => {
    expect(
      enumerated(build({ __events: false, mixins: [{}, Class.create({ __events: false }), (Base) => Base] })),
    ).to.eql([]);
    const Loud = Class.create();
    for (const spec of [{ __parent: Loud }, { mixins: [Loud] }, { __mixins: [{}, Loud] }]) {
      expect(hears(build({ __events: false, ...spec }))).to.equal(true);
    }
  });

  it('yields to every other member', () => {
    for (const __parent of [
      null,
      class {
        off() {
          return 'parent';
        }
      },
    ]) {
      const made = build({
        __parent,
        __mixins: [Class.create(), { once: 'filler' }],
        mixins: [{ listeners: 'mixin' }, Class.create()],
        eventNames: 'own',
      });
      expect([made.once, made.listeners, made.eventNames, hears(made)]).to.eql(['filler', 'mixin', 'own', true]);
      if (__parent) expect(made.off()).to.equal('parent');
    }
  });

  it("keeps a parent's own emitter, and adds nothing to it", () => {
    for (const Parent of [Readable, EventEmitter, EventEmitter3]) {
      for (const __events of [true, EventEmitter]) {
        expect(Object.keys(Class.create({ __parent: Parent, __events, mixins: [Class.create()] }).prototype)).to.eql(
          [],
        );
      }
    }
  });

  it('takes an emitter class, whose constructor runs before the initialisers', () => {
    const seen = [];
    const made = build({
      __events: EventEmitter,
      mixins: [
        {
          constructor() {
            this.on(errorMonitor, (error) => seen.push(error.message));
          },
        },
      ],
      off: 'own',
    });
    expect(() => made.emit('error', new Error('leak'))).to.throw('leak');
    expect([seen, made.on, made.off]).to.eql([['leak'], EventEmitter.prototype.on, 'own']);
  });

  it("lets an emitter class replace a parent's default emitter whole", () => {
    const made = build({ __parent: Class.create(), __events: EventEmitter3 });
    expect([made.on, made.prependListener, hears(made)]).to.eql([EventEmitter3.prototype.on, undefined, true]);
  });

  it('takes a native subclass of EventEmitter, with its options', async () => {
    class Catching extends EventEmitter {
      constructor() {
        super({ captureRejections: true });
      }
    }
    const made = build({ __events: Catching });
    const caught = new Promise((resolve) => made.on('error', resolve));
    made.on('work', () => Promise.reject('tired')).emit('work');
    expect(await caught).to.equal('tired');
  });

  it('does not take a parent with only some of the methods for an emitter', () => {
    for (const names of [
      ['on', 'emit'],
      ['on', 'removeListener'],
      ['emit', 'removeListener'],
    ]) {
      const __parent = Class.create({ __events: false, ...Object.fromEntries(names.map((name) => [name, () => {}])) });
      expect(build({ __parent })).to.respondTo('once');
    }
  });

  it('does not copy the default emitter of a mixin that has a parent', () => {
    expect(build({ __parent: Readable, mixins: [Class.create({ __parent: class {} })] }).on).to.equal(
      Readable.prototype.on,
    );
  });
});

describe('a parent with events of another kind', () => {
  it('keeps _events as a plain field, which it can delete', () => {
    function Evented() {}
    Evented.prototype.on = function (type, listener) {
      this._events = { ...this._events, [type]: listener };
    };
    Evented.prototype.off = function () {
      delete this._events;
    };
    const marker = new (Class.create({ __parent: Evented }))();
    marker.on('move', () => {});
    expect(marker._events).to.have.keys('move');
    marker.off();
    expect(marker._events).to.equal(undefined);
  });
});
