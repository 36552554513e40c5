import { expect } from 'chai';
import Class from 'classwright';
import { inspect } from 'node:util';
import { z } from 'zod';
import { issuesOf, pathsOf } from '../support/models';
import { isolated } from '../support/project';
import { fails } from '../support/refuses';

const { create, model } = Class;

const Line = model({
  __name: 'Line',
  sku: String,
  count: 1,
  __check(refuse) {
    if (this.count > 9) refuse('count', 'is too many');
  },
});
const Order = model({ __name: 'Order', placed: Date, lines: [Line] });

describe('new, for a model', () => {
  it('builds nested models, keeps their instances, and leaves the input alone', () => {
    const kept = new Line({ sku: 'jam' });
    const input = Object.freeze({ placed: 0, lines: Object.freeze([Object.freeze({ sku: 'tea', count: '2' }), kept]) });
    const { lines } = new Order(input);
    expect(inspect(lines[0])).to.equal("Line { sku: 'tea', count: 2 }");
    expect(lines[1]).to.equal(kept);
  });

  it("lists every fault in one error, nested models' rules included", () => {
    const action = () => new Order({ lines: [{ count: 'x' }, { sku: 'a', count: 10 }, 7], palced: 0 });
    expect(pathsOf(action)).to.eql(['placed', 'lines.0.sku', 'lines.0.count', 'lines.1.count', 'lines.2', 'palced']);
    const { message, stack, issues } = fails(
      action,
      'PROPERTY',
      'Order:\n  placed: is missing\n  lines.0.sku',
      'and 1 more',
    );
    expect(issues.slice(3, 4)).to.eql([{ path: ['lines', 1, 'count'], message: 'is too many' }]);
    expect(stack.split(message)[1].split('\n')[1]).to.include('new.spec');
  });

  it('has a short refusal that keeps secrets, whatever it is given', () => {
    const Store = model({ url: URL, level: { enum: ['a'] }, tags: [Number] });
    const secret = 'swordfish';
    const flood = fails(() => new Store({ url: secret, level: secret, tags: Array(1e5).fill(secret) }), 'PROPERTY');
    const forged = fails(() => new (model({}))({ [`\n\u001b${'k'.repeat(1e5)}`]: 1 }), 'PROPERTY', '\\u000a\\u001b');
    expect([flood.issues.length, JSON.stringify(flood.issues).includes(secret)]).to.eql([100, false]);
    for (const { message } of [flood, forged]) expect(message).to.have.length.below(1000).and.not.include(secret);
  });

  it('refuses an unknown key with the nearest name, unless it ignores such keys', () => {
    const User = model({ firstName: '', id: 0 });
    const messages = issuesOf(() => new User({ first_name: '', frstNam: '', is: 1, ID: 1 })).map(
      ({ message }) => message,
    );
    expect(messages.map((each) => /mean (\w+)/.exec(each)?.[1])).to.eql(['firstName', 'firstName', undefined, 'id']);
    expect(pathsOf(() => new User(JSON.parse('{"__proto__":{},"constructor":1}')))).to.eql([
      '__proto__',
      'constructor',
    ]);
    const Loose = model({ __parent: model({ __parent: User, __unknown: 'ignore' }) });
    expect({ ...new Loose({ other: 1 }) }).to.eql({ firstName: '', id: 0 });
    expect(pathsOf(() => new (model({ __parent: Loose, __unknown: 'refuse' }))({ other: 1 }))).to.eql(['other']);
  });

  it('drops a key that names state, and takes nothing from Object.prototype', () => {
    const Page = model({ toString: { type: String, default: 'text' }, __properties: { views: 0 } });
    expect({ ...new Page({ views: 9 }) }).to.eql({ toString: 'text', views: 0 });
  });

  it('refuses what is no object of fields, with the cure', () => {
    const Query = model({ size: 20 });
    const CURES = [
      ['{}', 'JSON.parse'],
      [Buffer.from('{}'), 'JSON.parse'],
      [[], 'each item'],
      [new URLSearchParams(), 'Object.fromEntries'],
      [Promise.resolve({}), 'Await'],
      ...[null, 5, new Date(), Query].map((given) => [given, 'object of fields']),
    ];
    for (const [given, cure] of CURES) {
      expect(fails(() => new Query(given), 'PROPERTY', cure).issues[0].path).to.eql([]);
    }
  });

  it('takes the environment, as a whole and as a section', () => {
    const Env = model({ __unknown: 'ignore', PATH: String });
    expect([new Env(process.env).PATH, new (model({ env: Env }))({ env: process.env }).env.PATH]).to.eql(
      Array(2).fill(process.env.PATH),
    );
  });

  it('runs nothing of the class on bad input, and parses each value once', () => {
    const ran = [];
    const note = (name) => () => void ran.push(name);
    const Made = model({
      __parent: create({ mixins: [Class.functional(note('mixin'))] }),
      a: z.string().transform((text) => ran.push('parse') && text),
      b: { default: note('default') },
      c: Number,
      __check: note('rule'),
      __construct() {
        ran.push('constructor');
      },
    });
    const Outer = model({ made: Made });
    expect([pathsOf(() => new Made({ a: 'a' })), ran.splice(0)]).to.eql([['c'], ['parse']]);
    new Outer({ made: { a: 'a', c: 1 } });
    expect(ran).to.eql(['parse', 'default', 'rule', 'mixin', 'constructor']);
  });

  it("lets a nested subclass's constructor complete its input", () => {
    class Tea extends Line {
      constructor(input) {
        super({ ...input, sku: 'tea' });
      }
    }
    expect(new (model({ tea: { type: Tea, default: {} } }))().tea.sku).to.equal('tea');
  });

  it('builds a model that names itself, and refuses a cycle and too great a depth', () => {
    const Branch = model({ twigs: { type: () => [Branch], default: [] } });
    const nested = (depth) => Array.from({ length: depth }).reduce((twig) => ({ twigs: [twig] }), {});
    const [loop, leaf] = [{ twigs: [] }, {}];
    loop.twigs.push(loop, loop);
    expect(issuesOf(() => new Branch(loop))[0].message).to.equal('contains itself');
    expect(issuesOf(() => new Branch(nested(200)))[0].message).to.include('200');
    expect(new Branch({ twigs: [nested(198), leaf, leaf] }).twigs[2]).to.be.instanceOf(Branch);
  });

  it('gives instances that share a hidden class, before a write and after it', () => {
    const program = `(Class) => {
      const Line = Class.model({ sku: String, count: 1 });
      const [one, other] = [new Line({ sku: 'a' }), new Line({ sku: 'b' })];
      other.count = 2;
      return %HaveSameMap(one, other) && %HasFastProperties(one);
    }`;
    expect(isolated(program, ['--allow-natives-syntax'])).to.equal(true);
  });
});
