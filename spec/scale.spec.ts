import { expect } from 'chai';
import Class from 'classwright';
import { isolated } from './support/project';
import { refuses } from './support/refuses';
import { itIfThorough } from './support/thorough';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const chain = (depth, specFor) =>
  times(depth, (level) => level).reduce(
    (__parent, level) => Class.create({ __parent, ...specFor(level, __parent) }),
    null,
  );

describe('at scale', () => {
  it('takes 10,000 members and 1,000 mixins', () => {
    const made = new (Class.create({
      ...Object.fromEntries(times(10_000, (index) => [`own${index}`, index])),
      mixins: times(1000, (index) => ({
        [`mixed${index}`]: index,
        constructor() {
          this.runs = (this.runs ?? 0) + 1;
        },
      })),
    }))();
    expect([made.own9999, made.mixed0, made.runs]).to.eql([9999, 0, 1000]);
  });

  const CHAINS = {
    inherited: (level) =>
      level === 0
        ? {
            __construct() {
              this.count = 1000;
            },
          }
        : {},
    called: (_level, Parent) => ({
      __construct() {
        Parent?.call(this);
        this.count = (this.count ?? 0) + 1;
      },
    }),
    initialised: () => ({
      mixins: [
        {
          constructor() {
            this.count = (this.count ?? 0) + 1;
          },
        },
      ],
    }),
  };
  for (const [title, specFor] of Object.entries(CHAINS)) {
    itIfThorough(`builds, tests and describes a 1,000-deep chain of ${title} constructors`, () => {
      const Top = chain(1000, (level, Parent) => ({
        __name: `L${level}`,
        [`level${level}`]: level,
        ...specFor(level, Parent),
      }));
      expect([
        new Top().count,
        new Top().level0,
        Class.is(Top, Top.super_),
        Class.describe(Top).members.at(-1).from,
      ]).to.eql([1000, 0, true, 'L0']);
    });
  }

  itIfThorough('builds 320 levels that alternate native classes and overrides, within a small heap', () => {
    const program = (Class) => {
      let [Top, runs] = [Class.create({ __properties: { level: 0 } }), 0];
      for (let level = 1; level <= 320; level += 1) {
        const factory = () => (runs += 1) && level;
        Top = Class.create({ __parent: class extends Top {}, __properties: { level: { factory } } });
      }
      return [new Top().level, runs];
    };
    expect(isolated(program, ['--max-old-space-size=100'])).to.eql([320, 1]);
  });

  const factory = () => (Base) => class extends Base {};

  itIfThorough('refuses a chain of over 2,000 classes and factories, or of over 1,000 factories', () => {
    const Deepest = chain(2000, () => ({}));
    refuses({ __parent: Deepest }, 'DEPTH', 'over 2000 classes');
    refuses({ __parent: Deepest.super_, mixins: [factory()] }, 'DEPTH', 'over 2000 classes');
    refuses({ mixins: times(1001, factory) }, 'DEPTH', 'over 1000 class factories');
  });

  itIfThorough('counts the class factories of every ancestor towards that depth', () => {
    refuses({ __parent: chain(1000, () => ({ mixins: [factory()] })) }, 'DEPTH', 'over 2000 classes');
  });

  // Optimised code has smaller frames, so with the compilers on, an overflow would come and go.
  itIfThorough('builds and describes the deepest chains in the interpreter, with a third of the stack gone', () => {
    const results = isolated(
      (Class) => {
        const factory = () => (Base) => class extends Base {};
        const stacked = (length, specFor) =>
          Array.from({ length }).reduce((__parent) => Class.create({ __parent, ...specFor(__parent) }), null);
        return [
          stacked(2000, (Parent) => ({
            __construct() {
              Parent?.call(this);
            },
          })),
          stacked(2000, (Parent) => ({ __parent: null, mixins: Parent && [Parent] })),
          stacked(1000, () => ({ mixins: [factory()] })),
          Class.create({ mixins: Array.from({ length: 1000 }, factory) }),
        ].map((Top) => [new Top() instanceof Top, Class.describe(Top).warnings]);
      },
      ['--no-opt', '--no-sparkplug', '--stack-size=650'],
    );
    expect(results).to.eql(times(4, () => [true, []]));
  });

  // With a path-by-path search, each of these would take 2^30 steps.
  for (const [title, make] of [
    ['classes', Class.create],
    ['objects', (spec) => spec],
  ]) {
    for (const key of ['mixins', '__mixins']) {
      it(`climbs a ladder of 30 diamonds of ${title} under ${key}`, () => {
        const foot = make({
          __name: 'Foot',
          constructor() {
            this.runs = (this.runs ?? 0) + 1;
          },
          step() {},
        });
        const linked = (Base) => class extends Base {};
        let top = make({ mixins: [foot, linked] });
        for (let rung = 0; rung < 30; rung += 1) {
          top = make({ [key]: [make({ [key]: [top] }), make({ [key]: [top] })] });
        }
        const Top = Class.create({ mixins: [top], __strict: true });
        expect([new Top().runs, Class.is(Top, foot), Class.is(Top, {})]).to.eql([
          key === 'mixins' ? 1 : undefined,
          true,
          false,
        ]);
        expect(Class.describe(Top).members).to.deep.include({ name: 'step', kind: 'method', from: 'Foot', hides: [] });
      });
    }
  }

  it('lets a dropped class be collected while its parent and mixins live on', () => {
    expect(
      isolated(
        async (Class) => {
          const kept = {
            __parent: Class.create(),
            __mixins: [Class.create()],
            mixins: [{ statics: { a: 1 } }, class {}, (Base) => class extends Base {}, Class.functional(() => {})],
          };
          const use = (Made) => {
            new Made().on('x', () => {}).emit('x');
            Class.describe(Made);
            Class.is(Made, kept.mixins[2]);
            return new WeakRef(Made);
          };
          const [dropped, control] = [use(Class.create({ ...kept })), use(kept.__parent)];
          for (let round = 0; round < 50 && dropped.deref(); round += 1) {
            await new Promise((resolve) => setTimeout(resolve));
            globalThis.gc();
            await new Promise((resolve) => setTimeout(resolve));
          }
          return [dropped.deref() === undefined, control.deref() === kept.__parent];
        },
        ['--expose-gc'],
      ),
    ).to.eql([true, true]);
  });
});
