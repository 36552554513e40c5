// Models beneath and above the classes of other copies of the package.
import { expect } from 'chai';
import Class from 'classwright';
import { pathsOf } from '../support/models';
import { withEachRelease } from '../support/releases';

const stayBy = ({ model }, more = {}) =>
  model({
    from: Number,
    until: {
      type: Number,
      default() {
        return this.from + (this.nights ?? 1);
      },
    },
    __check(refuse) {
      if (this.until <= this.from) refuse('until', 'must be after from');
    },
    ...more,
  });

function isChecked(Made, expected, { update } = Class) {
  const made = new Made({ from: '1' });
  expect({ ...made }).to.eql({ from: 1, ...expected });
  expect(pathsOf(() => new Made({ form: 1 }))).to.eql(['from', 'form']);
  for (const action of [() => new Made({ from: 2, until: 1 }), () => (made.from = 9)]) {
    expect(pathsOf(action)).to.eql(['until']);
  }
  expect(update(made, { from: 9, until: '10' }).until).to.equal(10);
}

withEachRelease((Old, version) =>
  describe(`a model and a class of release ${version}`, () => {
    const Hotel = Old.create({ __properties: { nights: { value: 2 } } });

    it('work with the model above', () => {
      for (const spec of [{ __parent: Hotel }, { mixins: [Hotel] }]) {
        isChecked(stayBy(Class, spec), { until: 3, nights: 2 });
      }
    });

    it('work with the model beneath', () => {
      for (const spec of [{ __parent: stayBy(Class) }, { mixins: [stayBy(Class)] }]) {
        const Middle = Old.create(spec);
        isChecked(Middle, { until: 2 });
        isChecked(Class.model({ __parent: Middle, room: 7 }), { until: 2, room: 7 });
      }
    });
  }),
);

describe('models of the two builds', () => {
  it('extend, hold and update each other', async () => {
    const { default: Other } = await import('classwright');
    expect(Other.model).not.to.equal(Class.model);
    const Stay = stayBy(Other);
    isChecked(Stay, { until: 2 });
    isChecked(Class.model({ __parent: Stay, until: 5 }), { until: 5 }, Other);
    expect(pathsOf(() => new (Class.model({ stays: [Stay] }))({ stays: [{}] }))).to.eql(['stays.0.from']);
  });
});
