import { expect } from 'chai';
import Class from 'classwright';
import { build, enumerated } from '../support/instance';
import { refuses } from '../support/refuses';

describe('reading a spec', () => {
  it('takes a falsy spec as empty and a falsy directive as absent', () => {
    for (const empty of [undefined, null, false, 0, '']) {
      expect(build(empty).on).to.be.a('function');
      const made = build({
        __parent: empty,
        __construct: empty,
        __mixins: empty,
        __static: empty,
        __promisify: empty,
        __super: empty,
        __strict: false,
      });
      expect(enumerated(made).filter((key) => key.startsWith('__'))).to.eql([]);
    }
  });

  it('keeps unknown __ keys, and a null under an ordinary name, as members', () => {
    expect(
      Class.create({ __name: 'Mill', __version: 2, mixins: null, statics: null, decorators: null }).prototype,
    ).to.own.include({ __name: 'Mill', __version: 2, mixins: null, statics: null, decorators: null });
  });

  it('leaves no directive on the prototype', () => {
    const Made = Class.create({
      __parent: Map,
      __construct() {},
      __super: () => [],
      __mixins: [],
      mixins: [],
      decorators: [],
      __static: {},
      statics: {},
      __events: false,
      __promisify: [],
      __properties: {},
      __implements: [],
      __abstract: [],
      __strict: true,
    });
    expect(Object.getOwnPropertyNames(Made.prototype)).to.eql(['constructor']);
  });

  it('names the class by __name, else by its constructor', () => {
    const names = [
      { __name: 'Wind mill', __construct: function Mill() {} },
      { __construct: function Mill() {} },
      { __construct() {} },
      { __name: 7 },
      {},
    ];
    expect(names.map((spec) => Class.create(spec).name)).to.eql(['Wind mill', 'Mill', '', '', '']);
  });

  it('copies accessors, symbols and hidden members without running a getter', () => {
    const tag = Symbol('tag');
    const spec = {
      [tag]: 1,
      get trap() {
        throw new Error('ran');
      },
      set grain(kilos) {
        this.kilos = kilos;
      },
    };
    const mill = build(Object.defineProperty(spec, 'hidden', { value: 3 }));
    mill.grain = 2;
    mill.hidden += 1;
    expect([mill[tag], mill.kilos, mill.hidden]).to.eql([1, 2, 4]);
    expect(enumerated(Object.getPrototypeOf(mill))).to.include.members(['trap', 'grain', 'hidden']);
  });

  it('reads what a spec inherits from another object, and a spec with no prototype', () => {
    const shared = { sails: 4, stones: 1, __static: { kind: 'post' } };
    const Mill = Class.create(Object.assign(Object.create(shared), { stones: 2 }));
    expect([Mill.prototype.sails, Mill.prototype.stones, Mill.kind]).to.eql([4, 2, 'post']);
    expect(build(Object.assign(Object.create(null), { sails: 6 })).sails).to.equal(6);
  });

  it('changes no spec, and takes a frozen one twice', () => {
    const spec = Object.freeze({
      __parent: Class.create(),
      __mixins: Object.freeze([{ a: 1 }]),
      __promisify: true,
      __construct: function () {
        this.ok = 1;
      },
      run() {},
    });
    const [First, Second] = [Class.create(spec), Class.create(spec)];
    First.prototype.a = 2;
    expect([new First().ok, new Second().ok, new Second().a, new First() instanceof Second]).to.eql([1, 1, 1, false]);
    expect(Object.getOwnPropertyDescriptor(First.prototype, 'run')).to.include({
      enumerable: true,
      writable: true,
      configurable: true,
    });
  });

  it('lets an override, and an accessor, be deleted or redefined later', () => {
    const { prototype } = Class.create({
      __events: false,
      toString() {},
      get sails() {
        return 4;
      },
    });
    expect([delete prototype.toString, delete prototype.sails, Object.keys(prototype)]).to.eql([true, true, []]);
  });

  const MISTAKES = [
    [{ __parent: 'Base' }, 'PARENT', '__parent is "Base"', 'circular import'],
    [{ __parent: {} }, 'PARENT', '__parent is an object'],
    [{ __parent: () => {} }, 'PARENT', '__parent is function'],
    [{ __parent: function* grind() {} }, 'PARENT', 'function grind'],
    [{ __construct: 4 }, 'CONSTRUCTOR', '__construct is 4', 'Give a function'],
    [{ constructor: () => {} }, 'CONSTRUCTOR', 'constructor is', 'arrow'],
    [{ async __construct() {} }, 'CONSTRUCTOR', 'async'],
    [{ __construct() {}, constructor() {} }, 'CONSTRUCTOR', '__construct and constructor', 'Keep one'],
    [{ __parent: Map, __construct: class {} }, 'CONSTRUCTOR', '__parent'],
    [{ __super: [] }, 'SUPER', '__super is an array', 'a function'],
    [{ __super: () => [] }, 'SUPER', 'Parent.call(this)'],
    [{ mixins: {} }, 'MIXIN', 'mixins is an object', 'an array'],
    [{ __mixins: [{}, undefined] }, 'MIXIN', '__mixins[1] is undefined', 'circular import'],
    [{ mixins: new Array(1) }, 'MIXIN', 'mixins[0] is undefined'],
    [{ mixins: [[{}]] }, 'MIXIN', 'mixins[0] is an array'],
    [{ __mixins: [(Base) => Base] }, 'MIXIN', '__mixins[0]', 'go in mixins'],
    [{ __mixins: [Class.functional(() => {})] }, 'MIXIN', 'go in mixins'],
    [{ mixins: [{ constructor: () => {} }] }, 'CONSTRUCTOR', 'mixins[0]: constructor'],
    [{ decorators: ['log'] }, 'DECORATOR', 'decorators[0] is "log"', '(name, method) => method'],
    [{ __static: 3 }, 'STATIC', '__static is 3', 'an object'],
    [{ statics: { prototype: {} } }, 'STATIC', 'statics has "prototype"'],
    [{ __events: 'yes' }, 'EVENTS', '__events is "yes"', 'a boolean'],
    [{ __events: Map }, 'EVENTS', 'function Map'],
    [{ __promisify: 'grind' }, 'PROMISIFY', '__promisify is "grind"', 'true or an array'],
    [{ __promisify: [Math.abs] }, 'PROMISIFY', '__promisify[0] is function abs', 'a method name'],
    [{ __implements: [null] }, 'INTERFACE', '__implements[0] is null'],
    [{ __abstract: [1] }, 'ABSTRACT', '__abstract[0] is 1', 'a method name'],
    [{ __strict: 'yes' }, 'STRICT', '__strict is "yes"', 'a boolean'],
  ];
  for (const [spec, topic, ...fragments] of MISTAKES) {
    it(`refuses with ${topic}: ${fragments[0]}`, () =>
      refuses({ __name: 'Mill', ...spec }, topic, 'Mill: ', ...fragments));
  }

  it('refuses a spec that is no object, and names an anonymous class as such', () => {
    for (const spec of ['Mill', 7, true, [], () => {}, Symbol('s')]) {
      refuses(spec, 'SPEC', 'Class.create: the spec is', 'Give an object');
    }
    expect(refuses({ __parent: 1 }, 'PARENT', 'Class (anonymous): ').name).to.equal('ClassError');
  });

  it('reports a directive whose getter throws, with the cause', () => {
    const cause = new Error('not yet');
    expect(
      refuses(
        {
          get __parent() {
            throw cause;
          },
        },
        'SPEC',
        'reading the spec threw: not yet',
      ).cause,
    ).to.equal(cause);
  });

  it('does not take other errors for a ClassError', () => {
    class Special extends Class.ClassError {}
    expect([new TypeError(), null, 'ClassError'].map((value) => value instanceof Class.ClassError)).to.eql([
      false,
      false,
      false,
    ]);
    expect([refuses(1, 'SPEC') instanceof Special, new Special('ERR_CLASS_SPEC', '') instanceof Special]).to.eql([
      false,
      true,
    ]);
  });
});
