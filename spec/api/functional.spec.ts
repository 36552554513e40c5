import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';
import { fails } from '../support/refuses';

describe('Class.functional', () => {
  const Latch = Class.functional((gate) => {
    let shut = false;
    return {
      ...gate,
      shut() {
        shut = true;
      },
      get isShut() {
        return shut;
      },
    };
  });

  it('keeps closure state for each instance, and may return a copy', () => {
    const Gate = Class.create({ mixins: [Latch] });
    const [north, south] = [new Gate(), new Gate()];
    north.shut();
    expect([north.isShut, south.isShut, north instanceof Gate]).to.eql([true, false, true]);
  });

  it('may change its argument, and sees the mixins before it', () => {
    const Oiled = Class.functional((gate) => {
      gate.oiled = typeof gate.shut;
    });
    expect(build({ mixins: [Latch, Oiled, Class.functional(() => 'ignored')] }))
      .to.have.keys('shut', 'isShut', 'oiled')
      .and.include({ oiled: 'function' });
  });

  it('runs once when the same function comes twice', () => {
    const count = (gate) => {
      gate.runs = (gate.runs ?? 0) + 1;
    };
    expect(
      build({ __parent: Class.create({ mixins: [Class.functional(count)] }), mixins: [Class.functional(count)] }).runs,
    ).to.equal(1);
  });

  it('leaves guarded properties guarded', () => {
    const __parent = Class.create({
      __properties: { id: { value: 1, readonly: true }, bars: { value: 5, type: 'number' } },
    });
    const gate = build({ __parent, mixins: [Class.functional((self) => ({ ...self, bars: '6' }))] });
    expect(gate.bars).to.equal(6);
    fails(() => (gate.id = 2), 'READONLY');
  });

  it('needs a function', () =>
    fails(() => Class.functional({}), 'ARGUMENT', 'Class.functional: the mixin is an object', 'a function'));
});

describe('Class.factory', () => {
  it('builds without new', () => {
    const Gate = Class.create({ __parent: Set });
    expect([...Class.factory(Gate)([1, 2])]).to.eql([1, 2]);
    expect(Class.factory(Gate)()).to.be.instanceOf(Gate);
  });

  it('needs a class', () =>
    fails(() => Class.factory(() => {}), 'ARGUMENT', 'Class.factory: the class is', 'Give a class'));
});
