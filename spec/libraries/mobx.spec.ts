import { expect } from 'chai';
import Class from 'classwright';
import { action, autorun, computed, makeAutoObservable, makeObservable, observable, runInAction } from 'mobx';
import { warningsOf } from '../support/warnings';

/** Every value that `read` gives while `change` runs. */
function observed(read, change) {
  const values = [];
  const stop = autorun(() => values.push(read()));
  change();
  stop();
  return values;
}

describe('MobX', () => {
  const basket = (more) => ({
    __properties: { prices: { factory: () => [] } },
    get total() {
      return this.prices.reduce((sum, price) => sum + price, 0);
    },
    add(price) {
      this.prices.push(price);
      this.emit('added', price);
    },
    ...more,
  });
  const Basket = Class.create(
    basket({
      __construct() {
        makeAutoObservable(this);
      },
    }),
  );

  it('makes a class with no parent observable by itself, and its emitter still works', () => {
    const [made, heard] = [new Basket(), []];
    made.on('added', (price) => heard.push(price));
    expect(
      observed(
        () => made.total,
        () => [2, 3].forEach((price) => made.add(price)),
      ),
    ).to.eql([0, 2, 5]);
    expect([heard, new Basket().total, Object.keys(made)]).to.eql([[2, 3], 0, ['prices']]);
  });

  it('takes annotations for the members of a mixin and of a parent', () => {
    for (const spec of [{ mixins: [basket({})] }, { __parent: Class.create(basket({})) }]) {
      const made = makeObservable(new (Class.create(spec))(), { prices: observable, total: computed, add: action });
      expect(
        observed(
          () => made.total,
          () => made.add(4),
        ),
      ).to.eql([0, 4]);
    }
  });

  // MobX takes the emitter's accessors for computed values, and does not read them twice in one action.
  it('loses no listener inside an action', () => {
    const [made, listener] = [new Basket(), () => {}];
    runInAction(() => {
      made.emit('added');
      for (const name of ['error', 'added', 'added', 'paid']) made.on(name, listener).emit(name);
      made.off('error', listener).off('paid', listener);
      expect(() => made.emit('error', new Error('declined'))).to.throw('declined');
    });
    expect([made.eventNames(), made.listenerCount('added')]).to.eql([['added'], 2]);
    expect(warningsOf(() => made.setMaxListeners(2).on('added', listener))).to.have.length(1);
  });
});
