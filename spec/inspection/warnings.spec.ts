import { expect } from 'chai';
import Class from 'classwright';
import { runInNewContext } from 'node:vm';
import { refuses } from '../support/refuses';

const warningsOf = (spec) => Class.describe(Class.create({ __name: 'Shed', ...spec })).warnings;

function warns(spec, code, ...fragments) {
  const warnings = warningsOf(spec);
  expect(warnings.map((warning) => warning.code)).to.eql([code]);
  for (const fragment of fragments) expect(warnings[0].message).to.include(fragment);
  refuses({ __name: 'Shed', __strict: true, ...spec }, 'STRICT', 'Shed: __strict: ', warnings[0].message);
}

function isQuiet(spec) {
  expect(warningsOf({ __strict: true, ...spec })).to.eql([]);
}

describe('warnings', () => {
  it('shared-default: an empty container that all instances would fill', () => {
    for (const tools of [[], {}, Object.create(null), new Map(), new Set(), runInNewContext('({})')]) {
      warns({ tools }, 'shared-default', 'tools of Shed', '__properties');
    }
    warns({ __mixins: [{ __name: 'Rack', tools: [] }] }, 'shared-default', 'tools of Rack');
    warns({ __properties: { tools: { value: [] } } }, 'shared-default', 'factory');
    for (const tools of [
      null,
      '',
      [1],
      { saw: 1 },
      new Set([1]),
      Object.freeze([]),
      new (class Box {})(),
      new WeakMap(),
      () => {},
    ]) {
      isQuiet({ tools });
    }
    isQuiet({ __parent: Class.create({ tools: [] }), __properties: { tools: { factory: () => [] } } });
  });

  it('mixin-conflict: different values for a name that the class does not settle', () => {
    const [Latch, Bolt] = ['Latch', 'Bolt'].map((__name) =>
      Class.create({ __name, __version: __name, size: 1, lock() {} }),
    );
    warns({ __mixins: [Latch, Bolt] }, 'mixin-conflict', 'lock differs in Latch, Bolt; Latch wins', 'Define it');
    warns({ mixins: [Latch, Bolt], __version: 1 }, 'mixin-conflict', 'Bolt wins');
    warns(
      {
        mixins: [
          Latch,
          (Base) =>
            class extends Base {
              lock() {}
            },
        ],
      },
      'mixin-conflict',
      'lock',
    );
    isQuiet({ __mixins: [Latch, Bolt], lock() {} });
    isQuiet({ __mixins: [Latch, Bolt], __properties: { lock: {} } });
    isQuiet({
      __mixins: [Latch, Bolt],
      __parent: class {
        lock() {}
      },
    });
    isQuiet({ __mixins: [Class.create({ __parent: Latch }), Class.create({ __mixins: [Latch] })] });
    isQuiet({
      mixins: [
        Latch,
        (Base) =>
          class extends Base {
            lock() {
              super.lock();
            }
          },
      ],
    });
  });

  it("likely-typo: a key close to a directive, or another library's", () => {
    const typos = {
      __mixin: '__mixins',
      __Parent: '__parent',
      __promisfy: '__promisify',
      __statics: '__static',
      __evemts: '__events',
      __nmae: '__name',
      mixin: 'mixins',
      _parent: '__parent',
      __extends: '__parent',
      __extend: '__parent',
      __inherits: '__parent',
      __constructor: '__construct',
      __decorators: 'decorators',
      __interfaces: '__implements',
    };
    for (const [key, directive] of Object.entries(typos)) {
      warns({ [key]: [1] }, 'likely-typo', `${key} is a plain member`, `Did you mean ${directive}?`);
    }
    warns({ consturctor() {} }, 'likely-typo', 'constructor');
    isQuiet({
      __version: 1,
      __init() {},
      _parent: null,
      _construct() {},
      mixin() {},
      static: true,
      construct() {},
      parent: [1],
      events: [1],
      __stable: 1,
      __pxrxnt: 1,
    });
  });

  it('unknown-method: __promisify names what is no own method', () => {
    warns({ __promisify: ['opne'], open() {} }, 'unknown-method', 'names opne', 'Correct or remove');
    warns({ __promisify: ['open'], mixins: [{ open() {} }] }, 'unknown-method', 'open');
    isQuiet({ __promisify: ['open', 'shut'], __abstract: ['shut'], open() {} });
    isQuiet({ __promisify: true });
  });

  it('undefined-parent: as in a circular import', () => {
    warns({ __parent: undefined }, 'undefined-parent', 'circular import');
    isQuiet({ __parent: null });
  });

  it('are all named by __strict, which a subclass does not inherit', () => {
    refuses({ __strict: true, tools: [], __parent: undefined }, 'STRICT', 'tools of the spec', '__parent is undefined');
    warns({ __parent: Class.create({ __strict: true }), tools: [] }, 'shared-default');
  });

  it('mixin-conflict names the first mixin to bring each value', () => {
    warns({ mixins: [{ size: 1 }, { size: 1 }, { size: 2 }] }, 'mixin-conflict', 'in Shed.mixins[0], Shed.mixins[2];');
  });

  it('likely-typo takes a swap of neighbours, and no other pair of changes', () => {
    warns({ __evnets: false }, 'likely-typo', '__events');
    warns({ _parent: Map }, 'likely-typo', '__parent');
    isQuiet({ __evnxts: 1, __evxets: 1 });
  });
});
