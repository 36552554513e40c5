import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { build } from '../support/instance';
import { refuses, rejection } from '../support/refuses';

/** A layer whose `open` notes its word. */
const stop = (word) => ({
  open(route) {
    route.push(word);
    return word;
  },
});
const EACH = { __combine: { open: 'each' } };

function routeOf(spec) {
  const route = [];
  build(spec).open(route);
  return route;
}

describe("__combine's 'each'", () => {
  it('calls __mixins, the parent, mixins and the class, and gives the last result', () => {
    const spec = {
      __mixins: [stop('first filler'), stop('second filler')],
      __parent: Class.create(stop('parent')),
      mixins: [stop('early'), Class.create(stop('late'))],
      ...EACH,
      ...stop('own'),
    };
    expect(routeOf(spec)).to.eql(['second filler', 'first filler', 'parent', 'early', 'late', 'own']);
    expect(build(spec).open([])).to.equal('own');
  });

  it("keeps the order of a mixin's own __mixins", () => {
    const [__parent, ...__mixins] = ['parent', 'first', 'second'].map((word) => Class.create(stop(word)));
    const Branch = Class.create({ __parent, __mixins });
    for (const key of ['mixins', '__mixins']) {
      expect(routeOf({ [key]: [Branch], ...EACH })).to.eql(['second', 'first', 'parent']);
    }
  });

  it('gives each version the instance and the same arguments', () => {
    const calls = [];
    const noting = () => ({
      open(...args) {
        calls.push([this, args]);
      },
    });
    const made = build({ mixins: [noting()], ...EACH, ...noting() });
    made.open(1, undefined);
    expect(calls.map(([self, args]) => [self === made, args])).to.eql(Array(2).fill([true, [1, undefined]]));
  });

  it('takes a layer once, however many ways lead to it', () => {
    const Depot = Class.create({ ...EACH, ...stop('depot') });
    const [East, West] = ['east', 'west'].map((word) => Class.create({ mixins: [Depot], ...stop(word) }));
    expect(routeOf({ mixins: [East, West, East] })).to.eql(['depot', 'east', 'west']);
    expect(routeOf({ __parent: East, mixins: [West, Depot], ...stop('own') })).to.eql(['depot', 'east', 'west', 'own']);
  });

  it('takes what it inherits as the parent has it', () => {
    const Parent = Class.create({ __parent: Class.create(stop('overridden')), ...stop('parent') });
    expect(routeOf({ __parent: Parent, ...EACH, ...stop('own') })).to.eql(['parent', 'own']);
  });

  it('lets a class factory or a native subclass replace what is beneath it, and reach that by super', () => {
    const Around = (Base) =>
      class extends Base {
        open(route) {
          route.push('(');
          super.open(route);
          route.push(')');
        }
      };
    const spec = { mixins: [stop('a'), stop('b'), Around, stop('c')], ...EACH };
    expect(routeOf(spec)).to.eql(['(', 'a', 'b', ')', 'c']);
    expect(routeOf({ __parent: Around(Class.create(spec)), ...stop('own') }).join('')).to.equal('((ab)c)own');
  });

  it('waits once a version returns a promise, and stops at the first error', async () => {
    const route = [];
    const later = { open: () => new Promise((resolve) => setTimeout(() => resolve(route.push('later')))) };
    const opening = build({ mixins: [stop('a'), later], ...EACH, ...stop('own') }).open(route);
    expect(route).to.eql(['a']);
    expect([await opening, route]).to.eql(['own', ['a', 'later', 'own']]);

    const shut = { open: () => Promise.reject(new Error('shut')) };
    expect(await rejection(build({ mixins: [shut], ...EACH, ...stop('after') }).open(route))).to.include({
      message: 'shut',
    });
    expect(route).not.to.include('after');
  });

  it('is wrapped once by the decorators', () => {
    const bracketed = (_name, method) =>
      function (route) {
        route.push('[');
        method.call(this, route);
        route.push(']');
      };
    const passing = (Base) => class extends Base {};
    for (const between of [[], [passing]]) {
      const spec = { mixins: [stop('a'), ...between, stop('b')], decorators: [bracketed], ...EACH };
      expect(routeOf(spec).join('')).to.equal('[ab]');
    }
  });
});

describe("__combine's 'merge'", () => {
  const merging = (...versions) =>
    build({ mixins: versions.map((fares) => ({ fares })), __combine: { fares: 'merge' } });

  it('merges plain objects deeply, joins arrays, and otherwise takes the stronger', () => {
    const day = new Date(0);
    expect(
      merging(
        { zones: { a: 1, b: 2 }, lines: [1], from: { year: 1 }, tax: 5 },
        { zones: { b: 3 }, lines: [2], from: day, tax: null },
      ).fares,
    ).to.eql({ zones: { a: 1, b: 3 }, lines: [1, 2], from: day, tax: null });
  });

  it('changes no version, and takes __proto__ for a name', () => {
    const weaker = Object.freeze({ zones: Object.freeze({ a: 1 }) });
    const { zones } = merging(weaker, JSON.parse('{"zones":{"__proto__":{"free":true}}}')).fares;
    expect([Object.keys(zones), zones.free]).to.eql([['a', '__proto__'], undefined]);
  });

  it('merges the results of methods, promised ones too', async () => {
    expect(
      merging(
        (n) => ({ a: n }),
        (n) => ({ b: n }),
      ).fares(1),
    ).to.eql({ a: 1, b: 1 });
    expect(
      await merging(
        async () => [1],
        () => [2],
      ).fares(),
    ).to.eql([1, 2]);
  });

  it('merges getters each time that they are read', () => {
    const made = build({
      mixins: [{ fares: { base: 2 } }],
      __combine: { fares: 'merge' },
      get fares() {
        return { extra: this.extra };
      },
    });
    made.extra = 1;
    expect(made.fares).to.eql({ base: 2, extra: 1 });
  });
});

describe('__combine', () => {
  it('takes a function, which gets the versions weakest first', () => {
    const Parent = Class.create({ mixins: [{ seats: 20 }], seats: 30, __combine: { seats: (all) => all.join('+') } });
    expect([new Parent().seats, build({ __parent: Parent, seats: 5 }).seats]).to.eql(['20+30', '20+30+5']);
  });

  it('applies a function once, whatever class factories stand between the versions', () => {
    const passing = () => (Base) => class extends Base {};
    const mixins = [{ seats: 1 }, { seats: 2 }, passing(), { seats: 3 }, passing()];
    expect(build({ mixins, __combine: { seats: (all) => all }, seats: 4 }).seats).to.eql([1, 2, 3, 4]);
  });

  it('waits for each promisified version, of a parent or a mixin', async () => {
    const calling = (word) => ({
      ...EACH,
      __promisify: true,
      open: (route, done) => void setTimeout(() => done(null, route.push(word))),
    });
    const Depot = Class.create(calling('depot'));
    for (const spec of [{ __parent: Depot }, { mixins: [Depot] }]) {
      const route = [];
      expect([await build({ ...spec, ...calling('own') }).open(route), await build(spec).open(route)]).to.eql([2, 3]);
      expect(route).to.eql(['depot', 'own', 'depot']);
    }
  });

  it('takes the emitter for the weakest version of its methods', () => {
    const Passing = (Base) =>
      class extends Base {
        emit(name) {
          return super.emit(name);
        }
      };
    for (const { mixins = [], ...spec } of [
      {},
      { mixins: [Passing] },
      { __parent: Class.create() },
      { __events: EventEmitter },
      { __parent: EventEmitter },
    ]) {
      const heard = [];
      const made = build({
        ...spec,
        mixins: [...mixins, { emit: () => heard.push('mixin') }],
        __combine: { emit: 'each' },
      });
      made.on('stop', () => heard.push('listener')).emit('stop');
      expect(heard).to.eql(['listener', 'mixin']);
    }
  });

  it('shows in describe, and is no conflict', () => {
    const named = (word) => Class.create({ __name: word, ...stop(word) });
    const { members, warnings } = Class.describe(
      Class.create({ __name: 'Line', mixins: [named('North'), named('South')], ...EACH }),
    );
    expect([members.find(({ name }) => name === 'open').combines, warnings]).to.eql([['North', 'South'], []]);
  });

  it('refuses a bad rule, and versions that the rule cannot take', () => {
    refuses({ __combine: ['open'] }, 'COMBINE', '__combine is an array');
    refuses({ __combine: { open: 'all' } }, 'COMBINE', '__combine.open is "all"', '"each", "merge" or a function');
    refuses({ __combine: { __construct: 'each' } }, 'COMBINE', '__combine.__construct is no member');
    refuses({ ...EACH, open: true }, 'COMBINE', '__combine.open is true');
    refuses({ mixins: [stop('a')], __combine: { open: 'merge' }, open: {} }, 'COMBINE', 'a method in every layer');
    refuses({ ...EACH, __properties: { open: { value: 1 } } }, 'COMBINE', 'is in __properties');
    refuses({ __combine: { open: () => JSON.parse('') }, open: 1 }, 'COMBINE', '__combine.open threw');
  });
});

describe('__combine, across layers', () => {
  it('does not let a rule be undone by the one that it overrides', () => {
    const Base = Class.create({ __combine: { tags: 'merge' }, tags: ['base'] });
    const Counting = Class.create({
      __parent: Base,
      __combine: { tags: (versions) => versions.length },
      tags: ['own'],
    });
    const Plain = Class.create({ __parent: Base });
    expect(new (Class.create({ mixins: [Counting, Plain], tags: [] }))().tags).to.equal(3);
  });

  it('calls the inherited method as the parent has it at the call', () => {
    const log = [];
    const Base = Class.create({ start: () => log.push('real') });
    const Made = Class.create({ __parent: Base, __combine: { start: 'each' }, start: () => log.push('own') });
    Base.prototype.start = () => log.push('stub');
    new Made().start();
    expect(log).to.eql(['stub', 'own']);
  });

  it('merges what a plain object inherits from another', () => {
    const Base = Class.create({ options: Object.assign(Object.create({ pane: 'map' }), { zoom: 1 }) });
    const Made = Class.create({ __parent: Base, __combine: { options: 'merge' }, options: { zoom: 2 } });
    expect(new Made().options).to.eql({ pane: 'map', zoom: 2 });
  });

  it("does not join an array to itself, where the options inherit from the parent's", () => {
    const Base = Class.create({ options: { layers: ['roads'] } });
    const options = Object.assign(Object.create(Base.prototype.options), { zoom: 2 });
    const Made = Class.create({ __parent: Base, __combine: { options: 'merge' }, options });
    expect(new Made().options).to.eql({ layers: ['roads'], zoom: 2 });
  });

  it('keeps a cyclic value that both layers share, and merges two cycles into one', () => {
    const cyclic = (fields) => Object.assign(fields, { self: fields });
    const app = cyclic({});
    const { options } = new (Class.create({
      __combine: { options: 'merge' },
      mixins: [{ options: { app, tree: cyclic({ a: 1 }) } }],
      options: { app, tree: cyclic({ b: 2 }) },
    }))();
    expect(options.app).to.equal(app);
    expect(options.tree).to.include({ a: 1, b: 2, self: options.tree });
  });
});

describe("__combine's 'reverse'", () => {
  it("calls the strongest first, waits for a promise, and gives the strongest one's result", async () => {
    const log = [];
    const part = (name) => ({ stop: (why) => log.push(`${name} ${why}`) && name });
    const slow = { stop: () => new Promise(setImmediate).then(() => log.push('slow')) };
    const Base = Class.create({ __combine: { stop: 'reverse' }, ...part('base') });
    expect(new (Class.create({ __parent: Base, ...part('own') }))().stop('now')).to.equal('own');
    expect(await new (Class.create({ __parent: Base, mixins: [slow], ...part('own') }))().stop('later')).to.equal(
      'own',
    );
    expect(log).to.eql(['own now', 'base now', 'own later', 'slow', 'base later']);
  });

  describe('with an own version that is promisified', () => {
    function service(log, mixin) {
      const later = (name, callback) => setImmediate(() => callback(null, log.push(name) && name));
      return new (Class.create({
        __parent: Class.create({ stop: (callback) => later('base', callback) }),
        mixins: [{ __promisify: true, stop: (callback) => later('promisified', callback) }, mixin],
        __combine: { stop: 'reverse' },
        __promisify: ['stop'],
        stop: (callback) => later('own', callback),
      }))();
    }

    it('waits for each version in turn, for a promise and for a callback', async () => {
      const log = [];
      const made = service(log, { stop: async () => log.push('async') });
      const results = [await made.stop(), await new Promise((resolve) => made.stop((_, result) => resolve(result)))];
      expect(results).to.eql(['own', 'own']);
      expect(log.join(' ')).to.equal('own async promisified base own async promisified base');
    });

    it('fails if a later version does', async () => {
      const [log, error] = [[], new Error('stuck')];
      expect(await rejection(service(log, { stop: () => Promise.reject(error) }).stop())).to.equal(error);
      expect(log).to.eql(['own']);
    });
  });

  it('takes a symbol, and only methods', () => {
    const [dispose, log] = [Symbol('dispose'), []];
    const mixins = [1, 2].map((order) => ({ [dispose]: () => log.push(order) }));
    new (Class.create({ mixins, __combine: { [dispose]: 'reverse' } }))()[dispose]();
    expect(log).to.eql([2, 1]);
    refuses({ __combine: { stop: 'reverse' }, stop: 1 }, 'COMBINE', 'a method in every layer');
  });
});

describe('a combined method whose versions are promisified', () => {
  function stopping(log, name, outcome = [null, name, 'more']) {
    return {
      __promisify: ['stop'],
      stop(done) {
        log.push(name);
        setImmediate(done, ...outcome);
      },
    };
  }
  const calledBack = (made) =>
    new Promise((resolve) => {
      const calls = [];
      made.stop((...args) => calls.push(args) && setTimeout(resolve, 5, calls));
    });

  for (const [rule, order] of [
    ['each', 'db web app'],
    ['reverse', 'app web db'],
  ]) {
    it(`calls the caller's callback once, after all of them, under '${rule}'`, async () => {
      const log = [];
      const Db = Class.create({ __combine: { stop: rule }, ...stopping(log, 'db') });
      const Web = Class.create({ __parent: Db, mixins: [stopping(log, 'web')] });
      const classes = [
        Class.create({ __parent: Db, mixins: [stopping(log, 'web'), stopping(log, 'app')] }),
        Class.create({ __parent: Web, mixins: [stopping(log, 'app')] }),
        Class.create({ __parent: Web, ...stopping(log, 'app') }),
        Class.create({ __parent: Class.create({ __parent: Db, ...stopping(log, 'web') }), ...stopping(log, 'app') }),
      ];
      for (const App of classes) {
        expect([await calledBack(new App()), log.splice(0).join(' ')]).to.eql([[[null, 'app', 'more']], order]);
        expect([await new App().stop(), log.splice(0).join(' ')]).to.eql(['app', order]);
      }
    });
  }

  it("gives the first error to the caller's callback, and stops there", async () => {
    const [log, error] = [[], new Error('stuck')];
    const mixins = [stopping(log, 'db', [error]), stopping(log, 'web')];
    expect([await calledBack(new (Class.create({ mixins, __combine: { stop: 'each' } }))()), log]).to.eql([
      [[error]],
      ['db'],
    ]);
  });

  it('does not wait for a version that is not promisified', async () => {
    const log = [];
    const watching = { stop: (_callback) => log.push('seen') };
    for (const more of [[], [stopping(log, 'web', [null, 'db', 'more'])]]) {
      const Made = Class.create({ mixins: [watching, stopping(log, 'db'), ...more], __combine: { stop: 'each' } });
      expect(await calledBack(new Made())).to.eql([[null, 'db', 'more']]);
    }
    expect(log.join(' ')).to.equal('seen db seen db web');
  });

  it('takes a function before the callback for an argument', async () => {
    const using = () => ({ __promisify: ['use'], use: (plugin, done) => done(null, plugin()) });
    const made = new (Class.create({ mixins: [using(), using()], __combine: { use: 'each' } }))();
    let runs = 0;
    expect(await made.use(() => (runs += 1))).to.equal(2);
  });
});

describe('a combined method over an abstract one', () => {
  const inOrder = (versions) => (log) => versions.forEach((version) => version(log));
  for (const [rule, order] of [
    ['each', ['parent', 'own']],
    ['reverse', ['own', 'parent']],
    [inOrder, ['parent', 'own']],
  ]) {
    it(`takes in what Class.implement gives the parent later, under ${rule.name ?? rule}`, () => {
      const Parent = Class.create({ __abstract: ['start'] });
      const Made = Class.create({
        __parent: Class.create({ __parent: Parent }),
        __combine: { start: rule },
        start: (log) => log.push('own'),
      });
      const [before, after] = [[], []];
      new Made().start(before);
      Class.implement(Parent, { start: (log) => log.push('parent') });
      new Made().start(after);
      expect([before, after]).to.eql([['own'], order]);
    });
  }
});
