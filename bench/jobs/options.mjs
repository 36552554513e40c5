// `new` with three options, beside the same fields written with `factory` and `type`, and a native class that does the work.
import { WITH_FACTORY } from '../libraries.mjs';

const PLAIN = {
  classwright: ({ create }) =>
    create({
      __properties: { id$: { option: true }, name$: { option: true }, role$: { option: true, value: 'user' } },
    }),
  [WITH_FACTORY]: ({ create }) =>
    create({
      __properties: {
        id$: { factory: ({ id$ }) => id$ },
        name$: { factory: ({ name$ }) => name$ },
        role$: { factory: ({ role$ = 'user' }) => role$ },
      },
    }),
  native: () =>
    class {
      constructor({ id$, name$, role$ = 'user' }) {
        if (id$ === undefined || name$ === undefined) throw new TypeError('An option is missing.');
        this.id$ = id$;
        this.name$ = name$;
        this.role$ = role$;
      }
    },
};

const TYPED = {
  classwright: ({ create }) =>
    create({
      __properties: {
        id$: { option: true, type: 'number' },
        name$: { option: true, type: 'string' },
        role$: { option: true, type: 'string', value: 'user' },
      },
    }),
  [WITH_FACTORY]: ({ create }) =>
    create({
      __properties: {
        id$: { factory: ({ id$ }) => id$, type: 'number' },
        name$: { factory: ({ name$ }) => name$, type: 'string' },
        role$: { factory: ({ role$ = 'user' }) => role$, type: 'string' },
      },
    }),
  native: nativeWithSetters,
};

const WITH_ZOD = {
  classwright: ({ create }, { z }) =>
    create({
      __properties: {
        id$: { option: true, schema: z.int() },
        name$: { option: true, schema: z.string().min(1) },
        role$: { option: true, schema: z.enum(['user', 'admin']), value: 'user' },
      },
    }),
  [WITH_FACTORY]: ({ create }, { z }) => {
    const [ids, names, roles] = [z.int(), z.string().min(1), z.enum(['user', 'admin'])];
    return create({
      __properties: {
        id$: { factory: ({ id$ }) => id$, type: (id) => ids.parse(id) },
        name$: { factory: ({ name$ }) => name$, type: (name) => names.parse(name) },
        role$: { factory: ({ role$ = 'user' }) => role$, type: (role) => roles.parse(role) },
      },
    });
  },
  native: nativeWithSetters,
};

/** Each write is coerced, or parsed if the job uses zod. */
function nativeWithSetters(_library, { z } = {}) {
  const [toId, toName, toRole] = z
    ? [z.int(), z.string().min(1), z.enum(['user', 'admin'])].map((schema) => schema.parse.bind(schema))
    : [Number, String, String];
  return class {
    #id$;
    #name$;
    #role$;
    constructor({ id$, name$, role$ = 'user' }) {
      if (id$ === undefined || name$ === undefined) throw new TypeError('An option is missing.');
      this.id$ = id$;
      this.name$ = name$;
      this.role$ = role$;
    }
    get id$() {
      return this.#id$;
    }
    set id$(id) {
      this.#id$ = toId(id);
    }
    get name$() {
      return this.#name$;
    }
    set name$(name) {
      this.#name$ = toName(name);
    }
    get role$() {
      return this.#role$;
    }
    set role$(role) {
      this.#role$ = toRole(role);
    }
  };
}

export const OPTIONS = [
  { title: '`new`, 3 plain options', contenders: PLAIN },
  { title: '`new`, 3 typed options', contenders: TYPED },
  { title: '`new`, 3 options parsed by zod', contenders: WITH_ZOD, uses: 'zod' },
].map((job) => ({
  ...job,
  budgets: { [WITH_FACTORY]: 1.2 },
  operation: (Made) => (n) => new Made({ id$: n, name$: 'Ann' }),
  check: (made, n) => made.id$ === n && made.name$ === 'Ann' && made.role$ === 'user',
}));
