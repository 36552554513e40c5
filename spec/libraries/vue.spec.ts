import { computed, effect, isReactive, reactive, readonly, shallowReactive, toRaw } from '@vue/reactivity';
import { expect } from 'chai';
import Class from 'classwright';
import sinon from 'sinon';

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

describe("a model behind Vue's proxies", () => {
  const Stay = Class.model({
    from: 1,
    until: 3,
    guests: [String],
    __check() {
      return this.from < this.until;
    },
  });
  const newStay = () => new Stay({ guests: ['a'] });

  it('tracks each field apart, and changes inside one', () => {
    const [stay, seen] = [reactive(newStay()), []];
    effect(() => seen.push(`${stay.until} ${stay.guests}`));
    stay.from = '2';
    stay.until = '4';
    stay.guests.push('b');
    expect(seen).to.eql(['3 a', '4 a', '4 a,b']);
  });

  for (const wrap of [reactive, shallowReactive]) {
    it(`shows ${wrap.name} an update as a whole, and nothing of a refused one`, () => {
      const [stay, both, last] = [wrap(newStay()), new Set(), []];
      effect(() => both.add(`${stay.from}-${stay.until}`));
      effect(() => last.push(stay.until));
      Class.update(stay, { from: 10, until: 12 });
      expect(() => Class.update(stay, { from: 20, until: 15 })).to.throw('__check');
      expect(() => (stay.until = 0)).to.throw('__check');
      expect([[...both], last, toRaw(stay).from]).to.eql([['1-3', '10-12'], [3, 12], 10]);
    });
  }

  it('can be read once it is frozen, and is not updated through readonly', () => {
    const stay = Object.freeze(reactive(newStay()));
    expect(JSON.stringify(stay)).to.equal('{"from":1,"until":3,"guests":["a"]}');
    const warn = sinon.stub(console, 'warn');
    try {
      expect(Class.update(readonly(newStay()), { until: 9 }).until).to.equal(3);
    } finally {
      warn.restore();
    }
  });
});
