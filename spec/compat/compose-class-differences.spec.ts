import compose from 'classwright/compose-class';
import original from 'compose-class';
import { compareWithComposeClass } from '../../lib/cli/child/findings/differences/compose-class';
import { outcomeOf, showsEachRow, verdicts } from '../cli/rows';

const KEY = Symbol('key');
/** Without a constructor, the original would write to `Object.prototype`. */
const constructed = (spec = {}) => Object.assign(spec, { constructor: function () {} });
const instance = (create, spec) => new (create(constructed(spec)))();
const oddKeys = () => Object.defineProperty({ [KEY]: 1 }, 'hidden', { value: 2 });
const noting = (note, result?) => ({
  constructor: function () {
    (this.notes ??= []).push(note);
    return result;
  },
});

const LISTED = [
  [
    '`__parent` and the other `__` directives',
    'new-directive',
    (create) => {
      class Base {}
      const made = instance(create, { __parent: Base });
      return ['__parent' in made, made instanceof Base];
    },
    [true, false],
    [false, true],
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
      const made = instance(create, oddKeys());
      return [made[KEY], made.hidden];
    },
    [undefined, undefined],
    [1, 2],
  ],
  [
    'an instance as the spec',
    'instance-spec',
    (create) => {
      const { own, inherited } = instance(create, Object.assign(instance(create, { inherited: 1 }), { own: 2 }));
      return [own, inherited];
    },
    [2, 1],
    [2, undefined],
  ],
  [
    'a static called `name` or `length`',
    'read-only',
    (create) => ['name', 'length'].map((key) => outcomeOf(() => create(constructed({ statics: { [key]: 7 } }))[key])),
    ['TypeError', 'TypeError'],
    [7, 7],
  ],
  [
    'a spec with no `constructor` and no mixins',
    'no-constructor',
    (create) => {
      try {
        return [create({ leaked: 1 }) === Object, 'leaked' in {}];
      } finally {
        Reflect.deleteProperty(Object.prototype, 'leaked');
      }
    },
    [true, true],
    [false, false],
  ],
  [
    'a shorthand or bound `constructor`, with no mixins',
    'shorthand-constructor',
    (create) => verdicts(create, { constructor() {}, size: 1 }, { constructor: function () {}.bind(null), size: 1 }),
    ['TypeError', 'TypeError'],
    ['made', 'made'],
  ],
  [
    'a `constructor` that is a class already',
    'wrapped-constructor',
    (create) => {
      const First = create(constructed({ size: 1 }));
      return [create({ constructor: First, added: 1 }) === First, new First().added];
    },
    [true, 1],
    [false, undefined],
  ],
  [
    'an object that the constructor returns',
    'constructor-result',
    (create) =>
      new (create({
        mixins: [{}],
        constructor: function () {
          return { isOther: true };
        },
      }))().isOther,
    undefined,
    true,
  ],
  [
    'a class or a function in `mixins`',
    'class-mixin',
    (create) =>
      [
        class {
          row() {}
        },
        (Base) =>
          class extends Base {
            row() {}
          },
      ].map((mixin) => 'row' in instance(create, { mixins: [mixin] })),
    [false, false],
    [true, true],
  ],
  [
    'a mixin that has `mixins`, `statics` or another directive',
    'spec-mixin',
    (create) => {
      const Made = create({ mixins: [{ mixins: [{ row: 1 }], statics: { limit: 2 } }] });
      return [Object.keys(Made.prototype), Made.limit];
    },
    [['mixins', 'statics'], undefined],
    [['row'], 2],
  ],
  [
    "a mixin's symbol and non-enumerable keys",
    'mixin-members',
    (create) => {
      const made = instance(create, { mixins: [oddKeys()] });
      return [made[KEY], made.hidden];
    },
    [undefined, undefined],
    [1, 2],
  ],
  [
    "a mixin's `__name`",
    'mixin-members',
    (create) => instance(create, { mixins: [{ __name: 'Oars' }] }).__name,
    'Oars',
    undefined,
  ],
  [
    'a member that a later mixin only inherits',
    'mixin-members',
    (create) => {
      const base = { sound: 'base' };
      return instance(create, { mixins: [{ __proto__: base, sound: 'override' }, { __proto__: base }] }).sound;
    },
    'base',
    'override',
  ],
  [
    "a class's prototype in `mixins`",
    'inherited-statics',
    (create) => create({ mixins: [create(constructed({ statics: { limit: 1 } })).prototype] }).limit,
    undefined,
    1,
  ],
  [
    'a mixin that is listed twice',
    'mixin-constructor',
    (create) =>
      instance(create, {
        mixins: Array(2).fill({
          constructor: function () {
            this.runs = (this.runs ?? 0) + 1;
          },
        }),
      }).runs,
    2,
    1,
  ],
  [
    "a mixin's constructor that returns `false`",
    'mixin-constructor',
    (create) => instance(create, { mixins: [noting('first', false), noting('second')] }).notes,
    ['first'],
    ['first', 'second'],
  ],
  [
    'a mixin with no prototype, or an instance of a native class',
    'mixin-constructor',
    (create) => verdicts(create, { mixins: [Object.create(null)] }, { mixins: [new (class {})()] }),
    ['TypeError', 'TypeError'],
    ['made', 'made'],
  ],
  [
    'a nested class under `decorators`',
    'unwrapped',
    (create) => instance(create, { decorators: [() => function wrapper() {}], Page: class Page {} }).Page.name,
    'wrapper',
    'Page',
  ],
];

const REFUSED = [
  [
    'a bad `mixins`, `decorators` or `statics`, or a mixin that is no object',
    undefined,
    (create) =>
      verdicts(
        create,
        ...[{ mixins: {} }, { decorators: {} }, { statics: 1 }, { mixins: [undefined] }].map(constructed),
      ),
    Array(4).fill('made'),
    Array(4).fill('ClassError'),
  ],
  [
    'a decorator that returns no function',
    undefined,
    (create) => instance(create, { decorators: [() => 7], row() {} }).row,
    7,
    'ClassError',
  ],
];

const IN_ANY_CLASS = [
  [
    '`null` under `mixins`, `statics` or `decorators`',
    undefined,
    (create) => Object.keys(create(constructed({ mixins: null, statics: null, decorators: null })).prototype),
    [],
    ['mixins', 'statics', 'decorators'],
  ],
  [
    "the class's `name`",
    undefined,
    (create) =>
      [{ __name: 'Lamp' }, { mixins: [{}] }].map((spec) => create({ ...spec, constructor: function Made() {} }).name),
    ['Made', 'Class'],
    ['Lamp', 'Made'],
  ],
  [
    'the constructor of a class with mixins',
    undefined,
    (create) =>
      [{}, noting('first')].map((mixin) => {
        function Lamp() {}
        const Made = create({ mixins: [mixin], constructor: Lamp });
        return [Made === Lamp, Made.prototype === Lamp.prototype];
      }),
    [
      [false, false],
      [false, false],
    ],
    [
      [true, true],
      [false, true],
    ],
  ],
];

describe('the differences from compose-class', () => {
  showsEachRow(
    { heading: 'Differences from compose-class', original, standIn: compose, compare: compareWithComposeClass },
    [...LISTED, ...REFUSED, ...IN_ANY_CLASS],
  );
});
