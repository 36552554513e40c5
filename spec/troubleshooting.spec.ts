// Each limit in docs/troubleshooting.md: that the symptom is there, and that the cure works.
import { initTRPC } from '@trpc/server';
import { effect, reactive } from '@vue/reactivity';
import { expect } from 'chai';
import Class from 'classwright';
import { transformSync } from 'esbuild';
import { makeAutoObservable, makeObservable, observable } from 'mobx';
import sinon from 'sinon';
import { z } from 'zod';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { inherits } from 'node:util';
import { compileFunction } from 'node:vm';
import { COMPILERS, minified } from './support/downlevel';
import { build } from './support/instance';
import { fails, refuses } from './support/refuses';
import { casesUnder } from './support/tables';

const valueOf = (source, compile) => compileFunction(`${compile(`var value = ${source}`)}; return value`)();
const GUARDED = { __properties: { level: { value: 1, type: 'number' } } };

const ROWS = {
  'a copy converts a value twice, or refuses it'() {
    const copyWith = (cents) => {
      const Price = Class.model({ cents });
      return new Price(new Price({ cents: '2' })).cents;
    };
    const fromText = z.string().transform((text) => text * 100);
    expect([copyWith(z.coerce.number().transform((euros) => euros * 100)), copyWith(fromText.or(z.int()))]).to.eql([
      20000, 200,
    ]);
    fails(() => copyWith(fromText), 'PROPERTY', 'cents');
  },
  'an error says that a schema is async'() {
    const linkBy = (transform) => () => new (Class.model({ link: z.string().transform(transform) }))({ link: '' });
    fails(
      linkBy((text) => new URL(text)),
      'PROPERTY',
      'async',
    );
    expect(
      fails(
        linkBy((_text, context) => context.addIssue('is no link')),
        'PROPERTY',
      ).issues,
    ).to.have.length(1);
  },
  async 'tRPC does not check the input'() {
    const { router, procedure } = initTRPC.create();
    const outcomeWith = (name) =>
      router({
        run: procedure.input(Class.model({ size: 1, statics: { [name]: (given) => given } })).query(() => 'ran'),
      })
        .createCaller({})
        .run({ size: 'many' })
        .catch(({ code }) => code);
    expect(await Promise.all(['create', 'parse', 'assert', 'from'].map(outcomeWith))).to.eql([
      'ran',
      'ran',
      'ran',
      'BAD_REQUEST',
    ]);
  },
  '`Cannot redefine property`'() {
    const Server = Class.model({ port: 80 });
    class Secure extends Server {
      port = 443;
    }
    expect(() => sinon.stub(new Server(), 'port').value(1)).to.throw(TypeError);
    expect(() => new Secure()).to.throw('Cannot redefine property');
    expect(new (Class.model({ __parent: Server, port: 443 }))().port).to.equal(443);
  },
  "a parent's option is missing, though you pass it with `Parent.call(this, { id })`"() {
    const __parent = Class.create({ __properties: { id: { option: true } } });
    const Positional = Class.create({
      __parent,
      __construct(id) {
        __parent.call(this, { id });
      },
    });
    fails(() => new Positional(4), 'PROPERTY', 'the option id is missing');
    expect(new (Class.create({ __parent, __properties: { id: { factory: (id) => id } } }))(4).id).to.equal(4);
  },
  'a call without `new` throws, or returns nothing'() {
    const Itself = Class.create({
      __construct: function () {
        this.size = 1;
      },
    });
    const Wrapped = Class.create({
      __construct() {
        this.size = 1;
      },
    });
    expect(() => Itself()).to.throw(TypeError);
    expect([new Itself().size, Wrapped().size]).to.eql([1, 1]);
  },
  'inside `__construct: function Self() {…}`, `Self` is not the class'() {
    let seen;
    const Tally = Class.create({
      ...GUARDED,
      statics: { count: 0, total: 0 },
      __construct: function Self(isOuter) {
        if (!isOuter) return;
        Self.count++;
        this.constructor.total++;
        seen = [new.target, new Self().level, new Tally().level];
      },
    });
    new Tally(true);
    expect([...seen, Tally.count, Tally.total]).to.eql([undefined, undefined, 1, 0, 1]);
  },
  'a stack trace says `Object.bark`, not `Dog.bark`'() {
    const bark = function () {
      return new Error().stack.split('\n')[1];
    };
    const frameUnder = (spec) => build({ __name: 'Dog', bark, ...spec }).bark();
    expect(frameUnder({ __construct: function Dog() {} })).to.include('Dog.bark');
    if (/^(20|24)\./.test(process.versions.node)) {
      expect(frameUnder({})).to.include('Object.bark');
      expect(frameUnder({ ...GUARDED, __construct: function Dog() {} })).to.include('Object.bark');
    }
  },
  'an ES5 subclass that calls `Parent.call(this)` lacks some fields'() {
    const Made = Class.create({
      mixins: [
        (Base) =>
          class extends Base {
            ready = true;
          },
      ],
    });
    function Old() {
      Made.call(this);
    }
    inherits(Old, Made);
    expect([new Old().ready, build({ __parent: Made }).ready]).to.eql([undefined, true]);
  },
  '`Class.create` refuses a mixin that has `#private` members'() {
    const Sealed = (Base) =>
      class extends Base {
        #wax = 'red';
        wax = () => this.#wax;
      };
    refuses({ mixins: [Sealed(class {})] }, 'MIXIN', '#private');
    expect(build({ mixins: [Sealed] }).wax()).to.equal('red');
  },
  "in a native mixin's constructor or field, `this` is not the instance"() {
    const Knowing = (Base) =>
      class extends Base {
        self = () => this;
      };
    const made = [Knowing(class {}), Knowing].map((mixin) => build({ mixins: [mixin] }));
    expect(made.map((each) => each.self() === each)).to.eql([false, true]);
  },
  'a native mixin reads `undefined`, or a default, from the base that it shares with your class'() {
    const Assigning = Class.create({
      __construct(litres = 5) {
        this.rating = { litres };
      },
    });
    const Declaring = Class.create({ __properties: { rating: { factory: (litres) => ({ litres }) } } });
    let starts = 0;
    const reading = (Base) =>
      class extends Base {
        cap = this.rating?.litres;
      };
    const throwing = (Base) =>
      class extends Base {
        start = ++starts;
        cap = this.rating.litres;
      };
    const calling = (Base, mixin) =>
      Class.create({
        __parent: Base,
        mixins: [mixin(Base)],
        __construct(litres) {
          Base.call(this, litres);
        },
      });

    expect(new (calling(Assigning, reading))(9).cap).to.equal(undefined);
    const Apart = calling(Assigning, throwing);
    expect([new Apart(9).cap, starts, new Apart(9).cap, starts]).to.eql([5, 2, 5, 3]);
    expect(new (calling(Declaring, reading))(9).cap).to.equal(9);
    expect(new (Class.create({ __parent: Assigning, mixins: [reading(Assigning)] }))(9).cap).to.equal(9);
  },
  'a factory or a later mixin reads `undefined` from a native mixin, or from a native class beneath an override'() {
    const __parent = class extends Class.create({ __properties: { url: null } }) {
      host = 'db';
    };
    const hostOf = (self) => self.host;
    const factories = [
      function () {
        return hostOf(this);
      },
      function () {
        return this.host;
      },
    ];
    expect(factories.map((factory) => build({ __parent, __properties: { url: { factory } } }).url)).to.eql([
      undefined,
      'db',
    ]);
  },
  "a base's constructor runs twice"() {
    const Base = Class.create({
      __construct() {
        this.runs = (this.runs ?? 0) + 1;
      },
    });
    const made = [
      function () {
        Base.call(this);
      },
      function () {},
    ].map((__construct) => build({ __parent: Base, mixins: [Class.create({ __parent: Base, __construct })] }));
    expect(made.map(({ runs }) => runs)).to.eql([2, 1]);
  },
  '`super` in a mixin throws about a `#private` member'() {
    const Counting = (Base) =>
      class extends Base {
        #count = 0;
        next() {
          return ++this.#count;
        }
      };
    const Copied = Class.create({
      mixins: [Counting],
      next() {
        return -super.next();
      },
    });
    const Linked = Class.create({
      mixins: [
        Counting,
        (Base) =>
          class extends Base {
            next() {
              return -super.next();
            }
          },
      ],
    });
    expect(() => build({ mixins: [Copied] }).next()).to.throw('#count');
    expect(build({ mixins: [Linked] }).next()).to.equal(-1);
  },
  'the `__construct` of a class that a class factory returns does not run'() {
    const readying = () => ({
      __construct() {
        this.ready = true;
      },
    });
    const made = [readying(), { mixins: [readying()] }].map((spec) =>
      build({ mixins: [(__parent) => Class.create({ __parent, ...spec })], __construct() {} }),
    );
    expect(made.map(({ ready }) => ready)).to.eql([undefined, true]);
  },
  async "`events.once` or RxJS's `fromEvent` hears nothing"() {
    class Small {
      heard = [];
      on(_name, listener) {
        this.heard.push(listener);
      }
      off() {}
      emit() {
        this.heard.forEach((listener) => listener());
      }
    }
    const heard = [];
    for (const __events of [true, false]) {
      const target = build({ __parent: EventTarget, __events });
      once(target, 'ring').then(() => heard.push(`target ${__events}`));
      target.dispatchEvent(new Event('ring'));
      // RxJS prefers `addListener` to `on`.
      const small = build({ __parent: Small, __events });
      small[small.addListener && small.removeListener ? 'addListener' : 'on']('ring', () =>
        heard.push(`small ${__events}`),
      );
      small.emit('ring');
    }
    await setImmediate();
    expect(heard).to.have.members(['target false', 'small false']);
  },
  "Mongoose's `loadClass` warns about `emit`"() {
    const copied = [true, false].map((__events) => Object.getOwnPropertyNames(Class.create({ __events }).prototype));
    expect(copied.map((names) => names.includes('emit'))).to.eql([true, false]);
  },
  'an emitter class such as Emittery fails under `__events`'() {
    // Emittery keeps its listeners in this way.
    const lists = new WeakMap();
    class Guarded {
      constructor() {
        lists.set(this, []);
      }
      on(_name, listener) {
        lists.get(this).push(listener);
      }
      emit() {
        return lists.get(this).map((listener) => listener());
      }
    }
    expect(() => build({ __events: Guarded }).on('ring', () => 1)).to.throw(TypeError);
    const made = build({ __parent: Guarded });
    made.on('ring', () => 1);
    expect(made.emit('ring')).to.eql([1]);
  },
  "the state of `Class.private` starts afresh, as under Vue's `reactive` or in a Feathers service"() {
    const state = Class.private(() => ({}));
    const made = build({ __properties: { state: { factory: () => ({}), enumerable: false } } });
    for (const front of [new Proxy(made, {}), Object.create(made)]) {
      expect([state(front) === state(made), front.state === made.state]).to.eql([false, true]);
    }
  },
  'Vue runs an effect twice for one write'() {
    const runs = [GUARDED, { __properties: { level: { value: 1 } } }].map((spec) => {
      const [made, levels] = [reactive(build(spec)), []];
      effect(() => levels.push(made.level));
      made.level = 2;
      return levels;
    });
    expect(runs).to.eql([
      [1, 2, 2],
      [1, 2],
    ]);
  },
  'a deep clone does not check its fields'() {
    const Dial = Class.create(GUARDED);
    const copies = [structuredClone(new Dial()), Object.assign(new Dial(), structuredClone(new Dial()))];
    const Knob = Class.model({ level: 1 });
    copies.push(structuredClone(new Knob()), new Knob(structuredClone(new Knob())));
    expect(copies.map((copy) => Object.assign(copy, { level: '2' }).level)).to.eql(['2', 2, '2', 2]);
  },
  'under MobX, a property is missing from JSON, or `observable` refuses it'() {
    const made = [GUARDED, { __properties: { level: { value: 1 } } }].map((spec) => makeAutoObservable(build(spec)));
    expect(JSON.stringify(made)).to.equal('[{},{"level":1}]');
    expect(() => makeObservable(build(GUARDED), { level: observable })).to.throw('getter/setter');
  },
  'a Lit element ignores its own `properties`'() {
    // Lit reads the `properties` of a class once, and marks the class in this way.
    class Element {
      static finalize() {
        if (!Object.hasOwn(this, 'finalized')) Object.assign(this, { finalized: true, observed: this.properties });
        return this.observed;
      }
    }
    const elementOver = (Base) =>
      class extends Base {
        static properties = 'theirs';
      };
    const Used = elementOver(Element);
    Used.finalize();
    const specs = [
      { __parent: Element, mixins: [Used] },
      { __parent: Used },
      { __parent: Element, mixins: [elementOver] },
    ];
    const observed = specs.map((spec) => Class.create({ ...spec, statics: { properties: 'own' } }).finalize());
    expect(observed).to.eql(['theirs', 'own', 'own']);
  },
  "chai's deep equal runs a getter, Jest's diffs list the emitter, or zod's `strictObject` refuses an instance"() {
    let next = 0;
    const Stamp = Class.create({
      get serial() {
        return next++;
      },
    });
    expect(new Stamp()).not.to.eql(new Stamp());
    expect({ ...new Stamp() }).to.eql({ ...new Stamp() });
    const instances = [new Stamp(), { ...new Stamp() }, new (Class.model({ run() {} }))()];
    expect(instances.map((each) => z.strictObject({}).safeParse(each).success)).to.eql([false, true, true]);
  },
  async 'a promisified `async` method settles too early'() {
    const source = `{ async weigh(finish) { const weighed = setTimeout(finish, 0, null, 40); } }`;
    const { weigh } = valueOf(source, (text) => transformSync(text, { target: 'es2016' }).code);
    const results = [['weigh'], { weigh: true }].map((__promisify) => build({ weigh, __promisify }).weigh());
    expect(await Promise.all(results)).to.eql([undefined, 40]);
  },
  async 'an `async` method gets a function for an optional argument'() {
    const { find } = valueOf(
      '{ async find(limit = 10) { return typeof limit; } }',
      (text) => transformSync(text, { target: 'es2016' }).code,
    );
    const results = [true, []].map((__promisify) => build({ find, __promisify }).find());
    expect(await Promise.all(results)).to.eql(['function', 'number']);
  },
  'a parent that TypeScript compiled to ES5 is not constructed'() {
    const Parent = valueOf('class { ready = true; }', COMPILERS.TypeScript);
    const made = [
      function () {},
      function () {
        Parent.call(this);
      },
    ].map((__construct) => build({ __parent: Parent, __construct }));
    expect(made.map(({ ready }) => ready)).to.eql([undefined, true]);
  },
  "a mixin's method throws on a `#private` member"() {
    const source = 'give((Base) => class extends Base { #wax = 1; wax() { return this.#wax; } })';
    const made = [];
    compileFunction(minified(COMPILERS.Babel(source)), ['give'])((Sealed) =>
      made.push(build({ mixins: [Sealed(class {})] }), build({ mixins: [Sealed] })),
    );
    expect(() => made[0].wax()).to.throw(TypeError);
    expect(made[1].wax()).to.equal(1);
  },
  '`super` in a spec throws a `ReferenceError`'() {
    const spec = valueOf('{ size() { return super.size(); } }', COMPILERS.TypeScript);
    expect(() => build(Object.assign(spec, { __parent: Class.create({ size: () => 1 }) })).size()).to.throw(
      ReferenceError,
    );
  },
};

describe('the limits', () => {
  it('are the rows of the tables', () => {
    const rows = ['Models', 'Constructors', 'Mixins', 'Events', 'With other libraries', 'After compiling'].flatMap(
      (heading) => casesUnder('docs/troubleshooting.md', heading),
    );
    expect(rows).to.eql(Object.keys(ROWS));
  });

  for (const [row, check] of Object.entries(ROWS)) it(row, check);
});
