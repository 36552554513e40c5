// Models, beside two libraries that also check each write, and two ways that check only what `new` is given.
import { A_TENTH } from '../libraries.mjs';

const THREE = {
  classwright: ({ model }) => model({ id$: Number, name$: String, role$: 'user' }),
  objectmodel: ({ ObjectModel }) =>
    ObjectModel({ id$: Number, name$: String, role$: String }).defaultTo({ role$: 'user' }),
  'ampersand-state': (State) =>
    State.extend({ props: { id$: ['number', true], name$: ['string', true], role$: ['string', true, 'user'] } }),
  Effect: (S) =>
    class extends S.Class('User$')({
      id$: S.Number,
      name$: S.String,
      role$: S.String.pipe(
        S.propertySignature,
        S.withConstructorDefault(() => 'user'),
      ),
    }) {},
  'class with zod': ({ z }) => {
    const schema = z.strictObject({ id$: z.number(), name$: z.string(), role$: z.string().default('user') });
    return class {
      constructor(input) {
        Object.assign(this, schema.parse(input));
      }
    };
  },
};

const EIGHT = {
  classwright: ({ model }) =>
    model({
      id$: Number,
      name$: String,
      mail$: String,
      city$: String,
      age$: Number,
      score$: Number,
      active$: Boolean,
      role$: 'user',
    }),
  objectmodel: ({ ObjectModel }) =>
    ObjectModel({
      id$: Number,
      name$: String,
      mail$: String,
      city$: String,
      age$: Number,
      score$: Number,
      active$: Boolean,
      role$: String,
    }).defaultTo({ role$: 'user' }),
  'ampersand-state': (State) => {
    const [number, text] = [
      ['number', true],
      ['string', true],
    ];
    return State.extend({
      props: {
        id$: number,
        name$: text,
        mail$: text,
        city$: text,
        age$: number,
        score$: number,
        active$: ['boolean', true],
        role$: [...text, 'user'],
      },
    });
  },
  Effect: (S) =>
    class extends S.Class('User$')({
      ...{ id$: S.Number, name$: S.String, mail$: S.String, city$: S.String, age$: S.Number, score$: S.Number },
      active$: S.Boolean,
      role$: S.String.pipe(
        S.propertySignature,
        S.withConstructorDefault(() => 'user'),
      ),
    }) {},
  'class with zod': ({ z }) => {
    const [number, text] = [z.number(), z.string()];
    const schema = z.strictObject({
      id$: number,
      name$: text,
      mail$: text,
      city$: text,
      age$: number,
      score$: number,
      active$: z.boolean(),
      role$: text.default('user'),
    });
    return class {
      constructor(input) {
        Object.assign(this, schema.parse(input));
      }
    };
  },
};

const against = (budget) => ({ objectmodel: budget, 'ampersand-state': budget });
const isUser = (made, n) => made.id$ === n && made.name$ === 'Ann' && made.role$ === 'user';

const CHECKING_WRITES = {
  classwright: THREE.classwright,
  objectmodel: THREE.objectmodel,
  'ampersand-state': THREE['ampersand-state'],
};
const WRITE = {
  operation: (User) => {
    const users = Array.from({ length: 1000 }, () => new User({ id$: 0, name$: 'Ann' }));
    let round = 0;
    // Each write stores another value than the field has.
    return (n) => {
      round += Number(n === 0);
      users[n].id$ = n + round;
      return users[n].id$ - round;
    };
  },
  check: (id, n) => id === n,
};

const orderOf = ({ model }) => model({ lines$: [model({ sku$: String, count$: 1, cents$: Number })] });

export const MODELS = [
  {
    title: '`new`, a model of 3 fields',
    budgets: against(1.1),
    contenders: THREE,
    operation: (User) => (n) => new User({ id$: n, name$: 'Ann' }),
    check: isUser,
  },
  {
    title: '`new`, a model of 8 fields',
    budgets: against(1.1),
    contenders: EIGHT,
    operation: (User) => (n) =>
      new User({ id$: n, name$: 'Ann', mail$: 'ann@example.org', city$: 'Ely', age$: 30, score$: 0.5, active$: true }),
    check: isUser,
  },
  { title: "a write and a read of a model's field", budgets: against(0.1), contenders: CHECKING_WRITES, ...WRITE },
  {
    title: "a write and a read of a model's field, with `__check`",
    contenders: {
      classwright: ({ model }) =>
        model({
          id$: Number,
          name$: String,
          role$: 'user',
          __check() {
            return this.id$ >= 0;
          },
        }),
      objectmodel: ({ ObjectModel }) =>
        ObjectModel({ id$: Number, name$: String, role$: String })
          .defaultTo({ role$: 'user' })
          .assert((user) => user.id$ >= 0),
    },
    ...WRITE,
  },
  {
    title: 'a refusal, by a model of 3 fields',
    contenders: {
      classwright: THREE.classwright,
      objectmodel: THREE.objectmodel,
      'class with zod': THREE['class with zod'],
    },
    batch: 100,
    operation: (User) => () => {
      try {
        return new User({ id$: 'many', name$: 'Ann' });
      } catch (error) {
        return error.message;
      }
    },
    check: (message) => message.includes('id$'),
  },
  {
    title: '`new`, a model with 1,000 nested lines',
    budgets: { [A_TENTH]: 12 },
    contenders: { classwright: orderOf, [A_TENTH]: orderOf },
    batch: 5,
    warmUp: { classes: 50, batch: 1 },
    operation: (Order) => {
      const lines$ = Array.from({ length: 1000 }, (_, cents$) => ({ sku$: 'tea', cents$ }));
      return () => new Order({ lines$ });
    },
    operations: {
      [A_TENTH]: (Order) => {
        const lines$ = Array.from({ length: 100 }, (_, cents$) => ({ sku$: 'tea', cents$ }));
        return () => new Order({ lines$ });
      },
    },
    check: ({ lines$ }) =>
      lines$.length >= 100 && lines$.every((line, index) => line.cents$ === index && line.count$ === 1),
  },
].map((job) => ({ ...job, isNew: true }));
