// Defining classes: in a process that has just started, and in one that has defined many.

/** A mixin, a parent and their class, as a pixl-class program has them. Ten copies make the thirty. */
function threeClasses({ create }) {
  const Logging = create({
    level$: 1,
    log$(line) {
      this.emit('log$', line);
    },
    isLoud$() {
      return this.level$ > 5;
    },
  });
  const Component = create({
    __name: 'Component$',
    __construct: function (id) {
      this.id$ = id;
    },
    config$: null,
    start$(callback) {
      callback();
    },
    stop$(callback) {
      callback();
    },
  });
  return create({
    __name: 'Store$',
    __parent: Component,
    __mixins: [Logging],
    __static: { version$: 1 },
    __construct: function (id) {
      Component.call(this, id);
      this.records$ = {};
    },
    limit$: 10,
    get$(key, callback) {
      callback(null, this.records$[key]);
    },
    put$(key, value, callback) {
      this.records$[key] = value;
      this.log$(key);
      callback();
    },
    count$() {
      return Object.keys(this.records$).length;
    },
  });
}

/** What loading the one dependency costs, with a native class that does no more than the check asks. */
function overEventEmitter3(EventEmitter) {
  return class extends EventEmitter {
    static version$ = 1;
    constructor(id) {
      super();
      this.id$ = id;
    }
    put$() {}
    count$() {
      return 1;
    }
    isLoud$() {
      return false;
    }
  };
}

function withPixlKeys({ create }) {
  const mixins = [create({ a$() {}, b$() {}, c$() {} }), create({ d$() {}, e$() {}, f$() {} })];
  return (members) => create(Object.assign(members, { __construct: function () {}, __mixins: [...mixins] }));
}

const THIRTY_CLASSES = {
  kind: 'start',
  batch: 10,
  contenders: { classwright: threeClasses, 'pixl-class': threeClasses, eventemitter3: overEventEmitter3 },
  floors: ['eventemitter3'],
  check: (Store, n) => {
    const store = new Store(n);
    store.put$('key', 'value', () => {});
    return store.id$ === n && store.count$() === 1 && store.isLoud$() === false && Store.version$ === 1;
  },
};

const TWENTY_MEMBERS = {
  warmUp: { classes: 50, batch: 10 },
  contenders: {
    classwright: withPixlKeys,
    'pixl-class': withPixlKeys,
    'compose-class': (compose) => {
      const mixins = [
        { a$() {}, b$() {}, c$() {} },
        { d$() {}, e$() {}, f$() {} },
      ];
      return (members) => compose(Object.assign(members, { constructor: function () {}, mixins }));
    },
    stampit: (stampit) => {
      const mixins = [
        stampit({ methods: { a$() {}, b$() {}, c$() {} } }),
        stampit({ methods: { d$() {}, e$() {}, f$() {} } }),
      ];
      return (methods) => stampit(...mixins, { init() {}, methods });
    },
  },
  // Each class gets a new literal, and so functions of its own. The batch keeps the last thousand alive.
  operation: (define) => (n) =>
    define({
      id$: n,
      label$: '',
      open$: false,
      owner$: null,
      limit$: 10,
      m1$() {},
      m2$() {},
      m3$() {},
      m4$() {},
      m5$() {},
      m6$() {},
      m7$() {},
      m8$() {},
      m9$() {},
      m10$() {},
      m11$() {},
      m12$() {},
      m13$() {},
      m14$() {},
      m15$() {},
    }),
  check: (Made, n) => {
    const made = new Made();
    return made.id$ === n && [made.m15$, made.a$, made.f$].every((method) => typeof method === 'function');
  },
};

/** Each rung has two classes over the rung beneath, each with a class factory of its own, and a class that joins them. */
function ladderOfDiamonds({ create }) {
  const counting = () => (Base) =>
    class extends Base {
      count$ = this.count$ + 1;
    };
  let top = create({ count$: 0 });
  for (let rung = 0; rung < 30; rung += 1) {
    top = create({ mixins: [create({ mixins: [top, counting()] }), create({ mixins: [top, counting()] })] });
  }
  return top;
}

function overridesAcrossNativeClasses({ create }) {
  let top = create({ __properties: { level$: { value: 0 } } });
  for (let level = 1; level <= 320; level += 1) {
    top = create({ __parent: class extends top {}, __properties: { level$: { value: level } } });
  }
  return new top();
}

export const DEFINITION = [
  {
    title: 'a new process: `require`, and define 30 classes',
    loadsBy: 'require',
    ...THIRTY_CLASSES,
  },
  {
    title: 'a new process: `import`, and define 30 classes',
    loadsBy: 'import',
    ...THIRTY_CLASSES,
  },
  { title: '`create`, warm, 20 members and 2 mixins', ...TWENTY_MEMBERS },
  {
    title: 'heap per class, 20 members and 2 mixins',
    kind: 'heap',
    batch: 2000,
    ...TWENTY_MEMBERS,
  },
  {
    title: 'a new process: a ladder of 30 diamonds over class factories',
    kind: 'start',
    loadsBy: 'require',
    batch: 1,
    turnsPerRound: 0.5,
    contenders: { classwright: ladderOfDiamonds, '1.0.0': ladderOfDiamonds },
    check: (Top) => new Top().count$ === 60,
  },
  {
    title: 'a new process: 320 levels of native classes and overrides, and one instance',
    kind: 'start',
    loadsBy: 'require',
    batch: 1,
    // Release 1.2.0 takes seconds for each.
    turnsPerRound: 0.2,
    contenders: { classwright: overridesAcrossNativeClasses, '1.1.0': overridesAcrossNativeClasses },
    check: (made) => made.level$ === 320,
  },
];
