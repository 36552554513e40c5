// Using an instance: its methods, a promisified one, and a type test.

function created(library) {
  const { create } = library;
  const mixin = {
    mixed$(n) {
      return this.x$ + n;
    },
  };
  const isPixlClass = !library.describe;
  return create({
    __parent: create({
      inherited$(n) {
        return this.x$ + n;
      },
    }),
    ...(isPixlClass ? { __mixins: [create(mixin)] } : { mixins: [mixin] }),
    __construct: function (x) {
      this.x$ = x;
    },
    own$(n) {
      return this.x$ + n;
    },
  });
}

function written(tsMixer) {
  class Parent {
    inherited$(n) {
      return this.x$ + n;
    }
  }
  const Mixed = (Base) =>
    class extends Base {
      mixed$(n) {
        return this.x$ + n;
      }
    };
  return class extends (tsMixer ? tsMixer.Mixin(Parent, Mixed(class {})) : Mixed(Parent)) {
    constructor(x) {
      super();
      this.x$ = x;
    }
    own$(n) {
      return this.x$ + n;
    }
  };
}

const METHODS = Object.entries({ own: 'an own', inherited: 'an inherited', mixed: 'a mixed-in' }).map(
  ([origin, phrase]) => ({
    title: `calling ${phrase} method`,
    budgets: { native: 1.05 },
    isDetail: origin !== 'mixed',
    argument: origin,
    contenders: { classwright: created, native: written, 'pixl-class': created, 'ts-mixer': written },
    operation: (Made, origin) => {
      // With one instance, the engine would fold its field into a constant and leave no call to measure.
      const instances = Array.from({ length: 8 }, (_, x) => new Made(x));
      return {
        own: (n) => instances[n & 7].own$(n),
        inherited: (n) => instances[n & 7].inherited$(n),
        mixed: (n) => instances[n & 7].mixed$(n),
      }[origin];
    },
    check: (sum, n) => sum === (n & 7) + n,
  }),
);

const promisified = ({ create }) =>
  create({
    __promisify: true,
    load$(n, done) {
      done(null, n);
    },
  });

export const CALLS = [
  ...METHODS,
  {
    title: 'a promisified call',
    budgets: { 'pixl-class': 1.1 },
    contenders: { classwright: promisified, 'pixl-class': promisified },
    operation: (Made) => {
      const made = new Made();
      return (n) => made.load$(n);
    },
    check: (promise, n) => promise.then((loaded) => loaded === n),
  },
  {
    title: '`Class.is` for a mixin',
    contenders: {
      classwright: ({ create, is }) => {
        const [Wanted, Other] = [{ wanted$() {} }, { other$() {} }];
        const classes = [create({ mixins: [Wanted, Other] }), create({ mixins: [Other] })];
        return { is, Wanted, instances: classes.map((Made) => new Made()) };
      },
      native: () => {
        class Wanted {}
        const classes = [class extends Wanted {}, class extends class {} {}];
        return { is: (value, type) => value instanceof type, Wanted, instances: classes.map((Made) => new Made()) };
      },
    },
    // Yes and no take turns, so that remembering the last answer is not enough.
    operation:
      ({ is, Wanted, instances }) =>
      (n) =>
        is(instances[n & 1], Wanted),
    check: (answer, n) => answer === (n % 2 === 0),
  },
];
