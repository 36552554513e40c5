import { computed, isReactive, reactive } from '@vue/reactivity';
import { expect } from 'chai';
import Class from 'classwright';

describe("Vue's reactive", () => {
  const Tally = Class.create({
    mixins: [{ step: 1 }],
    __properties: { marks: { factory: () => [] }, goal: { value: 3, type: 'number' } },
    __promisify: ['mark'],
    get left() {
      return this.goal - this.marks.length * this.step;
    },
    mark(done) {
      this.marks.push('|');
      done(null, this.emit('marked'));
    },
  });

  it('tracks fields, defaults, getters and typed properties', async () => {
    const tally = reactive(new Tally());
    const left = computed(() => tally.left);
    const seen = [left.value];
    for (const change of [() => tally.mark(), () => (tally.goal = '10'), () => (tally.step = 5)]) {
      await change();
      seen.push(left.value);
    }
    expect(seen).to.eql([3, 2, 9, 5]);
  });

  it('shares listeners with the raw instance, and calls them on whichever emits', async () => {
    for (const isProxyFirst of [true, false]) {
      const [raw, selves] = [new Tally(), []];
      const tally = reactive(raw);
      for (const each of isProxyFirst ? [tally, raw] : [raw, tally]) {
        each.on('marked', function () {
          selves.push(isReactive(this));
        });
      }
      await tally.mark();
      expect(() => tally.emit('error', 'smudged')).to.throw("Unhandled error. ('smudged')");
      await raw.mark();
      expect([selves, tally.removeAllListeners().eventNames(), raw.eventNames()]).to.eql([
        [true, true, false, false],
        [],
        [],
      ]);
    }
  });

  it('leaves an instance its type', () => {
    const tally = reactive(new Tally());
    expect([isReactive(tally), tally instanceof Tally, Class.is(tally, Tally)]).to.eql([true, true, true]);
  });
});
