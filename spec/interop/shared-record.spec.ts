// The fields that released copies of the package read in the record of a class that we made. Through 1.x they keep their
// names and meanings. The same specs run on release 1.1.0, which shows that they describe its record.
import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { withRelease } from '../support/releases';

const mark = (name) => Symbol.for(`classwright.${name}`);
const recordOf = (Type) => Type.prototype[mark('lineage')];
const keysOf = (map) => [...map.keys()];

/** Release 1.1.0 copies some parts by spreading them, which leaves out an inherited or a hidden field. */
const spread = (part) => ({ ...part });

function describeRecord({ create, functional }) {
  const [construct, start, tidy, decorator] = [function () {}, function () {}, () => {}, (_name, method) => method];

  class Native {}
  const Inner = { lent() {} };
  const Mixin = create({ mixins: [Inner], decorators: [decorator], statics: { shared: 1 }, __construct: start });
  const [Fallback, Interface, Tidy] = [{ gap: 1 }, { run() {} }, functional(tidy)];
  const Made = create({
    __name: 'Made',
    __parent: Native,
    __super: (...args) => args.reverse(),
    __construct: construct,
    mixins: [Mixin, Tidy],
    __mixins: [Fallback],
    __implements: [Interface],
    __abstract: ['later'],
    __combine: { run: 'each' },
    __promisify: { run: ['result'] },
    __properties: {
      plain: { value: 2 },
      guarded: { factory: (first) => first, type: 'string', enumerable: false },
    },
    decorators: [decorator],
    statics: { own: 1 },
    run() {},
  });
  const { lineage } = recordOf(Made);

  // Its constructor is inherited from beneath the class factory.
  const body = function () {};
  const Factory = (Base) => class extends Base {};
  const Lower = create({ __parent: Set, __super: (item) => [[item]], __construct: body });
  const Upper = create({
    __parent: Lower,
    __super: (count) => [count + 1],
    __properties: { shelves: { value: 3 } },
    mixins: [Factory],
  });
  const Applied = Object.getPrototypeOf(Upper);
  const FactoryBase = Object.getPrototypeOf(Applied.prototype).constructor;

  it('hangs on the prototype, beside the other marks', () => {
    expect(Object.hasOwn(Made.prototype, mark('lineage'))).to.equal(true);
    expect([...Applied.prototype[mark('factories')]]).to.eql([[Factory, FactoryBase.prototype]]);
    expect([Tidy[mark('functional')], Made.prototype.emit[mark('emitter')]]).to.eql([tidy, true]);
  });

  it('has what the class passes on', () => {
    expect(lineage).to.include({
      made: Made,
      base: Native,
      prototype: Made.prototype,
      id: Made.prototype,
      depth: 1,
      factories: 0,
    });
    expect(lineage.standIn.prototype).to.equal(Made.prototype);
    expect([lineage.abstract, [...lineage.rules], keysOf(lineage.properties)]).to.eql([
      ['later'],
      [['run', 'each']],
      ['plain', 'guarded'],
    ]);
    expect(lineage.combined.get('run')).to.have.members([Made.prototype]);
    expect(recordOf(FactoryBase).lineage).to.include({ blueprint: undefined, hasWork: true, depth: 2, factories: 1 });
  });

  it('has each layer', () => {
    const layer = (id, { layers } = lineage) => spread(layers.get(id));
    const own = layer(Made.prototype);
    expect(own).to.include({ kind: 'spec', id: Made.prototype, role: 'ancestor', holder: Made.prototype, construct });
    expect([own.propertyKeys, own.superArguments([1, 2])]).to.eql([
      ['plain', 'guarded'],
      [2, 1],
    ]);
    expect(layer(Native.prototype)).to.include({ kind: 'holder', role: 'ancestor', holder: Native.prototype });
    expect(layer(Native.prototype).top).to.include({ type: Native, kind: 'native' });
    expect(layer(Applied.prototype, recordOf(Upper).lineage).top).to.include({ type: Applied, kind: 'factory' });
    expect(layer(Factory, recordOf(Upper).lineage)).to.include({ kind: 'factory', role: 'ancestor' });
    expect(layer(Inner)).to.include({ kind: 'holder', role: 'mixin' });
    expect(layer(Fallback)).to.include({ role: 'filler' }).and.have.property('weakness').above(0);
    expect(layer(Interface)).to.include({ role: 'interface' });
    expect(layer(start)).to.include({ kind: 'initialiser', role: 'mixin', form: 'method' });
    expect(layer(tidy)).to.include({ kind: 'initialiser', form: 'functional' });
    expect(layer(Native, recordOf(create({ mixins: [Native] })).lineage)).to.include({
      kind: 'initialiser',
      form: 'class',
    });
    expect(layer(EventEmitter.prototype, recordOf(create({ __events: EventEmitter })).lineage)).to.include({
      role: 'emitter',
    });
  });

  it('says which layer wrote each copied member, static and property', () => {
    const copied = spread(lineage.copied.get('lent'));
    expect(copied).to.include({ from: Inner, isDecorated: true });
    expect(copied.item.value).to.equal(Inner.lent);
    expect(spread(lineage.statics.get('shared')))
      .to.include({ from: Mixin.prototype })
      .and.nested.include({ 'item.value': 1 });
    expect(spread(lineage.properties.get('plain'))).to.include({ from: Made.prototype });
  });

  it('has each property, with its guard and its step', () => {
    const [plain, guarded] = ['plain', 'guarded'].map((key) => lineage.properties.get(key).item);
    expect(plain).to.include({ value: 2, guard: undefined });
    expect(guarded.guard).to.include({ enumerable: false });

    const self = {};
    for (const { step } of [plain, guarded]) step(self, [1]);
    expect([self.plain, self.guarded, plain.step.value]).to.eql([2, '1', 2]);
    expect(recordOf(Made).steps.get('plain')).to.equal(plain.step);
  });

  it('has the parsed spec', () => {
    const parsed = spread(lineage.blueprint);
    expect(parsed).to.include({ name: 'Made', parent: Native, parentUndefined: false, construct, events: true });
    expect([parsed.decorators, parsed.abstract, [...parsed.promisify]]).to.eql([
      [decorator],
      ['later'],
      [['run', ['result']]],
    ]);
    expect([parsed.members, parsed.statics, parsed.properties].map(keysOf)).to.eql([
      ['__name', 'run'],
      ['own'],
      ['plain', 'guarded'],
    ]);
    expect(() => parsed.fail('ABSTRACT', 'why'))
      .to.throw('Made')
      .with.property('code', 'ERR_CLASS_ABSTRACT');

    const mixinSpec = { __abstract: ['later'] };
    const { holder } = recordOf(create({ mixins: [mixinSpec] })).lineage.layers.get(mixinSpec);
    expect(spread(holder[mark('lineage')].lineage.blueprint)).to.include({ mixinSpec });
  });

  it('has each mixin of the spec, in its parts', () => {
    const { mixins, fillers } = lineage.blueprint;
    expect(mixins[0]).to.include({ source: Mixin, label: 'mixins[0]', holder: Mixin.prototype });
    expect(fillers[0]).to.include({ source: Fallback, label: '__mixins[0]', holder: Fallback });
    expect(mixins[0].parts[0].kind).to.equal('copy');
    expect(mixins[0].parts[0].members.get('lent')).to.include({ from: Inner, lender: Mixin.prototype });
    expect(recordOf(Upper).lineage.blueprint.mixins[0].parts[0]).to.include({ kind: 'factory', applied: Applied });
  });

  it('has the plan of what runs beneath each class factory', () => {
    const [phase, self] = [recordOf(Upper).plan.inner[1], {}];
    phase.setUp(self, []);
    expect([phase.body, phase.toBase([5]), self]).to.eql([body, [[5]], { shelves: 3 }]);
  });

  it('has the fields of release 1.0.0', () => {
    const [record, self] = [recordOf(Upper), {}];
    expect(record).to.include({ made: Upper, base: Applied, native: Set, body, depth: 3, factories: 1 });
    expect(record).to.include({ finisher: recordOf(FactoryBase), beneath: recordOf(FactoryBase) });
    record.prepare(self, []);
    expect([self, record.toBase([5]), recordOf(Made).abstract]).to.eql([{ shelves: 3 }, [6], ['later']]);

    const { promisify, properties, mixins } = recordOf(Made).blueprint;
    expect([promisify, properties.get('plain')]).to.eql([['run'], recordOf(Made).steps.get('plain')]);
    expect(keysOf(mixins[0].layers[0])).to.include('lent');
  });

  it("has an instance's listeners in a registry", () => {
    const [made, listener] = [new (create({}))(), () => {}];
    const registry = made.setMaxListeners(4).on('ring', listener)[mark('listeners')];
    expect(registry).to.include({ owner: made, _eventsCount: 1 });
    expect(registry._events.ring).to.include({ fn: listener, context: made });
    expect([made[mark('limit')], registry.has('ring'), registry.read('ring')]).to.eql([4, true, [listener]]);
    registry.write('knock', [listener]);
    expect([registry.add('knock', listener, false), registry.names()]).to.eql([2, ['ring', 'knock']]);
    expect(registry.handOver()).to.equal(registry.table).and.include({ ring: listener });
  });
}

describe('the record that copies share', () => {
  describeRecord(Class);

  it('has empty maps and lists that nothing can be added to, since all classes share them', () => {
    const { copied, blueprint } = recordOf(Class.create({})).lineage;
    expect(() => copied.set('run', {})).to.throw(TypeError);
    expect(() => blueprint.mixins.push({})).to.throw(TypeError);
    expect([copied.size, blueprint.mixins.length]).to.eql([0, 0]);
  });
});
withRelease('1.1.0', (Released) => describe('the record of release 1.1.0', () => describeRecord(Released)));
