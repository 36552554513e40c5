// The features that cost most. Each is set against the same result written by hand, which is what its contender
// builds when it is given no library.
import { CALL_ON_EACH_INSTANCE, NEW_WITH_THREE_FIELDS } from './common.mjs';

function combined(library) {
  if (library) {
    const Setting = {
      plus$(n) {
        this.y$ = n;
      },
    };
    const Copying = {
      plus$() {
        this.z$ = this.y$;
      },
    };
    return library.create({
      mixins: [Setting, Copying],
      __combine: { plus$: 'each' },
      __construct(x, y, z) {
        this.x$ = x;
        this.y$ = y;
        this.z$ = z;
      },
      plus$() {
        return this.x$ + this.z$;
      },
    });
  }
  class Setting {
    plus$(n) {
      this.y$ = n;
    }
  }
  class Copying extends Setting {
    plus$(n) {
      super.plus$(n);
      this.z$ = this.y$;
    }
  }
  return class extends Copying {
    constructor(x, y, z) {
      super();
      this.x$ = x;
      this.y$ = y;
      this.z$ = z;
    }
    plus$(n) {
      super.plus$(n);
      return this.x$ + this.z$;
    }
  };
}

function merged(library) {
  const Sized = { options$: () => ({ size$: 1, retry$: { times$: 3 } }) };
  const own = (wait) => ({ retry$: { wait$: wait } });
  if (library) return library.create({ mixins: [Sized], __combine: { options$: 'merge' }, options$: own });
  return class {
    options$(wait) {
      const [weak, strong] = [Sized.options$(), own(wait)];
      return { size$: weak.size$, retry$: { times$: weak.retry$.times$, wait$: strong.retry$.wait$ } };
    }
  };
}

function withAbstractMethod(library) {
  function Shape(x, y, z) {
    this.x$ = x;
    this.y$ = y;
    this.z$ = z;
  }
  if (library) {
    return library.create({ __parent: library.create({ __abstract: ['area$'], __construct: Shape }), area$() {} });
  }
  return class extends Shape {
    area$() {}
  };
}

function withNativeMixin(library) {
  class Sized {
    y$ = 2;
    z$ = 3;
  }
  if (library) {
    return library.create({
      mixins: [Sized],
      __construct(x) {
        this.x$ = x;
      },
    });
  }
  return class extends Sized {
    constructor(x) {
      super();
      this.x$ = x;
    }
  };
}

function withSharedBase(library) {
  class Placed {
    constructor(x) {
      this.x$ = x;
    }
  }
  class Sized extends Placed {
    y$ = 2;
    z$ = 3;
  }
  return library ? library.create({ __parent: Placed, mixins: [Sized] }) : class extends Sized {};
}

/** The upper class overrides a property of the lower one, which then must not be set up. */
function overridingAcrossNativeClass(library) {
  if (library) {
    const Lower = library.create({ __properties: { x$: { factory: (x) => x }, y$: { value: 2 }, z$: { value: 0 } } });
    return library.create({ __parent: class extends Lower {}, __properties: { z$: { value: 3 } } });
  }
  class Lower {
    constructor(x) {
      this.x$ = x;
      this.y$ = 2;
      this.z$ = 0;
    }
  }
  return class extends class extends Lower {} {
    z$ = 3;
  };
}

function withFunctionalMixin(library) {
  const sized = () => ({ y$: 2, z$: 3 });
  if (library) {
    return library.create({
      mixins: [library.functional(sized)],
      __construct(x) {
        this.x$ = x;
      },
    });
  }
  return class {
    constructor(x) {
      Object.assign(this, sized());
      this.x$ = x;
    }
  };
}

function underNewTarget(library) {
  class Parent {
    constructor(x, y) {
      this.x$ = x;
      this.y$ = y;
      this.z$ = new.target.depth$;
    }
  }
  if (library) return library.create({ __parent: Parent, statics: { depth$: 3 } });
  return class extends Parent {
    static depth$ = 3;
  };
}

function withTwoFactories(library) {
  const Placed = (Base) =>
    class extends Base {
      constructor(x) {
        super();
        this.x$ = x;
      }
    };
  const Sized = (Base) =>
    class extends Base {
      constructor(x, y, z) {
        super(x);
        this.y$ = y;
        this.z$ = z;
      }
    };
  return library ? library.create({ mixins: [Placed, Sized] }) : Sized(Placed(class {}));
}

function betweenNativeClasses(library) {
  class Parent {
    constructor(x) {
      this.x$ = x;
    }
  }
  return class extends (library ? library.create({ __parent: Parent }) : class extends Parent {}) {
    constructor(x, y, z) {
      super(x);
      this.y$ = y;
      this.z$ = z;
    }
  };
}

function overError(library) {
  function store(x, y, z) {
    this.x$ = x;
    this.y$ = y;
    this.z$ = z;
  }
  if (library) return library.create({ __parent: Error, __construct: store });
  return class extends Error {
    constructor(x, y, z) {
      super();
      store.call(this, x, y, z);
    }
  };
}

const besideNative = (contender) => ({ classwright: contender, native: contender });

export const SLOW_PATHS = [
  ...Object.entries({
    'with `__combine`': combined,
    'abstract methods filled by a subclass': withAbstractMethod,
    'native class as a mixin': withNativeMixin,
    'a native mixin that shares a base with the class': withSharedBase,
    'a functional mixin': withFunctionalMixin,
    'two class factories': withTwoFactories,
    '`Error` as parent': overError,
    'a native subclass of a class with a native parent': betweenNativeClasses,
    'a property overridden across a native class': overridingAcrossNativeClass,
    'a parent that reads `new.target`': underNewTarget,
  }).map(([feature, contender]) => ({
    title: `\`new\`, ${feature}`,
    isDetail: true,
    budgets: contender === withTwoFactories ? { native: 2 } : {},
    contenders: besideNative(contender),
    ...NEW_WITH_THREE_FIELDS,
  })),
  {
    title: "calling a combined method, `'each'` of 3",
    budgets: { native: 4 },
    contenders: besideNative(combined),
    ...CALL_ON_EACH_INSTANCE,
  },
  {
    title: "calling a combined method, `'merge'` of 2",
    contenders: besideNative(merged),
    operation: (Made) => {
      const made = new Made();
      return (n) => made.options$(n);
    },
    check: (options, n) => options.size$ === 1 && options.retry$.times$ === 3 && options.retry$.wait$ === n,
  },
];
