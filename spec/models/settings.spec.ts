import { expect } from 'chai';
import Class from 'classwright';
import { z } from 'zod';
import { isNoField, issuesOf, pathsOf, read } from '../support/models';
import { fails } from '../support/refuses';

const { create, model } = Class;

describe("a model's defaults", () => {
  it('give the kind, and are never shared', () => {
    const limits = { deep: { n: 1 } };
    const Cart = model({
      items: [],
      notes: {},
      sizes: ['S'],
      limits: { default: limits },
      due: { type: Date, default: 0 },
    });
    const first = new Cart();
    [first.items[0], first.notes.a, first.sizes[1], first.limits.deep.n, limits.deep.n] = [1, 1, 'M', 2, 3];
    first.due.setTime(5);
    expect({ ...new Cart() }).to.eql({
      items: [],
      notes: {},
      sizes: ['S'],
      limits: { deep: { n: 1 } },
      due: new Date(0),
    });
    expect(pathsOf(() => new Cart({ items: 'a', notes: [], sizes: [4], limits: 1 }))).to.eql([
      'items',
      'notes',
      'sizes.0',
      'limits',
    ]);
  });

  it('may be Infinity, which no other number field takes', () => {
    const Limit = model({ most: Infinity });
    expect([new Limit(new Limit()).most, pathsOf(() => new Limit({ most: -Infinity }))]).to.eql([Infinity, ['most']]);
  });

  it("come from a function that sees the other fields, and a parent's properties", () => {
    const Page = model({
      __parent: create({ __properties: { root: '/docs' } }),
      __properties: {
        link: {
          factory() {
            return `<${this.path}>`;
          },
        },
      },
      title: String,
      path: {
        type: String,
        default() {
          return `${this.root}/${this.title}`;
        },
      },
    });
    expect(new Page({ title: 'home' })).to.include({ path: '/docs/home', link: '</docs/home>' });
  });

  it('are checked, once for each instance, if a function makes them', () => {
    const made = ['1', 'two'];
    const Ticket = model({ number: { type: Number, default: () => made.shift() } });
    expect([new Ticket({ number: 5 }).number, new Ticket().number]).to.eql([5, 1]);
    expect(issuesOf(() => new Ticket())[0].message).to.include('default');
  });

  it('are an error if they need each other', () => {
    const reading = (key) => ({
      default() {
        return this[key];
      },
    });
    const Pair = model({ left: reading('right'), right: reading('left') });
    fails(() => new Pair(), 'PROPERTY', 'cycle');
    expect(new Pair({ right: 1 }).left).to.equal(1);
  });

  it('make a section that may be left out, and build none at definition', () => {
    let built = 0;
    const Db = model({ pool: 5, id: { default: () => (built += 1) } });
    const Config = model({ db: { type: Db, default: {} } });
    expect([built, new Config().db.pool, new Config().db.id]).to.eql([0, 5, 2]);
    isNoField({ type: Db, default: { pool: 'many' } }, 'odd.pool');
  });

  it('pass a schema after a type, and are not shown to one that stands alone', () => {
    expect(read({ type: Number, schema: z.int().transform((n) => n * 2), default: 2 })).to.equal(4);
    const flag = { schema: z.stringbool(), default: false };
    expect([undefined, 'yes', false].map((given) => read(flag, given))).to.eql([false, true, false]);
  });
});

describe("a model's spec", () => {
  it('says what to write in the place of what is no field', () => {
    isNoField({ type: 'number' }, 'Number');
    isNoField({ type: undefined });
    isNoField({ tpye: Number }, 'Did you mean type?');
    isNoField({ city: String }, 'Class.model({ ... })');
    isNoField([{ city: String }], '[Class.model({ ... })]');
    isNoField([String, Number], '[kind]');
    isNoField(new Date(), '{ default: () => ... }');
    isNoField({ default: [new Map()] }, 'share');
    isNoField({ enum: [] }, 'allowed values');
    isNoField({ type: [String], enum: ['a'] }, '[{ enum: ... }]');
    isNoField({ type: Number, readonly: 'yes' }, 'a boolean');
    isNoField({ schema: String }, 'Standard Schema');
    isNoField(require('effect/Schema').String, 'Effect');
  });

  it('refuses a default that does not fit', () => {
    const WRONG = [
      NaN,
      { type: Number, default: 'many' },
      { enum: ['a'], default: 'b' },
      { type: Number, schema: z.int(), default: 0.5 },
    ];
    for (const odd of WRONG) isNoField(odd, 'default');
  });

  it("refuses a field with the name of an emitter's method, unless there is no emitter", () => {
    fails(() => model({ on: false }), 'PROPERTY', '__events: false');
    const Lamp = model({ __events: false, on: false });
    expect(new Lamp({ on: 'yes' }).on).to.equal(true);
    fails(() => create({ mixins: [Lamp] }), 'PROPERTY', '__events: false');
  });

  it('refuses a bad __unknown or __check', () => {
    for (const spec of [{ __unknown: 'keep' }, { __check: true }, { async __check() {} }]) {
      fails(() => model(spec), 'SPEC', Object.keys(spec)[0]);
    }
    fails(() => new (model({ __check: () => Promise.reject(new Error('unheard')) }))(), 'SPEC', 'async');
  });

  it('keeps methods, accessors, symbols and __ names as members, and hides them', () => {
    const tag = Symbol('tag');
    const spec = Object.freeze({
      __name: 'Line',
      __version: 2,
      [tag]: 1,
      sku: 'a',
      code: { default: 1, enumerable: false },
      run() {},
      get upper() {
        return this.sku.toUpperCase();
      },
    });
    const line = new (model(spec))();
    const keys = [];
    for (const key in line) keys.push(key);
    expect([keys, line.__version, line[tag], line.upper, line.code]).to.eql([['sku'], 2, 1, 'A', 1]);
  });

  it('takes the other keys of create', async () => {
    const Job = model({
      name: String,
      __promisify: ['run'],
      decorators: [(_name, method) => method],
      statics: { retries: 2 },
      __strict: true,
      mixins: [{ __check() {} }, { __check() {} }],
      run(done) {
        done(null, this.emit('ran') && this.name);
      },
    });
    expect([await new Job({ name: 'a' }).on('ran', () => {}).run(), Job.retries]).to.eql(['a', 2]);
    expect(Class.describe(Job).members).to.deep.include({
      name: 'name',
      kind: 'property',
      from: '(anonymous)',
      hides: [],
    });
    expect(Class.like({ name: 'a' }, model({ __events: false, name: String }))).to.equal(true);
  });
});
