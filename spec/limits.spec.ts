// Each row of docs/limits.md: that the limit is there, and that the way round works.
import { effect, reactive } from '@vue/reactivity';
import { expect } from 'chai';
import Class from 'classwright';
import { transformSync } from 'esbuild';
import { makeAutoObservable, makeObservable, observable } from 'mobx';
import { inherits } from 'node:util';
import { compileFunction } from 'node:vm';
import { COMPILERS, minified } from './support/downlevel';
import { build } from './support/instance';
import { refuses } from './support/refuses';
import { casesUnder } from './support/tables';

const valueOf = (source, compile) => compileFunction(`${compile(`var value = ${source}`)}; return value`)();
const GUARDED = { __properties: { level: { value: 1, type: 'number' } } };

const ROWS = {
  'a `function` constructor that had to be wrapped'() {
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
  'a native class with `#private` members as a mixin'() {
    const Sealed = (Base) =>
      class extends Base {
        #wax = 'red';
        wax = () => this.#wax;
      };
    refuses({ mixins: [Sealed(class {})] }, 'MIXIN', '#private');
    expect(build({ mixins: [Sealed] }).wax()).to.equal('red');
  },
  '`this` in the constructor or a field of a native mixin'() {
    const Knowing = (Base) =>
      class extends Base {
        self = () => this;
      };
    const made = [Knowing(class {}), Knowing].map((mixin) => build({ mixins: [mixin] }));
    expect(made.map((each) => each.self() === each)).to.eql([false, true]);
  },
  '`super` in a mixin that has a class factory of its own'() {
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
  "a mixin's constructor that calls `Base.call(this)`, where `Base` is the host's ancestor too"() {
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
  'a class factory that returns a created class'() {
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
  '`Made.call(this)` in an ES5 subclass'() {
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
  "`Class.private` behind a Proxy, such as Vue's `reactive`"() {
    const state = Class.private(() => ({}));
    const made = build({ __properties: { state: { factory: () => ({}), enumerable: false } } });
    const proxy = new Proxy(made, {});
    expect([state(proxy) === state(made), proxy.state === made.state]).to.eql([false, true]);
  },
  'a guarded property behind a Proxy'() {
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
  'a guarded property under a deep clone'() {
    const Dial = Class.create(GUARDED);
    const copies = [structuredClone(new Dial()), Object.assign(new Dial(), structuredClone(new Dial()))];
    expect(copies.map((copy) => Object.assign(copy, { level: '2' }).level)).to.eql(['2', 2]);
  },
  'a guarded property under MobX'() {
    const made = [GUARDED, { __properties: { level: { value: 1 } } }].map((spec) => makeAutoObservable(build(spec)));
    expect(JSON.stringify(made)).to.equal('[{},{"level":1}]');
    expect(() => makeObservable(build(GUARDED), { level: observable })).to.throw('getter/setter');
  },
  "a getter under chai's deep equal"() {
    let next = 0;
    const Stamp = Class.create({
      get serial() {
        return next++;
      },
    });
    expect(new Stamp()).not.to.eql(new Stamp());
    expect({ ...new Stamp() }).to.eql({ ...new Stamp() });
  },
  async 'an `async` method that a compiler has lowered, under `__promisify`'() {
    const source = `{ async weigh(finish) { const weighed = setTimeout(finish, 0, null, 40); } }`;
    const { weigh } = valueOf(source, (text) => transformSync(text, { target: 'es2016' }).code);
    const results = [['weigh'], { weigh: true }].map((__promisify) => build({ weigh, __promisify }).weigh());
    expect(await Promise.all(results)).to.eql([undefined, 40]);
  },
  'a parent that TypeScript compiled to ES5'() {
    const Parent = valueOf('class { ready = true; }', COMPILERS.TypeScript);
    const made = [
      function () {},
      function () {
        Parent.call(this);
      },
    ].map((__construct) => build({ __parent: Parent, __construct }));
    expect(made.map(({ ready }) => ready)).to.eql([undefined, true]);
  },
  'a mixin whose `#private` members were lowered and minified'() {
    const source = 'give((Base) => class extends Base { #wax = 1; wax() { return this.#wax; } })';
    const made = [];
    compileFunction(minified(COMPILERS.Babel(source)), ['give'])((Sealed) =>
      made.push(build({ mixins: [Sealed(class {})] }), build({ mixins: [Sealed] })),
    );
    expect(() => made[0].wax()).to.throw(TypeError);
    expect(made[1].wax()).to.equal(1);
  },
  '`super` in a spec that TypeScript compiles to ES5'() {
    const spec = valueOf('{ size() { return super.size(); } }', COMPILERS.TypeScript);
    expect(() => build(Object.assign(spec, { __parent: Class.create({ size: () => 1 }) })).size()).to.throw(
      ReferenceError,
    );
  },
};

describe('the limits', () => {
  it('are the rows of the tables', () => {
    const rows = ['Classes', 'Other libraries', 'Compilers'].flatMap((heading) =>
      casesUnder('docs/limits.md', heading),
    );
    expect(rows).to.eql(Object.keys(ROWS));
  });

  for (const [row, check] of Object.entries(ROWS)) it(row, check);
});
