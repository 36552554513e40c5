import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { inspect, pixl, placed, sharedRun } from './command';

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
  const GETTER = "get at() { console.error('read'); }";
  const NAMED = {
    'fault.js': FAULT,
    'windows.js': `\ufeff${FAULT.replaceAll('\n', '\r\n')}`,
    'main.js':
      "exports.Made = require('pixl-class').create(require('./spec'));\n\nexports.Native = class {\n  constructor() {}\n};",
    'sub.js': pixl("__name: 'Fault', __parent: require('./fault')"),
    'variable.js': `const spec = {\n__static: { get size() { return 1; } },\nsize: 5,\n__parent: Error };
      module.exports = require('pixl-class').create(spec);`,
    'emitter-1.js': pixl("__mixins: [require('events')]"),
    'emitter-2.js':
      "module.exports = require('compose-class')({ constructor: function () {}, mixins: [require('events').prototype] });",
    'late.js': `${pixl("__parent: require('./empty')")} require('./empty').limit = 1;`,
    'all.mjs': `import pixl from 'pixl-class'; import compose from 'compose-class';
      import own from 'classwright'; import ownCompose from 'classwright/compose-class';
      export const [a, b, c, d] = [pixl.create, compose, own.create, ownCompose].map((make) => make({ get at() {} }));`,
    'combined.js': pixl("__parent: require('./base'), __combine: { start: 'each' }, start() {}"),
    'getter.js': pixl(`__mixins: [require('./mixin')], __static: { ${GETTER} }`),
    'getter-2.js': `require('classwright').create({ __parent: Error, __promisify: true, constructor() {}, ${GETTER}, mixins: [{ ${GETTER} }] });`,
    'factories.js': `const Timed = (Base) => class extends Base { time() {} };
      module.exports = require('classwright').create({ __name: 'Host',
        mixins: [(Base) => class extends Base { a() {} }, Timed, (Base) => class Logged extends Base { log() {} }] });`,
  };
  const run = sharedRun(
    {
      ...NAMED,
      'spec.js': 'module.exports = {\n  get at() {},\n  items: [],\n};',
      'empty.js': pixl(),
      'base.js': pixl('start() {}'),
      'mixin.js': pixl(GETTER),
    },
    ...Object.keys(NAMED),
  );
  const reportsOn = (file) => run().reportsOn(file);

  it('gives each the line of its key', () => {
    const [{ location, builder, warnings, differences }] = reportsOn('fault.js');
    expect([location, builder]).to.eql(['fault.js:2', 'pixl-class']);
    expect(placed(warnings)).to.eql([
      'shared-default fault.js:8',
      'likely-typo fault.js:9',
      'unknown-method fault.js:10',
    ]);
    expect(placed(differences)).to.eql(['new-directive fault.js:6', 'accessor fault.js:7', 'error-parent fault.js:4']);
  });

  it('counts lines alike in a file from Windows', () => {
    expect(placed(reportsOn('windows.js')[0].warnings)[0]).to.equal('shared-default windows.js:8');
  });

  it('finds the functions of a spec that is written elsewhere, and a native class', () => {
    const [made, native] = reportsOn('main.js');
    expect([...placed(made.differences), ...placed(made.warnings)]).to.eql([
      'accessor spec.js:2',
      'shared-default main.js:1',
    ]);
    expect(native.location).to.equal('main.js:3');
  });

  it("gives a subclass its ancestors', at their places, though two have one name", () => {
    const [{ warnings, differences }] = reportsOn('sub.js');
    expect(placed(warnings)[0]).to.equal('shared-default fault.js:8');
    expect(differences.find(({ code }) => code === 'accessor'))
      .to.include({ location: 'fault.js:7' })
      .and.have.property('message')
      .that.matches(/^In Fault: .* at /);
  });

  it('finds the keys of a spec in a variable, and tells a static from a member', () => {
    expect(placed(reportsOn('variable.js')[0].differences)).to.have.members([
      'accessor variable.js:2',
      'error-parent variable.js:4',
    ]);
  });

  it("has no difference for Node's emitter as a mixin", () => {
    expect(reportsOn('emitter-').map(({ differences }) => differences)).to.eql([[], []]);
  });

  it('sees a static that the parent is given later', () => {
    expect(placed(reportsOn('late.js')[0].differences)).to.eql(['inherited-statics late.js:1']);
  });

  it('lets no difference fail --check or __strict', () => {
    const { status, stdout } = inspect({ 'a.js': pixl('__strict: true, get at() {}') }, '--check', 'a.js');
    expect(status).to.equal(0);
    expect(stdout).to.include('2 differences');
  });

  it('has differences only for a class that is made through an original', () => {
    expect(reportsOn('all.mjs').map(({ builder, differences }) => [builder, differences.length])).to.eql([
      ['pixl-class', 1],
      ['compose-class', 2],
      ['classwright', 0],
      ['classwright', 0],
    ]);
  });

  it('names the parts of a combined member', () => {
    expect(reportsOn('combined.js')[0].members).to.eql([
      { name: 'start', kind: 'method', from: 'combined.js', hides: [], combines: ['base.js', 'combined.js'] },
    ]);
  });

  it('gives a class factory one name, as a mixin and as the origin of its members', () => {
    const [{ mixins, members }] = reportsOn('factories.js');
    const origins = ['a', 'time', 'log'].map((key) => members.find(({ name }) => name === key).from);
    expect(mixins).to.eql(['factories.js', 'Timed', 'Logged']).and.eql(origins);
  });

  it('runs no getter', () => {
    expect(reportsOn('getter')).to.have.length(2);
    expect(run()).to.include({ status: 0, stderr: '' });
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
    'a.js': "module.exports = require('class-plus')({ __mixins: [] }, class A {});",
  };
  const run = sharedRun(SHOP, 'shop.mjs', 'a.js');

  it('shows mixins as mixins, and leaves out the emitter', () => {
    expect(run().status, run().stderr).to.equal(0);
    const [{ builder, location, mixins, members, ancestry }] = run().reportsOn('shop.mjs');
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
    const [{ warnings, differences }] = run().reportsOn('shop.mjs');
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
    expect(run().reportsOn('a.js')[0]).to.deep.include({ members: [], warnings: [] });
  });
});
