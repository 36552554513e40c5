// `__properties`, as plain fields and as typed ones.

const plain = ({ create }) =>
  create({ __properties: { count$: { value: 1 }, label$: { value: 'new' }, open$: { value: true } } });

const typed = ({ create }) =>
  create({
    __properties: {
      count$: { value: 1, type: 'number' },
      label$: { value: 'new', type: 'string' },
      open$: { value: true, type: 'boolean' },
    },
  });

const nativeFields = () =>
  class {
    count$ = 1;
    label$ = 'new';
    open$ = true;
  };

const nativeAccessors = () =>
  class {
    #count$ = 1;
    #label$ = 'new';
    #open$ = true;
    get count$() {
      return this.#count$;
    }
    set count$(count) {
      this.#count$ = Number(count);
    }
    get label$() {
      return this.#label$;
    }
    set label$(label) {
      this.#label$ = String(label);
    }
    get open$() {
      return this.#open$;
    }
    set open$(open) {
      this.#open$ = Boolean(open);
    }
  };

/** Only the definitions: for each property, an own accessor and a slot that copies and JSON do not see. */
function bareDefinitions() {
  const properties = Object.entries({ count$: 1, label$: 'new', open$: true }).map(([key, value]) => {
    const slot = Symbol();
    const accessor = {
      enumerable: true,
      get() {
        return this[slot];
      },
    };
    return { key, accessor, slot, field: { value, writable: true } };
  });
  return function () {
    for (const { key, accessor, slot, field } of properties) {
      Object.defineProperty(this, slot, field);
      Object.defineProperty(this, key, accessor);
    }
  };
}

const NEW = {
  operation: (Made) => () => new Made(),
  check: (made) => made.count$ === 1 && made.label$ === 'new' && made.open$ === true,
};

export const PROPERTIES = [
  {
    title: '`new`, 3 plain properties',
    contenders: { classwright: plain, native: nativeFields },
    ...NEW,
  },
  {
    title: '`new`, 3 typed properties',
    contenders: { classwright: typed, native: nativeAccessors, floor: bareDefinitions },
    ...NEW,
  },
  {
    title: 'a write and a read of a typed property',
    contenders: { classwright: typed, native: nativeAccessors },
    operation: (Made) => {
      // On a single instance, the engine would hand the written value straight to the read.
      const instances = Array.from({ length: 1000 }, () => new Made());
      return (n) => {
        instances[n].count$ = n;
        return instances[n].count$;
      };
    },
    check: (count, n) => count === n,
  },
  {
    title: 'heap per instance, 3 typed properties',
    kind: 'heap',
    isDetail: true,
    contenders: { classwright: typed, native: nativeAccessors },
    ...NEW,
  },
];
