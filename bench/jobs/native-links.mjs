// Classes with a native class in their chain, as the parent or from a class factory.
import { CALL_ON_EACH_INSTANCE, NEW_WITH_THREE_FIELDS } from './common.mjs';

/** Without a library, it is the same class in native syntax. */
function withNativeParent(library) {
  class Parent {
    constructor(x) {
      this.x$ = x;
    }
    plus$(n) {
      return this.x$ + n;
    }
  }
  if (library) {
    return library.create({
      __parent: Parent,
      __construct(x, y, z) {
        this.y$ = y;
        this.z$ = z;
      },
    });
  }
  return class extends Parent {
    constructor(x, y, z) {
      super(x);
      this.y$ = y;
      this.z$ = z;
    }
  };
}

function withFactory(library) {
  const Adding = (Base) =>
    class extends Base {
      constructor(x) {
        super();
        this.x$ = x;
      }
      plus$(n) {
        return this.x$ + n;
      }
    };
  if (library) {
    return library.create({
      mixins: [Adding],
      __construct(x, y, z) {
        this.y$ = y;
        this.z$ = z;
      },
    });
  }
  return class extends Adding(class {}) {
    constructor(x, y, z) {
      super(x);
      this.y$ = y;
      this.z$ = z;
    }
  };
}

function jobsFor(link, contender) {
  const contenders = { classwright: contender, native: contender };
  return [
    { title: `\`new\`, ${link}`, budgets: { native: 3 }, contenders, ...NEW_WITH_THREE_FIELDS },
    {
      title: `a call across 1,000 instances, ${link}`,
      budgets: { native: 1.1 },
      isDetail: true,
      contenders,
      ...CALL_ON_EACH_INSTANCE,
    },
    {
      title: `heap per instance, ${link}`,
      kind: 'heap',
      isDetail: true,
      budgets: { native: 1.1 },
      contenders,
      ...NEW_WITH_THREE_FIELDS,
    },
  ];
}

export const NATIVE_LINKS = [
  ...jobsFor('native class as parent', withNativeParent),
  ...jobsFor('one class factory', withFactory),
];
