// What is measured. Each contender takes its library and returns one operation. It is compiled afresh for every class
// of the warm-up, so it may use nothing but its arguments. `limit` is the most that classwright may take, as a ratio.

const both = (contender, other = 'pixl-class') => ({ classwright: contender, [other]: contender });

const CALLS = ['own', 'inherited', 'mixed'].map((kind) => ({
  title: `calling ${{ own: 'an own', inherited: 'an inherited', mixed: 'a mixed-in' }[kind]} method`,
  limit: [1.05, 'native'],
  argument: kind,
  contenders: {
    classwright: ({ create }, call) =>
      call(
        create({
          __parent: create({
            inherited(n) {
              return this.x + n;
            },
          }),
          mixins: [
            {
              mixed(n) {
                return this.x + n;
              },
            },
          ],
          __construct() {
            this.x = 1;
          },
          own(n) {
            return this.x + n;
          },
        }),
      ),
    native: (_, call) => {
      const Mixed = (Base) =>
        class extends Base {
          mixed(n) {
            return this.x + n;
          }
        };
      return call(
        class extends Mixed(
          class {
            inherited(n) {
              return this.x + n;
            }
          },
        ) {
          constructor() {
            super();
            this.x = 1;
          }
          own(n) {
            return this.x + n;
          }
        },
      );
    },
    'pixl-class': ({ create }, call) =>
      call(
        create({
          __parent: create({
            inherited(n) {
              return this.x + n;
            },
          }),
          __mixins: [
            create({
              mixed(n) {
                return this.x + n;
              },
            }),
          ],
          __construct: function () {
            this.x = 1;
          },
          own(n) {
            return this.x + n;
          },
        }),
      ),
    'ts-mixer': ({ Mixin }, call) =>
      call(
        class extends Mixin(
          class {
            inherited(n) {
              return this.x + n;
            }
          },
          class {
            mixed(n) {
              return this.x + n;
            }
          },
        ) {
          x = 1;
          own(n) {
            return this.x + n;
          }
        },
      ),
  },
  helper: (kind) => (Made) => {
    const made = new Made();
    return { own: (n) => made.own(n), inherited: (n) => made.inherited(n), mixed: (n) => made.mixed(n) }[kind];
  },
}));

const EMITS = [1, 3].map((count) => ({
  title: `\`emit\`, ${count} listener${count > 1 ? 's' : ''}`,
  limit: [1.2, 'eventemitter3'],
  argument: count,
  contenders: {
    classwright: ({ create }, emit) => emit(create({})),
    eventemitter3: (Emitter, emit) => emit(class extends Emitter {}),
    'node:events': (Emitter, emit) => emit(class extends Emitter {}),
    'pixl-class': ({ create }, emit) => emit(create({})),
  },
  helper: (count) => (Made) => {
    const made = new Made();
    let sum = 0;
    for (const listener of [
      (n) => {
        sum ^= n;
      },
      (n) => {
        sum &= n;
      },
      (n) => {
        sum |= n;
      },
    ].slice(0, count)) {
      made.on('tick', listener);
    }
    return (n) => made.emit('tick', n) && sum;
  },
}));

const instances = () => (Made) => (n) => new Made(n, 2, 3);

/** A new literal for each class, since pixl-class consumes its spec. */
const twentyMembers = () => () => ({
  id: 0,
  label: '',
  open: false,
  owner: null,
  limit: 10,
  m1() {},
  m2() {},
  m3() {},
  m4() {},
  m5() {},
  m6() {},
  m7() {},
  m8() {},
  m9() {},
  m10() {},
  m11() {},
  m12() {},
  m13() {},
  m14() {},
  m15() {},
});

const THREE_FIELDS = {
  native: (_, make) =>
    make(
      class {
        constructor(x, y, z) {
          this.x = x;
          this.y = y;
          this.z = z;
        }
      },
    ),
  'pixl-class': ({ create }, make) =>
    make(
      create({
        __construct: function (x, y, z) {
          this.x = x;
          this.y = y;
          this.z = z;
        },
      }),
    ),
};
const shorthand = ({ create }, make) =>
  make(
    create({
      __construct(x, y, z) {
        this.x = x;
        this.y = y;
        this.z = z;
      },
    }),
  );

export const JOBS = [
  {
    title: '`new`, `function` constructor',
    limit: [1.05, 'pixl-class'],
    helper: instances,
    contenders: {
      classwright: THREE_FIELDS['pixl-class'],
      ...THREE_FIELDS,
      'compose-class': (compose, make) =>
        make(
          compose({
            constructor: function (x, y, z) {
              this.x = x;
              this.y = y;
              this.z = z;
            },
          }),
        ),
    },
  },
  {
    title: '`new`, shorthand constructor, 3 fields',
    limit: [1.2, 'native'],
    helper: instances,
    contenders: {
      classwright: shorthand,
      native: THREE_FIELDS.native,
      stampit: (stampit) => {
        const stamp = stampit({
          init(x, { args }) {
            this.x = x;
            this.y = args[1];
            this.z = args[2];
          },
        });
        return (n) => stamp(n, 2, 3);
      },
      mics: ({ mix }, make) =>
        make(
          mix(
            (Base) =>
              class extends Base {
                constructor(x, y, z) {
                  super();
                  this.x = x;
                  this.y = y;
                  this.z = z;
                }
              },
          ).class,
        ),
    },
  },
  {
    title: '`new`, constructor inherited through 3 levels',
    limit: [0.2, 'pixl-class'],
    helper: instances,
    contenders: {
      ...both(({ create }, make) => {
        const Root = create({
          __construct: function (x, y, z) {
            this.x = x;
            this.y = y;
            this.z = z;
          },
        });
        return make(create({ __parent: create({ __parent: create({ __parent: Root }) }) }));
      }),
      native: (_, make) => {
        class Root {
          constructor(x, y, z) {
            this.x = x;
            this.y = y;
            this.z = z;
          }
        }
        return make(class extends class extends class extends Root {} {} {});
      },
    },
  },
  {
    title: '`new`, 3 mixin initialisers',
    limit: [0.4, 'compose-class'],
    helper: instances,
    contenders: {
      ...both(
        (library, make) =>
          make(
            (library.create ?? library)({
              mixins: [
                {
                  constructor() {
                    this.a = 1;
                  },
                },
                {
                  constructor() {
                    this.b = 2;
                  },
                },
                {
                  constructor() {
                    this.c = 3;
                  },
                },
              ],
              constructor(x) {
                this.x = x;
              },
            }),
          ),
        'compose-class',
      ),
      native: (_, make) => {
        class A {
          a = 1;
        }
        return make(
          class extends class extends class extends A {
            b = 2;
          } {
            c = 3;
          } {
            constructor(x) {
              super();
              this.x = x;
            }
          },
        );
      },
      stampit: (stampit) =>
        stampit(
          {
            init() {
              this.a = 1;
            },
          },
          {
            init() {
              this.b = 2;
            },
          },
          {
            init() {
              this.c = 3;
            },
          },
          {
            init(x) {
              this.x = x;
            },
          },
        ),
      'ts-mixer': ({ Mixin }, make) =>
        make(
          class extends Mixin(
            class {
              a = 1;
            },
            class {
              b = 2;
            },
            class {
              c = 3;
            },
          ) {
            constructor(x) {
              super();
              this.x = x;
            }
          },
        ),
      mics: ({ mix }, make) =>
        make(
          mix(
            mix(
              (Base) =>
                class extends Base {
                  a = 1;
                },
            ),
            mix(
              (Base) =>
                class extends Base {
                  b = 2;
                },
            ),
            mix(
              (Base) =>
                class extends Base {
                  c = 3;
                },
            ),
            (Base) =>
              class extends Base {
                constructor(x) {
                  super();
                  this.x = x;
                }
              },
          ).class,
        ),
    },
  },
  ...CALLS,
  ...EMITS,
  {
    title: '`new` and a first `on`',
    limit: [1, 'pixl-class'],
    helper: () => (Made) => {
      const listener = () => {};
      return () => new Made().on('tick', listener);
    },
    contenders: {
      classwright: ({ create }, listen) => listen(create({})),
      'pixl-class': ({ create }, listen) => listen(create({})),
      'node:events': (Emitter, listen) => listen(class extends Emitter {}),
      eventemitter3: (Emitter, listen) => listen(class extends Emitter {}),
    },
  },
  {
    title: 'a promisified call',
    limit: [1.1, 'pixl-class'],
    contenders: both(({ create }) => {
      const made = new (create({
        __promisify: true,
        load(n, done) {
          done(null, n);
        },
      }))();
      return (n) => made.load(n);
    }),
  },
  {
    title: '`create`, 20 members and 2 mixins',
    limit: [0.8, 'pixl-class'],
    batch: 20,
    helper: twentyMembers,
    contenders: {
      ...both(({ create }, spec) => {
        const mixins = [create({ a() {}, b() {}, c() {} }), create({ d() {}, e() {}, f() {} })];
        return () => create(Object.assign(spec(), { __construct: function () {}, __mixins: [...mixins] }));
      }),
      'compose-class': (compose, spec) => {
        const mixins = [
          { a() {}, b() {}, c() {} },
          { d() {}, e() {}, f() {} },
        ];
        return () => compose(Object.assign(spec(), { constructor: function () {}, mixins }));
      },
      stampit: (stampit, spec) => {
        const mixins = [
          stampit({ methods: { a() {}, b() {}, c() {} } }),
          stampit({ methods: { d() {}, e() {}, f() {} } }),
        ];
        return () => stampit(...mixins, { init() {}, methods: spec() });
      },
    },
  },
  {
    title: 'heap per instance without listeners',
    limit: [1, 'native'],
    unit: 'B',
    helper: instances,
    contenders: { classwright: shorthand, ...THREE_FIELDS },
  },
];

/** `create` at two sizes, ten times apart. */
export const GROWTH = [
  ...[1000, 10_000].map((count) => ({
    title: `${count.toLocaleString('en')} members`,
    batch: 1,
    // With no prototype the spec is a hash table at both sizes. V8 has a faster layout for up to 1,020 keys.
    helper: (length) =>
      Object.assign(Object.create(null), ...Array.from({ length }, (_, index) => ({ [`method${index}`]() {} }))),
    argument: count,
    contenders: {
      ...both(
        ({ create }, spec) =>
          () =>
            create(spec),
      ),
      // The least that any library must do, which tells the engine's growth from ours.
      native: (_, spec) => () => Object.getOwnPropertyNames(spec),
    },
  })),
  ...[100, 1000].map((count) => ({
    title: `${count.toLocaleString('en')} mixins`,
    batch: 1,
    helper: (length) => Array.from({ length }, (_, index) => ({ [`method${index}`]() {} })),
    argument: count,
    contenders: both(({ create }, parts) => {
      const mixins = parts.map((part) => create({ ...part }));
      return () => create({ __mixins: [...mixins] });
    }),
  })),
];
