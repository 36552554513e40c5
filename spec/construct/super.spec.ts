import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';
import { refuses } from '../support/refuses';

describe('super', () => {
  const Stair = Class.create({
    climb() {
      return 'a';
    },
    get height() {
      return 1;
    },
    set load(kilos) {
      this.kilos = kilos;
    },
    statics: {
      kind() {
        return 'stair';
      },
    },
  });

  it('works in methods, accessors and statics, at any depth', () => {
    const Middle = Class.create({
      __parent: Stair,
      climb() {
        return `${super['climb']()}b`;
      },
    });
    const Top = Class.create({
      __parent: Middle,
      climb() {
        return `${super.climb()}c`;
      },
      get height() {
        return super.height + 1;
      },
      statics: {
        kind() {
          return `spiral ${super.kind()}`;
        },
      },
    });
    expect([new Top().climb(), new Top().height, Top.kind()]).to.eql(['abc', 2, 'spiral stair']);
    expect(
      Object.assign(
        build({
          __parent: Stair,
          set load(kilos) {
            super.load = kilos * 2;
          },
        }),
        { load: 2 },
      ).kilos,
    ).to.equal(4);
  });

  it('works from a constructor', () => {
    expect(
      build({
        __parent: Stair,
        __construct() {
          this.first = super.climb();
        },
      }).first,
    ).to.equal('a');
  });

  it('reaches a class factory, and the default emitter', () => {
    const Railed = (Base) =>
      class extends Base {
        climb() {
          return `${super.climb()}r`;
        }
      };
    expect(
      build({
        __parent: Stair,
        mixins: [Railed],
        climb() {
          return `${super.climb()}!`;
        },
      }).climb(),
    ).to.equal('ar!');
    const heard = [];
    build({
      emit(name) {
        return super.emit(name, 'added');
      },
    })
      .on('x', (value) => heard.push(value))
      .emit('x');
    expect(heard).to.eql(['added']);
  });

  it('lets the spec be used again with the same parent', () => {
    const spec = {
      __parent: Stair,
      climb() {
        return `${super.climb()}b`;
      },
    };
    Class.create(spec);
    expect(Object.keys(Class.create(spec).prototype)).to.eql(['climb']);
    expect(build(spec).climb()).to.equal('ab');
  });

  it('leaves alone a spec that only mentions the word', () => {
    const spec = {
      __parent: Stair,
      climb() {
        /* super.climb() */ return ['super.climb()', this.super?.x, this.constructor.super_.name];
      },
    };
    Class.create(spec);
    expect(Object.getPrototypeOf(spec)).to.equal(Object.prototype);
  });

  it('refuses a frozen spec, or one linked to another parent, and links nothing', () => {
    refuses(
      Object.freeze({
        __parent: Stair,
        climb() {
          return super.climb();
        },
      }),
      'SUPER',
      'climb uses super',
      'frozen',
    );
    const spec = {
      __parent: Stair,
      climb() {
        return super.climb();
      },
    };
    const First = Class.create(spec);
    refuses(Object.assign(spec, { __parent: Class.create() }), 'SUPER', 'another parent');
    expect(new First().climb()).to.equal('a');

    const half = {
      __parent: Stair,
      climb() {
        return super.climb();
      },
      statics: Object.freeze({
        kind() {
          return super.kind();
        },
      }),
    };
    refuses(half, 'SUPER', 'kind uses super');
    expect(Object.getPrototypeOf(half)).to.equal(Object.prototype);
  });
});
