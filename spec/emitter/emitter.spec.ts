import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter, getEventListeners, on, once, setMaxListeners } from 'node:events';
import { runInNewContext } from 'node:vm';
import { build } from '../support/instance';
import { rejection, thrownBy } from '../support/refuses';
import { warningsOf } from '../support/warnings';

const Buoy = Class.create({ depth: 3 });

const listen = (emitter, count) => Array.from({ length: count }, () => emitter.on('wave', () => {}));

describe('the default emitter', () => {
  it('allocates at the first listener, and stays out of keys and JSON', () => {
    const buoy = new Buoy();
    buoy
      .off('wave', () => {})
      .removeAllListeners()
      .emit('wave');
    expect([buoy.eventNames(), buoy.listeners('wave'), Reflect.ownKeys(buoy)]).to.eql([[], [], []]);
    buoy.setMaxListeners(3).on('wave', () => {});
    expect([Object.keys(buoy), JSON.stringify(buoy), new Buoy().listenerCount('wave')]).to.eql([[], '{}', 0]);
  });

  it('calls listeners on the instance, with any number of arguments', () => {
    for (const count of [1, 2, 3]) {
      for (let length = 0; length < 8; length += 1) {
        const [buoy, args, calls] = [new Buoy(), Array.from({ length }, (_, index) => index || undefined), []];
        for (let added = 0; added < count; added += 1) {
          buoy.on('wave', function (...given) {
            calls.push([this === buoy, given]);
          });
        }
        buoy.emit('wave', ...args);
        expect(calls).to.eql(Array(count).fill([true, args]));
      }
    }
  });

  it('keeps the listeners of a copy or a child object apart from this', () => {
    const buoy = new Buoy();
    const selves = [];
    buoy.on('wave', function () {
      selves.push(this);
    });
    const proxy = new Proxy(buoy, {});
    expect([proxy.emit('wave'), proxy.emit('calm')]).to.eql([true, false]);
    expect(selves[0]).to.equal(proxy);
  });

  it('throws an unheard error', () => {
    for (const error of [new Error('adrift'), runInNewContext('new Error()')]) {
      expect(thrownBy(() => new Buoy().emit('error', error))).to.equal(error);
    }
    expect(thrownBy(() => new Buoy().on('wave', () => {}).emit('error', 'adrift'))).to.include({
      code: 'ERR_UNHANDLED_ERROR',
      context: 'adrift',
      message: "Unhandled error. ('adrift')",
    });
    expect(thrownBy(() => new Buoy().emit('error')).message).to.equal('Unhandled error. (undefined)');
  });

  it("refuses bad arguments with Node's codes", () => {
    for (const method of ['on', 'once', 'off', 'prependListener', 'prependOnceListener']) {
      expect(thrownBy(() => new Buoy()[method]('wave', 'x')))
        .to.be.instanceOf(TypeError)
        .and.include({ code: 'ERR_INVALID_ARG_TYPE' })
        .and.have.property('message')
        .that.includes(`"listener" argument must be of type function. Received type string ('x')`);
    }
    for (const limit of [-1, NaN]) {
      expect(thrownBy(() => new Buoy().setMaxListeners(limit)))
        .to.be.instanceOf(RangeError)
        .and.include({ code: 'ERR_OUT_OF_RANGE' });
    }
    expect(thrownBy(() => new Buoy().setMaxListeners('1')).code).to.equal(
      thrownBy(() => new EventEmitter().setMaxListeners('1')).code,
    );
  });

  it('warns once of too many listeners, and again after they have gone', () => {
    const buoy = new Buoy();
    expect(warningsOf(() => listen(buoy, 10))).to.eql([]);
    const warnings = warningsOf(() => listen(buoy, 3));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include({ name: 'MaxListenersExceededWarning', emitter: buoy, type: 'wave', count: 11 });
    expect(warnings[0].message).to.include('11 wave listeners');
    expect(warningsOf(() => listen(buoy.off('wave', buoy.listeners('wave')[0]), 2))).to.eql([]);
    expect(warningsOf(() => listen(buoy.removeAllListeners(), 11))).to.have.length(1);
    expect(warningsOf(() => listen(new Buoy().setMaxListeners(0), 20))).to.eql([]);
    expect(warningsOf(() => listen(new Buoy().setMaxListeners(1), 2))).to.have.length(1);
  });

  it('follows EventEmitter.defaultMaxListeners', () => {
    EventEmitter.defaultMaxListeners = 25;
    const limit = new Buoy().getMaxListeners();
    EventEmitter.defaultMaxListeners = 10;
    expect(limit).to.equal(25);
  });

  it('shows an override of on or removeListener every call', () => {
    const calls = [];
    const spying = (name) =>
      function (...args) {
        calls.push(name);
        return Buoy.prototype[name].apply(this, args);
      };
    build({ on: spying('on'), removeListener: spying('removeListener') })
      .once('wave', () => {})
      .emit('wave');
    expect(calls).to.eql(['on', 'removeListener']);
  });

  it("is accepted by node:events' helpers", async () => {
    const buoy = new Buoy();
    const [first, stream] = [once(buoy, 'wave'), on(buoy, 'wave')];
    setMaxListeners(4, buoy);
    expect([
      getEventListeners(buoy, 'wave').length,
      EventEmitter.listenerCount(buoy, 'wave'),
      buoy.getMaxListeners(),
    ]).to.eql([2, 2, 4]);
    buoy.emit('wave', 1, 2);
    expect([await first, (await stream.next()).value]).to.eql([
      [1, 2],
      [1, 2],
    ]);
    await stream.return();
    const failing = once(buoy, 'wave');
    buoy.emit('error', 'adrift');
    expect([await rejection(failing), buoy.eventNames()]).to.eql(['adrift', []]);
  });

  it('loses no listener or limit to EventEmitter.call(this)', () => {
    const buoy = new Buoy().setMaxListeners(2).on('wave', () => {});
    EventEmitter.call(buoy);
    expect([buoy.emit('wave'), buoy.getMaxListeners(), Object.keys(buoy)]).to.eql([true, 2, []]);
  });

  it('counts the copies of one listener, once or not', () => {
    const [listener, other] = [() => {}, () => {}];
    expect(
      new Buoy().on('wave', listener).once('wave', listener).on('wave', other).listenerCount('wave', listener),
    ).to.equal(2);
  });

  it('announces a change only to a listener, so an override of emit sees nothing else', () => {
    const [names, listener] = [[], () => {}];
    build({ emit: (name) => names.push(name) })
      .on('a', listener)
      .on('b', listener)
      .off('a', listener)
      .removeAllListeners();
    expect(names).to.eql([]);
  });

  it('skips the names that a stream reserves in its table', () => {
    expect(
      Object.assign(new Buoy(), { _events: { close: undefined } })
        .on('wave', () => {})
        .eventNames(),
    ).to.eql(['wave']);
  });
});
