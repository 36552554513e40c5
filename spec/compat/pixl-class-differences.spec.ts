import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import original from 'pixl-class';
import { compareWithPixlClass } from '../../lib/cli/child/findings/differences/pixl-class';
import { outcomeOf, showsEachRow, verdicts } from '../cli/rows';

const KEY = Symbol('key');
const instance = (create, spec, ...args) => new (create(spec))(...args);

/** How a promise stands once everything that waits on no timer has run. */
function stateOf(promise) {
  const pending = new Promise((resolve) => setImmediate(resolve, 'pending'));
  return Promise.race([promise.catch((reason) => `rejected: ${reason}`), pending]);
}

function withOnNodesEmitter(members, action) {
  const { prototype } = EventEmitter;
  const before = Object.getOwnPropertyDescriptors(prototype);
  Object.assign(prototype, members);
  try {
    return action();
  } finally {
    for (const key in members) if (!(key in before)) delete prototype[key];
    Object.defineProperties(prototype, before);
  }
}

const LISTED = [
  [
    '`mixins`, `statics`, `decorators`, `constructor` and the new `__` keys',
    'new-directive',
    (create) =>
      Object.keys(create({ __events: false, statics: {}, __abstract: [], decorators: [], mixins: null }).prototype),
    ['statics', '__abstract', 'decorators', 'mixins'],
    ['mixins'],
  ],
  [
    'getters and setters',
    'accessor',
    (create) => {
      let ticks = 0;
      const clock = instance(create, {
        get tick() {
          return (ticks += 1);
        },
      });
      return [clock.tick, clock.tick];
    },
    [1, 1],
    [1, 2],
  ],
  [
    'symbol and non-enumerable keys',
    'hidden-key',
    (create) => {
      const made = instance(create, Object.defineProperty({ [KEY]: 1 }, 'hidden', { value: 2 }));
      return [made[KEY], made.hidden];
    },
    [undefined, undefined],
    [1, 2],
  ],
  [
    'an instance as the spec',
    'instance-spec',
    (create) => {
      const { own, inherited } = instance(
        create,
        Object.assign(instance(create, { __events: false, inherited: 1 }), { own: 2 }),
      );
      return [own, inherited];
    },
    [2, 1],
    [2, undefined],
  ],
  [
    'a spec that is used again',
    'reused-spec',
    (create) => {
      const spec = { __static: { limit: 1 } };
      return [create(spec).limit, create(spec).limit];
    },
    [1, undefined],
    [1, 1],
  ],
  [
    'a `__mixins` list that is used again, with `__events: false`',
    'reused-spec',
    (create) => {
      const list = [];
      create({ __mixins: list });
      return 'emit' in instance(create, { __mixins: list, __events: false });
    },
    true,
    false,
  ],
  [
    'a member or static that meets an accessor or a read-only one',
    'read-only',
    (create) => {
      function Gauge() {}
      Object.defineProperty(Gauge.prototype, 'level', { get: () => 'parent' });
      const Made = create({ __parent: Gauge, level: 'own', __static: { length: 7 } });
      return [new Made().level, Made.length];
    },
    ['parent', 0],
    ['own', 7],
  ],
  [
    '`super` in a shorthand method',
    'super',
    (create) =>
      String(
        instance(create, {
          __parent: create({ toString: () => 'parent' }),
          toString() {
            return super.toString();
          },
        }),
      ),
    '[object Object]',
    'parent',
  ],
  [
    'a shorthand or bound `__construct`',
    'shorthand-constructor',
    (create) => verdicts(create, { __construct() {} }, { __construct: function () {}.bind(null) }),
    ['TypeError', 'TypeError'],
    ['made', 'made'],
  ],
  [
    'a `__construct` that is a class already',
    'wrapped-constructor',
    (create) => {
      const First = create({});
      return [create({ __construct: First, added: 1 }) === First, new First().added];
    },
    [true, 1],
    [false, undefined],
  ],
  [
    'a named `__construct`, where something must run before it',
    ['wrapped-constructor', 'error-parent'],
    (create) => {
      function Fault() {}
      return create({ __parent: Error, __construct: Fault }) === Fault;
    },
    true,
    false,
  ],
  [
    'a native class or a built-in as parent',
    'native-parent',
    (create) => {
      class Crate {
        constructor(size) {
          Object.assign(this, { size });
        }
      }
      return [Crate, Set].map((__parent) =>
        outcomeOf(() => instance(create, { __parent, __construct: function () {} }, 'ab').size),
      );
    },
    [undefined, 'TypeError'],
    ['ab', 2],
  ],
  [
    '`Error` or `Array` as parent',
    'error-parent',
    (create) => [Error, Array].map((__parent) => Object.prototype.toString.call(instance(create, { __parent }))),
    ['[object Object]', '[object Object]'],
    ['[object Error]', '[object Array]'],
  ],
  [
    "a parent's or mixin's `__properties`, `__abstract` or `__combine`, and the constructors of a parent's `mixins`",
    'set-up',
    (create) => {
      const Sized = Class.create({ __properties: { size: { value: 1 } } });
      const Started = Class.create({
        mixins: [
          {
            constructor() {
              this.size = 2;
            },
          },
        ],
      });
      const Abstract = Class.create({ __abstract: ['size'] });
      const Merged = Class.create({ __combine: { size: 'merge' }, size: [1] });
      const specs = [
        { __parent: Sized },
        { __mixins: [Sized] },
        { __parent: Started },
        { __parent: Abstract },
        { __parent: Merged, size: [2] },
      ];
      return specs.map((spec) => outcomeOf(() => instance(create, { ...spec, __construct: function () {} }).size));
    },
    [undefined, undefined, undefined, undefined, [2]],
    [1, 1, 2, 'ClassError', [1, 2]],
  ],
  [
    'statics of a parent or a mixin',
    'inherited-statics',
    (create) => {
      const Limited = create({ __static: { limit: 1 } });
      return [create({ __parent: Limited }).limit, create({ __mixins: [Limited] }).limit];
    },
    [undefined, undefined],
    [1, 1],
  ],
  [
    '`__mixins` with an object or a native class',
    'mixin-members',
    (create) =>
      [
        { row() {} },
        class {
          row() {}
        },
      ].map((mixin) => 'row' in instance(create, { __mixins: [mixin] })),
    [false, false],
    [true, true],
  ],
  [
    '`toString` and its like, and symbol keys, in `__mixins`',
    'mixin-members',
    (create) => {
      const Mixin = create({ toString: () => 'mixin' });
      Mixin.prototype[KEY] = 1;
      const made = instance(create, { __mixins: [Mixin] });
      return [String(made), made[KEY]];
    },
    ['[object Object]', undefined],
    ['mixin', 1],
  ],
  [
    "an earlier mixin's default emitter",
    'emitter-method',
    (create) => instance(create, { __mixins: [create({}), create({ emit: () => 'own' })] }).emit('ping'),
    false,
    'own',
  ],
  [
    "`undefined` under the name of an emitter's method",
    'emitter-method',
    (create) => typeof instance(create, { once: undefined }).once,
    'undefined',
    'function',
  ],
  [
    'a parent that is an emitter',
    'emitter-method',
    (create) => {
      function Small() {}
      Object.assign(Small.prototype, { on() {}, emit() {}, removeListener() {} });
      return 'once' in instance(create, { __parent: Small });
    },
    true,
    false,
  ],
  [
    'a class under `__events`',
    'emitter-class',
    (create) =>
      instance(create, {
        __events: class extends EventEmitter {
          emit() {
            return true;
          }
        },
      }).emit('unheard'),
    false,
    true,
  ],
  [
    'an object under `__promisify`',
    'promisify-map',
    (create) => {
      const made = instance(create, { __promisify: { named: true }, named() {}, other() {} });
      return [made.named(), made.other()].map((result) => result instanceof Promise);
    },
    [true, true],
    [true, false],
  ],
  [
    'a promisified method that returns a promise and takes no callback',
    'promisify-promise',
    (create) => stateOf(instance(create, { __promisify: true, find: (id) => Promise.resolve(id) }).find(7)),
    'pending',
    7,
  ],
  [
    'one that takes a callback, and whose promise fails',
    'promisify-promise',
    (create) => {
      const failed = Promise.reject('offline');
      failed.catch(() => {});
      return stateOf(instance(create, { __promisify: true, find: (_callback) => Promise.resolve(failed) }).find());
    },
    'pending',
    'rejected: offline',
  ],
  [
    'a generator or a nested class under `__promisify`',
    'unwrapped',
    (create) => {
      const members = { *pages() {}, Page: class {} };
      const { prototype } = create({ __promisify: true, ...members });
      return [prototype.pages === members.pages, prototype.Page === members.Page];
    },
    [false, false],
    [true, true],
  ],
];

const REFUSED = [
  [
    'a bad parent, mixin or other directive',
    undefined,
    (create) =>
      verdicts(
        create,
        { __parent: { prototype: {} }, __construct: function () {} },
        { __mixins: ['name'] },
        { __static: 1 },
      ),
    ['made', 'made', 'made'],
    ['ClassError', 'ClassError', 'ClassError'],
  ],
  [
    '`__events` that is no boolean or emitter class',
    undefined,
    (create) =>
      ['yes', 0, 1, null, undefined].map((__events) => outcomeOf(() => 'emit' in instance(create, { __events }))),
    [true, true, true, true, true],
    ['ClassError', 'ClassError', true, true, true],
  ],
  [
    '`__promisify` that is truthy, but not `true`, `1`, a list or a map',
    undefined,
    (create) =>
      ['find', /find/, 1].map((__promisify) =>
        outcomeOf(() => instance(create, { __promisify, other() {} }).other() instanceof Promise),
      ),
    [true, true, true],
    ['ClassError', 'ClassError', true],
  ],
  [
    'a class with `#private` members in `__mixins`',
    undefined,
    (create) =>
      'open' in
      instance(create, {
        __mixins: [
          class {
            #code = 1;
            open() {
              return this.#code;
            }
          },
        ],
      }),
    false,
    'ClassError',
  ],
  [
    'a spec that uses `super`, frozen or used with a second parent',
    [undefined, 'super'],
    (create) => {
      const specOver = (__parent) => ({
        __parent,
        __events: false,
        toString() {
          return super.toString();
        },
      });
      const spec = specOver(create({}));
      create(spec);
      return verdicts(create, Object.freeze(specOver(create({}))), Object.assign(spec, { __parent: create({}) }));
    },
    ['made', 'made'],
    ['ClassError', 'ClassError'],
  ],
  [
    'a chain of over 2,000 classes',
    undefined,
    (create) => {
      let Deep;
      for (let depth = 0; depth < 2000; depth += 1) Deep = create({ __parent: Deep, __events: false });
      return verdicts(create, { __parent: Deep });
    },
    ['made'],
    ['ClassError'],
  ],
];

const IN_ANY_CLASS = [
  [
    'the spec',
    undefined,
    (create) => {
      const list = [];
      const spec = { __mixins: list, __static: {} };
      create(spec);
      return [Object.keys(spec), list.length];
    },
    [[], 1],
    [['__mixins', '__static'], 0],
  ],
  [
    'a falsy directive, such as `__parent: null`',
    undefined,
    (create) => '__parent' in instance(create, { __parent: null }),
    true,
    false,
  ],
  [
    "the class's `name`",
    undefined,
    (create) => create({ __name: 'Lamp', __construct: function Made() {} }).name,
    'Made',
    'Lamp',
  ],
  [
    'the `prototype` that a `__construct` had before',
    undefined,
    (create) => {
      function Lamp() {}
      const { prototype } = Lamp;
      return create({ __construct: Lamp }).prototype === prototype;
    },
    true,
    false,
  ],
  [
    "the emitter's methods",
    undefined,
    (create) => instance(create, {}).emit === EventEmitter.prototype.emit,
    true,
    false,
  ],
  [
    "an instance's listeners",
    undefined,
    (create) => {
      const made = instance(create, {}).on('ping', () => {});
      const walked = [];
      for (const key in made) walked.push(key);
      return [walked, Object.keys(made), JSON.stringify(made)].map((shown) => shown.includes('_events'));
    },
    [true, true, true],
    [false, false, false],
  ],
  [
    '`_events`, `_eventsCount` and `_maxListeners` as names for your own data',
    undefined,
    (create) =>
      [true, false].map((__events) =>
        JSON.stringify(
          Object.assign(instance(create, { __events }), { _events: [], _eventsCount: 5, _maxListeners: 6 }),
        ),
      ),
    Array(2).fill('{"_events":[],"_eventsCount":5,"_maxListeners":6}'),
    ['{}', '{"_events":[],"_eventsCount":5,"_maxListeners":6}'],
  ],
  [
    'a method that is added to `EventEmitter.prototype`, or replaced there',
    undefined,
    (create) => {
      const patch = () => {};
      const made = withOnNodesEmitter({ added: patch, once: patch }, () => instance(create, {}));
      return [made.added === patch, made.once === patch];
    },
    [true, true],
    [false, false],
  ],
  [
    'a limit that is set on `EventEmitter.prototype`',
    undefined,
    (create) => {
      const earlier = instance(create, {});
      return withOnNodesEmitter({ _maxListeners: 3 }, () =>
        [earlier, instance(create, {})].map((made) => made.getMaxListeners()),
      );
    },
    [10, 3],
    [3, 3],
  ],
  [
    "an unheard `error` from another realm, such as Jest's",
    undefined,
    (create) => instance(create, {}).emit('error', runInNewContext('new RangeError()')),
    'Error',
    'RangeError',
  ],
];

describe('the differences from pixl-class', () => {
  showsEachRow(
    {
      heading: 'Differences from pixl-class',
      original: original.create,
      standIn: Class.create,
      compare: compareWithPixlClass,
    },
    [...LISTED, ...REFUSED, ...IN_ANY_CLASS],
  );
});
