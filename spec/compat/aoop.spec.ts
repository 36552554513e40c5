import { expect } from 'chai';
import { Interface, Mixin, Property, Utils } from 'classwright/aoop';
import { fails } from '../support/refuses';

describe('aoop Mixin', () => {
  function Pen() {
    throw new Error('ran');
  }
  Pen.prototype.mark = () => 'ink';
  class Pencil {
    mark() {
      return 'lead';
    }
    sharpen() {}
    __grade() {}
  }
  class Brush extends class {
    rinse() {}
  } {
    mark() {
      return 'paint';
    }
  }

  it('takes the methods of any number of classes, the leftmost first, with or without new', () => {
    expect(new new Mixin(Pen, Pencil, Brush)())
      .to.respondTo('sharpen')
      .and.respondTo('rinse')
      .and.respondTo('__grade')
      .and.not.respondTo('on');
    expect([new new Mixin(Pen, Pencil, Brush)().mark(), new (class extends Mixin(Brush, Pen) {})().mark()]).to.eql([
      'ink',
      'paint',
    ]);
  });

  it('calls onMixin with the first two classes and the arguments of new', () => {
    class Nib {
      onMixin(...given) {
        this.given = given;
      }
    }
    expect(new (Mixin(Pencil, Nib))('fine', 2).given).to.eql([Pencil, Nib, 'fine', 2]);
    expect(new (class extends Mixin(Nib, Pen, Brush) {})('broad').given).to.eql([Nib, Pen, 'broad']);
  });

  it('needs classes', () => {
    fails(() => Mixin(Pen, 'Pencil'), 'MIXIN', 'argument 2 is "Pencil"');
    fails(() => Mixin(), 'MIXIN', 'argument 1');
  });
});

describe('aoop Interface', () => {
  const methods = { ring: () => 'default', mute() {} };
  const Ringing = new Interface(methods);

  it('throws an InterfaceError at construction, naming what is missing', () => {
    function Gong() {
      Ringing.call(this);
    }
    Utils.extend(Gong, Ringing);
    expect(fails(() => new Gong(), 'INTERFACE', 'Gong', 'ring, mute').name).to.equal('InterfaceError');
    fails(
      () =>
        new (class Bell extends Ringing {
          ring() {}
        })('loud'),
      'INTERFACE',
      'Bell: its interface needs mute.',
    );
    Utils.copyAsProto(Gong, { ring: () => 'bong', mute() {} });
    expect(new Gong().ring()).to.equal('bong');
  });

  it('lends its defaults when forced or constrained, and keeps what is there', () => {
    class Bell extends Ringing {
      constructor() {
        super(true);
      }
      mute() {
        return 'own';
      }
    }
    expect([
      new Bell().ring(),
      new Bell().mute(),
      new Ringing(true).ring(),
      new (Interface(methods, true))().ring(),
    ]).to.eql(['default', 'own', 'default', 'default']);
  });

  it('has its defaults on its prototype when constrained, where super finds them', () => {
    class Bell extends Interface(methods, true) {
      ring() {
        return `${super.ring()} twice`;
      }
    }
    expect([new Bell().ring(), Reflect.ownKeys(new Bell()), Ringing.prototype.ring]).to.eql([
      'default twice',
      [],
      undefined,
    ]);
  });

  it('checks or completes a single object', () => {
    const alarm = { ring: () => 'beep' };
    expect(() => Ringing.call(alarm)).to.throw(Interface.Error, 'mute');
    Interface(methods, true).call(alarm);
    expect([alarm.ring(), alarm.mute]).to.eql(['beep', methods.mute]);
  });

  it('needs methods', () => fails(() => new Interface(), 'INTERFACE', 'an object of methods'));
});

describe('aoop Property', () => {
  let host;
  const dial = (settings = {}) => new Property((host = {}), { name: 'dial', value: 1, ...settings });
  const afterWriting = (value) => Object.assign(host, { dial: value }).dial;

  it('reads and writes on the host, and keeps a falsy initial value', () => {
    for (const value of [0, '', false, null]) {
      dial({ value });
      expect([{ ...host }, afterWriting(2)]).to.eql([{ dial: value }, 2]);
    }
  });

  it('has settings that read when bare, and chain when given a value', () => {
    const property = dial();
    const read = () =>
      ['enumerable', 'writable', 'configurable', 'readonly', 'accessor', 'type'].map((key) => property[key]());
    expect(read()).to.eql([true, true, true, false, 'public', 'any']);
    expect(property.enumerable(false).writable(false).configurable(false).type('string').readonly(true)).to.equal(
      property,
    );
    expect([read(), Object.keys(host)]).to.eql([[false, false, false, true, 'public', 'string'], []]);
  });

  it('ignores a write until it is writable again', () => {
    const property = dial({ writable: false });
    expect([afterWriting(2), property.writable(true) && afterWriting(3)]).to.eql([1, 3]);
  });

  it('keeps its descriptors while readonly or not configurable', () => {
    const property = dial({ readonly: true });
    expect([
      property.writable(true).enumerable(false).enumerable(),
      afterWriting(2),
      property.readonly(false) && afterWriting(3),
    ]).to.eql([true, 1, 3]);
    expect([
      property.configurable(false).writable(false).writable(),
      property.configurable(true).writable(false).writable(),
    ]).to.eql([true, false]);
  });

  it('changes nothing between lock and unlock', () => {
    const property = dial()
      .lock()
      .getter((value) => -value)
      .enumerable(false);
    Property.setValue(property, 4);
    expect([afterWriting(2), property.enumerable(), property.unlock() && afterWriting(3)]).to.eql([1, true, 3]);
  });

  it('keeps its descriptors for good after lockConfiguration', () => {
    const property = dial()
      .lockConfiguration()
      .unlock()
      .configurable(true)
      .writable(false)
      .accessor('private')
      .type('string');
    expect([property.configurable(), afterWriting(2), Reflect.deleteProperty(host, 'dial')]).to.eql([
      false,
      '2',
      false,
    ]);
  });

  it('coerces, then runs the setter and the getter', () => {
    const property = dial({ type: 'number' })
      .setter((next, previous) => next + previous)
      .getter((value) => `${value}°`);
    expect([afterWriting('2'), property.getter(null).type((value) => value.length) && afterWriting('four')]).to.eql([
      '3°',
      7,
    ]);
  });

  it('when private, is reached only by getValue and setValue, under the same rules', () => {
    const property = dial({ accessor: 'private', type: 'string' });
    expect([afterWriting(2), Object.keys(host), Property.getValue(property)]).to.eql([undefined, [], '1']);
    Property.setValue(property, 3);
    Property.setValue(property.writable(false), 4);
    expect(Property.getValue(property)).to.equal('3');
  });

  it('has a name, and a value that follows the same rules', () => {
    const property = dial({ type: 'number' });
    property.value = '4';
    property.lock().value = 5;
    expect([property.name, property.value, host.dial]).to.eql(['dial', 4, 4]);
  });

  it('may be given by its name alone', () => {
    const name = Symbol('dial');
    new Property((host = {}), 'dial');
    expect([{ ...host }, afterWriting(2), new Property(host, name).name]).to.eql([{ dial: undefined }, 2, name]);
  });

  it('passes its first value through the setter, even when it is readonly', () => {
    const setter = (next, previous) => [next, previous];
    expect([dial({ setter, readonly: true }).value, dial({ setter, value: undefined }).value]).to.eql([
      [1, undefined],
      undefined,
    ]);
  });

  it('refuses bad settings', () => {
    expect(() => dial({ getter: 1 }))
      .to.throw(Property.Error)
      .and.not.instanceOf(Interface.Error);
    fails(() => new Property(null, { name: 'dial' }), 'PROPERTY', 'the reference is null');
    fails(() => new Property({}), 'PROPERTY', 'name is undefined');
    fails(() => new Property(Object.freeze({}), { name: 'dial' }), 'PROPERTY', 'frozen');
    fails(() => dial({ accessor: 'protected' }), 'PROPERTY', 'Property dial: accessor is "protected"');
    fails(() => dial({ type: 'integer' }), 'PROPERTY', '"integer"');
    for (const key of ['getter', 'setter', 'type']) fails(() => dial()[key](() => {}), 'PROPERTY', key, 'exactly');
    fails(() => Property.getValue({}), 'ARGUMENT', 'a Property');
  });
});

describe('aoop Utils', () => {
  class Cup {
    fill() {
      return 'full';
    }
  }

  it('copy members without linking, or link without copying', () => {
    const [Mug, Jug] = [function () {}, function () {}];
    Jug.prototype.pour = () => {};
    expect([Utils.copyProto(Mug, Cup), Utils.extend(Jug, Cup)]).to.eql([Mug, Jug]);
    expect([new Mug().fill(), new Mug() instanceof Cup, new Mug().constructor]).to.eql(['full', false, Mug]);
    expect(new Jug()).to.be.instanceOf(Cup).and.respondTo('pour');
  });

  it('extend a class that has a parent, or was extended, and take nothing from it', () => {
    class Tankard extends Cup {
      clink() {
        return 'own';
      }
    }
    const withMethods = (methods) => Utils.copyAsProto(function () {}, methods);
    Utils.extend(Tankard, withMethods({ lid: () => 'first', hinge: () => 'first', clink: () => 'first' }));
    Utils.extend(Tankard, withMethods({ lid: () => 'second' }));
    const tankard = new Tankard();
    expect([tankard.fill(), tankard.clink(), tankard.lid(), tankard.hinge()]).to.eql([
      'full',
      'own',
      'second',
      'first',
    ]);
    expect([tankard instanceof Cup, tankard.constructor, new Cup().lid]).to.eql([true, Tankard, undefined]);
  });

  it('extend by an ancestor, by the class itself or by its subclass without a cycle', () => {
    class Flute extends Cup {}
    class Tall extends Flute {
      tip() {}
    }
    for (const parent of [Cup, Flute]) Utils.extend(Flute, parent);
    expect(Object.getPrototypeOf(Flute.prototype)).to.equal(Cup.prototype);
    expect(new (Utils.extend(Flute, Tall))()).to.respondTo('tip');
  });

  it('take a prototype in place of a class', () => {
    for (const tool of [Utils.copyProto, Utils.copyAsProto, Utils.extend]) {
      function Mug() {}
      Mug.prototype = {};
      tool(Mug.prototype, Cup.prototype);
      expect(new Mug().fill()).to.equal('full');
    }
    expect(Utils.getProto(Cup.prototype)).to.equal(Cup.prototype);
  });

  it('tell prototypes and classes', () => {
    expect([Utils.getProto(Cup), Utils.getProto(new Cup())]).to.have.ordered.members([Cup.prototype, Cup.prototype]);
    expect([Cup, function () {}, { classify() {} }.classify, null].map(Utils.isClass)).to.eql([
      true,
      false,
      false,
      false,
    ]);
  });

  it('refuse what is no class', () => {
    for (const action of [() => Utils.extend(Cup, {}), () => Utils.getProto(1), () => Utils.copyAsProto(Cup, 1)]) {
      fails(action, 'ARGUMENT', 'Utils: ');
    }
  });
});
