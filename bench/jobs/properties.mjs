// `__properties`, as plain fields and as typed ones.
import { bothVersions } from './common.mjs';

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
  check: (made) => Object.keys(made).length === 3 && made.count$ === 1 && made.label$ === 'new' && made.open$ === true,
};

export const PROPERTIES = [
  {
    title: '`new`, 3 plain properties',
    budgets: { '1.0.0': 0.5 },
    contenders: { ...bothVersions(plain), native: nativeFields },
    ...NEW,
  },
  {
    title: '`new`, 3 typed properties',
    budgets: { '1.0.0': 0.4 },
    contenders: { ...bothVersions(typed), floor: bareDefinitions },
    ...NEW,
  },
  {
    title: 'a write and a read of a typed property',
    budgets: { '1.0.0': 0.25 },
    contenders: bothVersions(typed),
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
    budgets: { '1.0.0': 0.2 },
    contenders: bothVersions(typed),
    ...NEW,
  },
];
