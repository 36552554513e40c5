// A cache over Map, made of a class factory, a functional mixin, an interface, an abstract method and private state.
const Class = require('classwright');

const Bounded = (Base) =>
  class extends Base {
    #evicted = 0;

    set(key, value) {
      if (!this.has(key) && this.size >= this.limit) {
        this.delete(this.keys().next().value);
        this.#evicted += 1;
      }
      return super.set(key, value);
    }

    get evicted() {
      return this.#evicted;
    }
  };

const Journaled = Class.functional(() => {
  const entries = [];
  return { note: (entry) => entries.push(entry), journal: () => entries.join(', ') };
});

const Source = { compute() {} };
const score = Class.private(() => ({ hits: 0, reads: 0 }));

const Cache = Class.create({
  __name: 'Cache',
  __parent: Map,
  __super: () => [],
  mixins: [Bounded, Journaled],
  __implements: [Source],
  __abstract: ['compute'],
  __properties: { limit: { factory: (limit) => limit, type: 'number', readonly: true } },

  read(key) {
    score(this).reads += 1;
    if (this.has(key)) score(this).hits += 1;
    else this.set(key, this.compute(key)).note(`computed ${key}`);
    return this.get(key);
  },

  get hitRate() {
    return score(this).hits / score(this).reads;
  },
});

try {
  new Cache(2);
} catch (error) {
  console.log(error.message);
}

const squares = Class.factory(Class.create({ __parent: Cache, compute: (n) => n * n }))('2');
console.log([3, 4, 3, 5].map((n) => squares.read(n)).join(' '));
console.log(`${squares.journal()}; hit rate ${squares.hitRate}; evicted ${squares.evicted}`);
console.log(Class.is(squares, Bounded), Class.is(squares, Source), Class.like({ compute() {} }, Source));
