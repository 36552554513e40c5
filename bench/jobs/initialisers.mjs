// `new`, where each of three mixins sets a field.

const composed = (library) =>
  (library.create ?? library)({
    mixins: [
      {
        constructor() {
          this.a$ = 1;
        },
      },
      {
        constructor() {
          this.b$ = 2;
        },
      },
      {
        constructor() {
          this.c$ = 3;
        },
      },
    ],
    constructor(x) {
      this.x$ = x;
    },
  });

function native() {
  class A {
    a$ = 1;
  }
  class B extends A {
    b$ = 2;
  }
  class C extends B {
    c$ = 3;
  }
  return class extends C {
    constructor(x) {
      super();
      this.x$ = x;
    }
  };
}

const stamped = (stampit) =>
  stampit(
    {
      init() {
        this.a$ = 1;
      },
    },
    {
      init() {
        this.b$ = 2;
      },
    },
    {
      init() {
        this.c$ = 3;
      },
    },
    {
      init(x) {
        this.x$ = x;
      },
    },
  );

function withTsMixer({ Mixin }) {
  class A {
    a$ = 1;
  }
  class B {
    b$ = 2;
  }
  class C {
    c$ = 3;
  }
  return class extends Mixin(A, B, C) {
    constructor(x) {
      super();
      this.x$ = x;
    }
  };
}

const withMics = ({ mix }) =>
  mix(
    mix(
      (Base) =>
        class extends Base {
          a$ = 1;
        },
    ),
    mix(
      (Base) =>
        class extends Base {
          b$ = 2;
        },
    ),
    mix(
      (Base) =>
        class extends Base {
          c$ = 3;
        },
    ),
    (Base) =>
      class extends Base {
        constructor(x) {
          super();
          this.x$ = x;
        }
      },
  ).class;

export const INITIALISERS = [
  {
    title: '`new`, 3 mixins with constructors',
    budgets: { 'compose-class': 0.5 },
    contenders: {
      classwright: composed,
      'compose-class': composed,
      native,
      stampit: stamped,
      'ts-mixer': withTsMixer,
      mics: withMics,
    },
    operation: (Made) => (n) => new Made(n),
    operations: { stampit: (stamp) => (n) => stamp(n) },
    check: (made, n) => made.a$ === 1 && made.b$ === 2 && made.c$ === 3 && made.x$ === n,
  },
];
