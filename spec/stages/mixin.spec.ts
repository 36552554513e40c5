import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { build, enumerated } from '../support/instance';
import { refuses } from '../support/refuses';

describe('mixin', () => {
  it('ranks own, mixins from last, the parent, then __mixins from first', () => {
    const made = build({
      a: 'own',
      mixins: [
        { a: 'early', b: 'early', c: 'early' },
        { a: 'late', b: 'late' },
      ],
      __parent: Class.create({ c: 'parent', d: 'parent' }),
      __mixins: [
        { d: 'first', e: 'first' },
        { e: 'second', f: 'second' },
      ],
    });
    expect([...'abcdef'].map((key) => made[key])).to.eql(['own', 'late', 'early', 'parent', 'first', 'second']);
  });

  for (const key of ['mixins', '__mixins']) {
    it(`${key} take objects, instances and classes, with what they inherit`, () => {
      class Root {
        root() {
          return 'root';
        }
        who() {
          return 'root';
        }
      }
      class Leaf extends Root {
        who() {
          return 'leaf';
        }
        get size() {
          return this.root().length;
        }
        toString() {
          return 'a leaf';
        }
      }
      for (const mixin of [
        Leaf,
        new Leaf(),
        Leaf.prototype,
        Object.create(Leaf.prototype),
        Class.create({ __parent: Leaf }),
      ]) {
        const made = build({ [key]: [mixin] });
        expect([made.who(), made.size, `${made}`, made instanceof Root]).to.eql(['leaf', 4, 'a leaf', false]);
        expect(enumerated(made)).to.include.members(['root', 'who', 'size']).and.not.include('constructor');
      }
    });

    it(`${key} refuse a class with #private or built-in state`, () => {
      class Safe {
        #code = 1;
        code() {
          return this.#code;
        }
      }
      refuses({ [key]: [Safe] }, 'MIXIN', `${key}[0]`, 'Safe has #private', 'class factory');
      refuses({ [key]: [class extends Safe {}] }, 'MIXIN', 'Safe');
      refuses({ [key]: [Map] }, 'MIXIN', 'Map');
    });

    it(`${key} do not take a # in a string, comment or pattern for #private`, () => {
      class Paint {
        /* #one */ mix() {
          return ['#fff', `#${'a'}`, /#b/.source];
        }
      }
      expect(build({ [key]: [Paint] }).mix()).to.eql(['#fff', '#a', '#b']);
    });

    it(`${key} take a spec for the class that it makes`, () => {
      const Made = Class.create({ [key]: [{ mixins: [{ inner: 1 }], statics: { kind: 2 }, outer: 3 }] });
      expect([new Made().inner, Made.kind, new Made().outer, new Made().mixins]).to.eql([1, 2, 3, undefined]);
    });
  }

  it('__mixins run no constructor, and leave __ members behind', () => {
    const Part = Class.create({
      __version: 1,
      _kept: 2,
      mixins: [
        {
          constructor() {
            this.inner = 1;
          },
        },
      ],
      __construct() {
        this.ran = 1;
      },
    });
    const made = build({
      __mixins: [
        Part,
        class {
          field = 1;
        },
        {
          constructor() {
            this.ran = 1;
          },
        },
      ],
    });
    expect([Reflect.ownKeys(made), made.__version, made._kept]).to.eql([[], undefined, 2]);
  });

  it('__mixins fill a member that is undefined, but not one that is null', () => {
    const made = build({
      __parent: Class.create({ a: undefined, b: null }),
      __mixins: [{ a: 1, b: 1, c: undefined }, { c: 2 }],
    });
    expect([made.a, made.b, made.c]).to.eql([1, null, 2]);
  });

  it('__mixins take a subclass of Error, less Error itself, and EventEmitter', () => {
    expect(build({ __mixins: [Class.create({ __parent: Error, status: 418 })] }))
      .to.include({ status: 418 })
      .and.not.have.property('message');
    expect(build({ __mixins: [EventEmitter] }).on).to.equal(EventEmitter.prototype.on);
  });

  it('mixins bring __ members, but not the name', () => {
    expect(build({ mixins: [{ __name: 'Part', __version: 3 }] }))
      .to.include({ __version: 3 })
      .and.not.have.property('__name');
  });

  it('runs initialisers base first, in order, with no arguments, before any constructor', () => {
    const log = [];
    const noting = (name) => ({
      constructor(...args) {
        log.push(name + args.length);
      },
    });
    function Old(...args) {
      log.push(`old${args.length}`);
    }
    Old.prototype.old = true;
    const Base = Class.create({
      mixins: [noting('base')],
      __construct() {
        log.push('Base');
      },
    });
    const Part = Class.create({
      mixins: [noting('inner')],
      __construct(...args) {
        log.push(`part${args.length}`);
      },
    });
    build(
      {
        __parent: Base,
        mixins: [
          noting('a'),
          Old,
          Part,
          noting('b'),
          {
            __construct() {
              log.push('c');
            },
          },
        ],
        __construct() {
          log.push('own');
          Base.call(this);
        },
      },
      'x',
    );
    expect(log).to.eql(['base0', 'a0', 'old0', 'inner0', 'part0', 'b0', 'c', 'own', 'Base']);
  });

  it('gives no emitter for a spec in a mixin list that does not ask for one', () => {
    expect(build({ __events: false, mixins: [{ statics: { a: 1 } }] })).not.to.respondTo('on');
  });

  it('runs the initialiser of a diamond once', () => {
    const Counted = Class.create({
      __construct() {
        this.runs = (this.runs ?? 0) + 1;
      },
    });
    const [Left, Right] = [Class.create({ mixins: [Counted] }), Class.create({ __parent: Counted })];
    expect([build({ mixins: [Left, Right] }).runs, build({ __parent: Counted, mixins: [Left] }).runs]).to.eql([1, 1]);
  });

  it("gives each instance a native class's fields", () => {
    const Made = Class.create({
      mixins: [
        class {
          notes = [];
        },
      ],
    });
    expect(new Made().notes).to.eql([]).and.not.equal(new Made().notes);
  });

  it('changes no parent or mixin, whether create fails or not', () => {
    const [Parent, Part, part] = [
      Class.create({ a() {} }),
      Class.create({ b() {}, statics: { c: 1 } }),
      { d() {}, constructor: function () {} },
    ];
    const snapshot = () =>
      [Parent, Parent.prototype, Part, Part.prototype, part, part.constructor.prototype].map(
        Object.getOwnPropertyDescriptors,
      );
    const before = snapshot();
    const spec = {
      __parent: Parent,
      mixins: [Part, part],
      decorators: [() => () => {}],
      __promisify: true,
      a() {},
      statics: { c: 2 },
    };
    Class.create(spec);
    refuses({ ...spec, __implements: [{ z() {} }] }, 'INTERFACE');
    expect(snapshot()).to.eql(before);
  });
});
