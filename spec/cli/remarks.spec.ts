import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { inspect, pixl, reportOf } from './command';

const placed = (remarks) => remarks.map(({ code, location }) => `${code} ${location}`);

describe('the warnings and differences of classwright inspect', () => {
  const FAULT = `const Class = require('pixl-class');
    module.exports = Class.create({
      __name: 'Fault',
      __parent: Error,
      defaults: { statics: 1, causes: 2 },
      statics: { a: 1 },
      get at() { return 1; },
      'causes': [],
      __mixin: [1],
      __promisify: ['gone'],
    });`;

  it('gives each the line of its key', () => {
    const [{ location, builder, warnings, differences }] = reportOf({ 'fault.js': FAULT }, 'fault.js');
    expect([location, builder]).to.eql(['fault.js:2', 'pixl-class']);
    expect(placed(warnings)).to.eql([
      'shared-default fault.js:8',
      'likely-typo fault.js:9',
      'unknown-method fault.js:10',
    ]);
    expect(placed(differences)).to.eql(['new-directive fault.js:6', 'accessor fault.js:7', 'error-parent fault.js:4']);
  });

  it('counts lines alike in a file from Windows', () => {
    const [{ warnings }] = reportOf({ 'fault.js': `\ufeff${FAULT.replaceAll('\n', '\r\n')}` }, 'fault.js');
    expect(placed(warnings)[0]).to.equal('shared-default fault.js:8');
  });

  it('finds the functions of a spec that is written elsewhere, and a native class', () => {
    const files = {
      'spec.js': 'module.exports = {\n  get at() {},\n  items: [],\n};',
      'main.js':
        "exports.Made = require('pixl-class').create(require('./spec'));\n\nexports.Native = class {\n  constructor() {}\n};",
    };
    const [made, native] = reportOf(files, 'main.js');
    expect([...placed(made.differences), ...placed(made.warnings)]).to.eql([
      'accessor spec.js:2',
      'shared-default main.js:1',
    ]);
    expect(native.location).to.equal('main.js:3');
  });

  it("gives a subclass its ancestors', at their places, though two have one name", () => {
    const files = { 'fault.js': FAULT, 'sub.js': pixl("__name: 'Fault', __parent: require('./fault')") };
    const [{ warnings, differences }] = reportOf(files, 'sub.js');
    expect(placed(warnings)[0]).to.equal('shared-default fault.js:8');
    expect(differences.find(({ code }) => code === 'accessor'))
      .to.include({ location: 'fault.js:7' })
      .and.have.property('message')
      .that.matches(/^In Fault: .* at /);
  });

  it('finds the keys of a spec in a variable, and tells a static from a member', () => {
    const spec = 'const spec = {\n__static: { get size() { return 1; } },\nsize: 5,\n__parent: Error };';
    const [{ differences }] = reportOf(
      { 'm.js': `${spec}\nmodule.exports = require('pixl-class').create(spec);` },
      'm.js',
    );
    expect(differences.map(({ code, location }) => `${code} ${location}`)).to.have.members([
      'accessor m.js:2',
      'error-parent m.js:4',
    ]);
  });

  it("has no difference for Node's emitter as a mixin", () => {
    const files = {
      'a.js': "module.exports = require('pixl-class').create({ __mixins: [require('events')] });",
      'b.js':
        "module.exports = require('compose-class')({ constructor: function () {}, mixins: [require('events').prototype] });",
    };
    expect(reportOf(files, '.').map(({ differences }) => differences)).to.eql([[], []]);
  });

  it('sees a static that the parent is given later', () => {
    const files = {
      'base.js': pixl(),
      'sub.js': `${pixl("__parent: require('./base')")} require('./base').limit = 1;`,
    };
    expect(placed(reportOf(files, 'sub.js')[0].differences)).to.eql(['inherited-statics sub.js:1']);
  });

  it('lets no difference fail --check or __strict', () => {
    const { status, stdout } = inspect({ 'a.js': pixl('__strict: true, get at() {}') }, '--check', 'a.js');
    expect(status).to.equal(0);
    expect(stdout).to.include('2 differences');
  });

  it('has differences only for a class that is made through an original', () => {
    const files = {
      'all.mjs': `import pixl from 'pixl-class'; import compose from 'compose-class';
        import own from 'classwright'; import ownCompose from 'classwright/compose-class';
        export const [a, b, c, d] = [pixl.create, compose, own.create, ownCompose].map((make) => make({ get at() {} }));`,
    };
    expect(reportOf(files, 'all.mjs').map(({ builder, differences }) => [builder, differences.length])).to.eql([
      ['pixl-class', 1],
      ['compose-class', 2],
      ['classwright', 0],
      ['classwright', 0],
    ]);
  });

  it('names the parts of a combined member', () => {
    const files = {
      'base.js': pixl('start() {}'),
      'a.js': pixl("__parent: require('./base'), __combine: { start: 'each' }, start() {}"),
    };
    expect(reportOf(files, 'a.js')[0].members).to.eql([
      { name: 'start', kind: 'method', from: 'a.js', hides: [], combines: ['base.js', 'a.js'] },
    ]);
  });

  it('runs no getter', () => {
    const getter = "get at() { console.error('read'); }";
    const files = { 'mixin.js': pixl(getter), 'a.js': pixl(`__mixins: [require('./mixin')], __static: { ${getter} }`) };
    expect(inspect(files, 'a.js')).to.include({ status: 0, stderr: '' });
  });
});

describe('classwright inspect, on class-plus', () => {
  const SHOP = {
    'node_modules/class-plus/index.js': readFileSync(require.resolve('class-plus')),
    'component.js': pixl("__name: 'Component', log() {}, get up() {}"),
    'scale.js': 'module.exports = class Scale { weigh() {} log() {} };',
    'basket.js':
      "module.exports = require('class-plus')({ __events: true, __mixins: [require('./scale')],\nfruit: [] }, class Basket { open() {} });",
    'shop.mjs': `import Class from 'class-plus'; import Basket from './basket.js'; import Component from './component.js';
      export default Class({ __hooks: true, __mixins: [Basket] }, class Shop extends Component { open() {} });`,
  };

  it('shows mixins as mixins, and leaves out the emitter', () => {
    const [{ builder, location, mixins, members, ancestry }] = reportOf(SHOP, 'shop.mjs');
    expect([builder, location, mixins]).to.eql(['class-plus', 'shop.mjs:2', ['Basket']]);
    expect(ancestry.ancestors[1].ancestors[0]).to.include({ name: 'Scale', role: '__mixins', location: 'scale.js:1' });
    expect(members.map(({ name, from, hides }) => [`${from}.${name}`, ...hides].join(' over '))).to.have.members([
      'Shop.open over Basket',
      'Basket.fruit',
      'Scale.weigh',
      'Component.log over Scale',
      'Component.__name',
      'Component.up',
      ...['registerHook', 'removeHook', 'fireHook'].map((name) => `class-plus (__hooks).${name}`),
    ]);
  });

  it("gives a cure that applies, and no differences but a pixl-class parent's", () => {
    const [{ warnings, differences }] = reportOf(SHOP, 'shop.mjs');
    expect(warnings).to.eql([
      {
        code: 'shared-default',
        message: 'fruit of Basket is shared by all instances. Set it in the constructor.',
        location: 'basket.js:2',
      },
    ]);
    expect(placed(differences)).to.eql(['accessor component.js:1']);
  });

  it('takes an empty list of mixins for no shared default', () => {
    const files = { ...SHOP, 'a.js': "module.exports = require('class-plus')({ __mixins: [] }, class A {});" };
    expect(reportOf(files, 'a.js')[0]).to.deep.include({ members: [], warnings: [] });
  });
});
