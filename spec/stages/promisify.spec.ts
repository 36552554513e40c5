import { expect } from 'chai';
import Class from 'classwright';
import { promisify } from 'node:util';
import { build } from '../support/instance';
import { rejection } from '../support/refuses';

const later = (action) => setTimeout(action, 2);
const promisified = (method) => Class.create({ __promisify: true, method }).prototype.method;

describe('promisify', () => {
  it('resolves with the first value, rejects with a truthy error, and keeps this', async () => {
    const till = build({
      __promisify: true,
      float: 10,
      add(n, done) {
        done(0, this.float + n, 'extra');
      },
      jam(done) {
        done('jammed');
      },
      snap() {
        throw 'snapped';
      },
    });
    expect([await till.add(1), await rejection(till.jam()), await rejection(till.snap())]).to.eql([
      11,
      'jammed',
      'snapped',
    ]);
  });

  it('takes 1 for true, as pixl-class does', async () => {
    expect(await build({ __promisify: 1, count: (done) => done(null, 4) }).count()).to.equal(4);
  });

  it('passes any number of arguments, then the callback', async () => {
    const echo = promisified((...args) => args.pop()(null, args));
    for (let count = 0; count < 7; count += 1) {
      const args = Array.from({ length: count }, (_, index) => index || undefined);
      expect(await echo(...args)).to.eql(args);
    }
  });

  it('takes own methods only, less __ names, symbols, generators and classes', () => {
    const spec = { __hook() {}, [Symbol.toPrimitive]() {}, *walk() {}, async *stream() {}, Nested: class {}, value: 1 };
    const mixin = { mixed() {} };
    const { prototype } = Class.create({ ...spec, __promisify: true, mixins: [mixin] });
    for (const key of Reflect.ownKeys(spec)) expect(prototype[key]).to.equal(spec[key]);
    expect(prototype.mixed).to.equal(mixin.mixed);
  });

  it('takes a list, which may repeat itself or name what is not there', async () => {
    const made = build({
      __promisify: ['__a', '__a', 'missing'],
      __a(...args) {
        args[0](null, args.length);
      },
      b: () => 'plain',
    });
    expect([await made.__a(), made.b(), 'missing' in made]).to.eql([1, 'plain', false]);
  });

  it('serves a caller that passes a callback', async () => {
    for (const method of [
      function (key, done) {
        done(null, key);
      },
      async function (key, done) {
        done(null, key);
      },
    ]) {
      expect(await new Promise((resolve) => promisified(method)('k', (_, value) => resolve(value)))).to.equal('k');
    }
  });

  it("keeps the method's name, length and properties, and follows util.promisify.custom", () => {
    const method = promisified(Object.assign(function count(_a, _done) {}, { unit: 'coins' }));
    expect([method.name, method.length, method.unit, promisify(method)]).to.eql(['count', 2, 'coins', method]);
    const custom = async () => {};
    expect(promisified(Object.assign(() => {}, { [promisify.custom]: custom }))).to.equal(custom);
  });

  it('goes on top of the decorators', async () => {
    const doubled = (_name, method) =>
      function (...args) {
        const done = args.pop();
        return method.call(this, ...args, (error, value) => done(error, value * 2));
      };
    const made = build({
      __promisify: true,
      decorators: [doubled],
      price(done) {
        done(null, 4);
      },
      async tax(done) {
        later(() => done(null, 1));
      },
    });
    expect([await made.price(), await made.tax()]).to.eql([8, 2]);
  });

  it('settles a method that takes no callback with its own promise', async () => {
    const methods = [
      async () => 'own',
      async (key) => key,
      async (key, options = {}) => options.value ?? key,
      async (...keys) => keys[0],
      async (key) => {
        const found = await Promise.resolve(key);
        return found;
      },
      async (key) => {
        console.assert(key, 'done(key)');
        await null;
        return key;
      },
      async ({ length }) => length && 'own',
      (key) => Promise.resolve(key),
    ];
    for (const method of methods) expect(await promisified(method)('own'), String(method)).to.equal('own');
    expect(
      await rejection(
        promisified(async () => {
          throw 'own';
        })(),
      ),
    ).to.equal('own');
  });

  it('waits for the callback of an async method that takes one', async () => {
    const finish = (reply) => later(() => reply(null, 'called'));
    const methods = [
      async (_key, callback) => finish(callback),
      async (_key, reply) => {
        later(() => reply(null, 'called'));
      },
      async (_key, reply = () => {}) => {
        later(() => reply?.(null, 'called'));
      },
      async (_key, reply) => {
        await null;
        finish(reply);
      },
      async (...args) => {
        finish(args.pop());
      },
      async function () {
        finish(arguments[arguments.length - 1]);
      },
    ];
    for (const method of methods) expect(await promisified(method)('k'), String(method)).to.equal('called');
    expect(
      await rejection(
        promisified(async (_done) => {
          throw 'early';
        })(),
      ),
    ).to.equal('early');
  });

  it('finds the callback among parameters of any form', async () => {
    const finish = (reply) => later(() => reply(null, 'called'));
    const methods = [
      async ({ length: _a, at: _b }, reply$) => {
        later(() => reply$(null, 'called'));
      },
      async ([_a, _b], cb) => finish(cb),
      async (_key = Math.max(1, 2), done) => finish(done),
      async (...args) => {
        ((_key, reply) => finish(reply))(...args);
      },
    ];
    for (const method of methods) expect(await promisified(method)('k'), String(method)).to.equal('called');
  });

  it('does not settle with what a callback method returns, nor hand an async one a callback that it lacks', async () => {
    expect(await promisified((done) => later(() => done(null, 'called')))()).to.equal('called');
    expect(
      await promisified((...args) => {
        void args;
        later(() => args[0](null, 'called'));
        return {};
      })(),
    ).to.equal('called');
    expect(await promisified(async (_key, fallback = 'default') => fallback)('k')).to.equal('default');
  });

  it('takes a symbol in a list', async () => {
    const key = Symbol('key');
    expect(
      await build({
        __promisify: [key],
        [key](done) {
          done(null, 1);
        },
      })[key](),
    ).to.equal(1);
  });
});
