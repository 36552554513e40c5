// `new`, where only a constructor runs.
import { NEW_WITH_THREE_FIELDS, nativeWithThreeFields } from './common.mjs';

const withFunction = ({ create }) =>
  create({
    __construct: function (x, y, z) {
      this.x$ = x;
      this.y$ = y;
      this.z$ = z;
    },
  });

const withShorthand = ({ create }) =>
  create({
    __construct(x, y, z) {
      this.x$ = x;
      this.y$ = y;
      this.z$ = z;
    },
  });

const inheriting = ({ create }) => {
  const Root = create({
    __construct: function (x, y, z) {
      this.x$ = x;
      this.y$ = y;
      this.z$ = z;
    },
  });
  return create({ __parent: create({ __parent: create({ __parent: Root }) }) });
};

export const CONSTRUCTORS = [
  {
    title: '`new`, `function` constructor',
    budgets: { 'pixl-class': 1.05 },
    contenders: {
      classwright: withFunction,
      native: nativeWithThreeFields,
      'pixl-class': withFunction,
      'compose-class': (compose) =>
        compose({
          constructor: function (x, y, z) {
            this.x$ = x;
            this.y$ = y;
            this.z$ = z;
          },
        }),
    },
  },
  {
    title: '`new`, shorthand constructor, 3 fields',
    budgets: { native: 1.2 },
    contenders: {
      classwright: withShorthand,
      native: nativeWithThreeFields,
      stampit: (stampit) =>
        stampit({
          init(x, { args }) {
            this.x$ = x;
            this.y$ = args[1];
            this.z$ = args[2];
          },
        }),
      mics: ({ mix }) =>
        mix(
          (Base) =>
            class extends Base {
              constructor(x, y, z) {
                super();
                this.x$ = x;
                this.y$ = y;
                this.z$ = z;
              }
            },
        ).class,
    },
  },
  {
    title: '`new`, constructor inherited through 3 levels',
    budgets: { 'pixl-class': 0.2 },
    contenders: {
      classwright: inheriting,
      'pixl-class': inheriting,
      native: () => {
        class Root {
          constructor(x, y, z) {
            this.x$ = x;
            this.y$ = y;
            this.z$ = z;
          }
        }
        class Second extends Root {}
        class Third extends Second {}
        return class extends Third {};
      },
    },
  },
  {
    title: 'heap per instance without listeners',
    kind: 'heap',
    budgets: { native: 1 },
    contenders: { classwright: withShorthand, native: nativeWithThreeFields, 'pixl-class': withFunction },
  },
].map((job) => ({ ...NEW_WITH_THREE_FIELDS, ...job }));
