import { expect } from 'chai';
import classPlus from 'class-plus';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { inherits } from 'node:util';
import { runInNewContext } from 'node:vm';
import pixl from 'pixl-class';
import { play, script } from '../support/emitter-scripts';
import { withEachRelease } from '../support/releases';
import { forAll } from '../support/seeded';

/** Every class has this name, since the warning about too many listeners shows it. */
const named = () => function Buoy() {};
const created = ({ create }, spec = {}) => create({ __construct: named(), ...spec });
const changed = (Type, change) => (change(Type), Type);
const NODE = EventEmitter.prototype;

/** node:events as pixl-class has it: Node's own methods, with no call to its constructor. */
const Oracle = changed(named(), (Type) => inherits(Type, EventEmitter));

/** Node keeps a count of events on each shallow copy, which goes wrong once another changes the table that they share. */
const CountingTogether = changed(named(), (Type) => {
  const [TABLE, counts] = [Symbol('table'), new WeakMap()];
  inherits(Type, EventEmitter);
  const accessors = {
    get _events() {
      return this[TABLE];
    },
    set _events(table) {
      if (this[TABLE]) counts.set(this[TABLE], Reflect.ownKeys(this[TABLE]).length);
      this[TABLE] = table;
    },
    get _eventsCount() {
      return counts.get(this[TABLE]) ?? 0;
    },
    set _eventsCount(count) {
      counts.set(this[TABLE], count);
    },
  };
  Object.defineProperties(Type.prototype, Object.getOwnPropertyDescriptors(accessors));
});

function agrees(Type, options = {}, oracleOptions = options) {
  forAll(script, (steps) => {
    expect(play(Type, steps, options)).to.eql(play(Oracle, steps, oracleOptions));
  });
}

describe('the default emitter, against node:events', () => {
  const TYPES = {
    'a created class': () => created(Class),
    "pixl-class's class, which shows that the oracle is fair": () => created(pixl),
    "a class that has Node's emitter in __mixins": () => created(Class, { __mixins: [EventEmitter] }),
    "a prototype that Node's was assigned onto": () =>
      changed(created(Class), (Type) => Object.assign(Type.prototype, NODE)),
    'a prototype copied by assignment': () =>
      changed(named(), (Type) => Object.assign(Type.prototype, Class.create().prototype)),
    'a prototype copied by descriptor': () =>
      changed(named(), ({ prototype }) => {
        const { constructor: _own, ...members } = Object.getOwnPropertyDescriptors(Class.create().prototype);
        Object.defineProperties(prototype, members);
      }),
    'a prototype copied by class-plus': () => classPlus({ __mixins: [Class.create()] }, class Buoy {}),
    'a prototype linked by util.inherits': () => changed(named(), (Type) => inherits(Type, Class.create())),
  };
  for (const [title, make] of Object.entries(TYPES)) {
    describe(title, () => {
      it('agrees on results, errors and warnings', () => agrees(make()));

      it("agrees when calls borrow Node's methods and ours", () => {
        const [Type, ours] = [make(), Class.create().prototype];
        // Node 24's eventNames needs the hidden _eventsCount, which a copy by assignment lacks until its first listener.
        const node = '_eventsCount' in Type.prototype ? NODE : { ...NODE, eventNames: ours.eventNames };
        agrees(Type, { lenders: [node, ours] }, { lenders: [NODE] });
      });
    });
  }

  for (const [title, lenders] of Object.entries({ 'by themselves': [], "with Node's methods": [NODE] })) {
    it(`agrees on shallow copies of an instance, ${title}`, () => {
      const [Type, options] = [created(Class), { copies: true, lenders }];
      forAll(script, (steps) => {
        expect(play(Type, steps, options)).to.eql(play(CountingTogether, steps, options));
      });
    });
  }

  it('agrees on an instance behind a Proxy', () => {
    const Type = created(Class);
    const proxying = (Inner) => new Proxy(Inner, { construct: () => new Proxy(new Inner(), {}) });
    forAll(script, (steps) => {
      expect(play(proxying(Type), steps)).to.eql(play(proxying(Oracle), steps));
    });
  });

  // These two have their own words, know no errorMonitor, and count their warnings in their own way.
  const plain = script.map(({ calls, reactions }) => {
    const isPlain = (step) =>
      step?.method !== 'setMaxListeners' && step?.method !== 'construct' && !/errorMonitor/.test(String(step?.args[0]));
    const unlimited = { method: 'setMaxListeners', args: [0], target: 0 };
    return {
      calls: [unlimited, ...calls.filter(isPlain)],
      reactions: reactions.map((step) => (isPlain(step) ? step : null)),
    };
  });

  function agreesPlainly(Type, lenders) {
    forAll(plain, (steps) => {
      expect(play(Type, steps, { lenders, worded: false })).to.eql(play(Oracle, steps, { worded: false }));
    });
  }

  withEachRelease((released, version) => {
    it(`agrees when its instances and methods are mixed with those of release ${version}`, () => {
      const [Ours, Theirs] = [created(Class), created(released)];
      for (const more of [[], [NODE]]) {
        agreesPlainly(Ours, [Theirs.prototype, ...more]);
        agreesPlainly(Theirs, [Ours.prototype, ...more]);
      }
    });
  });

  describe('without Node', () => {
    const inBrowser = (globals = {}) =>
      runInNewContext(`${readFileSync('dist/classwright.min.js', 'utf8')}\n;Class`, globals);

    it('agrees on results and on the codes of errors', () => {
      for (const globals of [{}, { process: { on() {}, emit() {} } }]) {
        const Type = created(inBrowser(globals));
        agreesPlainly(Type, []);
        // A bundler's stand-in for node:events gives an instance a table of Node's form.
        agreesPlainly(
          new Proxy(Type, { construct: () => Object.assign(new Type(), { _events: Object.create(null) }) }),
          [],
        );
      }
    });

    it('refuses a bad limit, and warns once on the console', () => {
      const warnings = [];
      const buoy = new (created(inBrowser({ console: { warn: (warning) => warnings.push(warning) } })))();
      expect(() => buoy.setMaxListeners(-1)).to.throw('a number >= 0. Received -1');
      for (let count = 0; count < 13; count += 1) buoy.on('wave', () => {});
      expect(warnings.map(({ name, type, count }) => [name, type, count])).to.eql([
        ['MaxListenersExceededWarning', 'wave', 11],
      ]);
    });
  });
});
