// `__combine` across copies of the package.
import { expect } from 'chai';
import Class from 'classwright';
import { eachWayRound } from '../support/releases';

const stage = (name) => ({ fire: (log) => (log.push(name), log), settings: { stages: [name] } });
const RULES = { fire: 'each', settings: 'merge' };

function expectStages(Made, ...stages) {
  expect([new Made().fire([]), new Made().settings]).to.eql([stages, { stages }]);
}

eachWayRound('the versions of a class', (Lower, Upper, version) => {
  // Release 1.0.0 has no `__combine`.
  const canCombine = (library) => library === Class || version !== '1.0.0';

  if (!canCombine(Upper)) return;
  it("take part in the other's __combine", () => {
    const [Bisque, Glost] = ['bisque', 'glost'].map((name) => Lower.create(stage(name)));
    expectStages(
      Upper.create({ __parent: Bisque, mixins: [Glost], __combine: RULES, ...stage('own') }),
      'bisque',
      'glost',
      'own',
    );
  });

  if (!canCombine(Lower)) return;
  const Bisque = Lower.create({ __name: 'Bisque', mixins: [stage('dry')], __combine: RULES, ...stage('bisque') });

  it('are combined by its rules, as a parent', () => {
    expectStages(Upper.create({ __parent: Bisque, ...stage('own') }), 'dry', 'bisque', 'own');
  });

  it('are combined by its rules, as a mixin', () => {
    const Made = Upper.create({ __name: 'Made', mixins: [Bisque, stage('glost')], ...stage('own') });
    expectStages(Made, 'dry', 'bisque', 'glost', 'own');
    for (const library of [Lower, Upper]) {
      const { combines } = library.describe(Made).members.find(({ name }) => name === 'fire');
      expect(combines).to.eql(['Bisque.mixins[0]', 'Bisque', 'Made.mixins[1]', 'Made']);
    }
  });

  it('run once in a diamond', () => {
    const [Left, Right] = [
      Lower.create({ mixins: [Bisque], ...stage('left') }),
      Upper.create({ mixins: [Bisque], ...stage('right') }),
    ];
    expectStages(Upper.create({ mixins: [Left, Right] }), 'dry', 'bisque', 'left', 'right');
  });

  if (Lower !== Class) return;
  for (const [role, over] of Object.entries({
    parent: (__parent) => ({ __parent }),
    mixin: (Type) => ({ mixins: [Type] }),
  })) {
    it(`are combined by 'reverse', which that release does not know, as a ${role}`, () => {
      const Cooling = Lower.create({ mixins: [stage('dry')], __combine: { fire: 'reverse' }, ...stage('bisque') });
      expect(new (Upper.create({ ...over(Cooling), ...stage('own') }))().fire([])).to.eql(['own', 'bisque', 'dry']);
    });
  }
});
