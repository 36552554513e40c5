import { expect } from 'chai';
import Class from 'classwright';
import { pathsOf } from '../support/models';
import { fails } from '../support/refuses';

const { create, model, update } = Class;

function stays() {
  const heard = [];
  const Stay = model({
    id: { default: 1, readonly: true },
    from: {
      type: Number,
      changed(next, previous) {
        heard.push([previous, next, this.until]);
      },
    },
    until: Number,
    note: { type: String, default: null },
    guests: 1,
    __check(refuse) {
      if (this.until === 13) throw new RangeError('unlucky');
      if (this.until <= this.from) refuse('until', 'must be after from');
    },
  });
  return { Stay, heard, stay: new Stay({ from: 1, until: 3 }) };
}
const START = { id: 1, from: 1, until: 3, note: null, guests: 1 };

describe("a write to a model's field", () => {
  it('is converted, checked and heard', () => {
    const { stay, heard } = stays();
    for (const from of ['2', 2]) stay.from = from;
    expect([stay.from, heard]).to.eql([2, [[1, 2, 3]]]);
  });

  it('changes nothing if it is refused, or if a rule throws', () => {
    const { stay, heard } = stays();
    expect([pathsOf(() => (stay.from = 'x')), pathsOf(() => (stay.from = 5))]).to.eql([['from'], ['until']]);
    expect(() => (stay.until = 13)).to.throw(RangeError);
    fails(() => (stay.id = 1), 'READONLY', 'id');
    expect([{ ...stay }, heard]).to.eql([START, []]);
  });

  it('of a missing value stores a default of null, and is refused otherwise', () => {
    const { stay } = stays();
    expect(Object.assign(stay, { note: 'a' }, { note: undefined }).note).to.equal(null);
    for (const missing of [undefined, '']) expect(pathsOf(() => (stay.guests = missing))).to.eql(['guests']);
  });

  it('is not heard for a date of the same time', () => {
    const heard = [];
    const visit = new (model({ day: { type: Date, changed: (day) => heard.push(+day) } }))({ day: 0 });
    for (const day of [new Date(0), 5]) visit.day = day;
    expect(heard).to.eql([5]);
  });

  it('leaves alone an instance that is inherited from or copied, in both directions', () => {
    for (const original of [stays().stay, new (model({ guests: 1 }))()]) {
      const heir = Object.create(original);
      const copy = Object.create(Object.getPrototypeOf(original), Object.getOwnPropertyDescriptors(original));
      heir.guests = '2';
      expect([original.guests, heir.guests, pathsOf(() => (heir.guests = 'x'))]).to.eql([1, 2, ['guests']]);
      original.guests = 3;
      expect([copy.guests, update(copy, { guests: 4 }).guests, original.guests]).to.eql([1, 4, 3]);
    }
  });

  it('throws for a frozen instance, and not for a sealed one', () => {
    const Size = model({ width: 1 });
    const frozen = Object.freeze(new Size());
    for (const write of [() => (frozen.width = 2), () => update(frozen, { width: 2 })]) {
      fails(write, 'READONLY', 'frozen');
    }
    expect([frozen.width, Object.assign(Object.seal(new Size()), { width: 2 }).width]).to.eql([1, 2]);
  });

  it('passes through a Proxy of a sealed instance', () => {
    expect(Object.assign(new Proxy(Object.seal(stays().stay), {}), { guests: 2 }).guests).to.equal(2);
  });

  it('throws after a deep freeze, which leaves the class alone', () => {
    function deepFreeze(object) {
      for (const key of Reflect.ownKeys(object)) {
        if (object[key] && typeof object[key] === 'object') deepFreeze(object[key]);
      }
      return Object.freeze(object);
    }
    const { stay, Stay } = stays();
    fails(() => (deepFreeze(stay).guests = 2), 'READONLY');
    expect(Object.isFrozen(Stay.prototype)).to.equal(false);
  });

  it('cannot go round the checks', () => {
    const { stay } = stays();
    expect([Reflect.deleteProperty(stay, 'from'), Reflect.defineProperty(stay, 'from', { value: 9 })]).to.eql([
      false,
      false,
    ]);
  });
});

describe('__check', () => {
  it('runs for every layer once, and may return false', () => {
    const ran = [];
    const rule = (name) => ({ __check: () => ran.push(name) < 9 });
    const Shared = model(rule('mixin'));
    const Made = create({
      __parent: model({ size: 1, mixins: [Shared], ...rule('parent') }),
      mixins: [Shared, rule('object')],
      decorators: [(_name, method) => () => method()],
    });
    class Native extends Made {
      __check() {
        ran.push('native');
      }
    }
    const made = new Native();
    expect(ran).to.eql(['mixin', 'parent', 'object', 'native']);
    made.size = 2;
    expect(pathsOf(() => (made.size = 3))).to.eql(['']);
  });

  it('sees the properties of the class, of its parent and of its subclass', () => {
    const Basket = model({
      __parent: create({ __properties: { least: 1 } }),
      __properties: { most: 5 },
      size: Number,
      __check() {
        return this.size >= this.least && this.size <= this.most && this.size !== this.barred;
      },
    });
    const Picky = create({ __parent: Basket, __properties: { barred: 4 } });
    expect([0, 3, 4, 6].map((size) => !Picky['~standard'].validate({ size }).issues)).to.eql([
      false,
      true,
      false,
      false,
    ]);
  });

  it('cannot write a field', () => {
    const User = model({
      mail: String,
      __check() {
        this.mail = this.mail.toLowerCase();
      },
    });
    fails(() => new User({ mail: 'A' }), 'READONLY', '__check');
  });
});

describe('Class.update', () => {
  it('stores all, and then calls changed', () => {
    const { stay, heard } = stays();
    expect(update(stay, { id: '1', from: '10', until: 12, guests: undefined })).to.equal(stay);
    expect([{ ...stay }, heard]).to.eql([{ ...START, from: 10, until: 12 }, [[1, 10, 12]]]);
  });

  it('stores none if one is refused, and lists every fault', () => {
    const { stay, heard } = stays();
    expect(pathsOf(() => update(stay, { id: 2, from: 2, until: 'x', form: 1 }))).to.eql(['id', 'until', 'form']);
    expect([{ from: 9, until: 8 }, '{}', undefined].map((changes) => pathsOf(() => update(stay, changes)))).to.eql([
      ['until'],
      [''],
      [''],
    ]);
    expect([{ ...stay }, heard]).to.eql([START, []]);
  });

  it("takes back an instance's own JSON, whatever its readonly fields hold", () => {
    const fixed = (type) => ({ type, readonly: true });
    const Note = model({
      at: fixed(Date),
      tags: fixed([String]),
      link: fixed(URL),
      by: fixed(model({ name: String })),
    });
    const note = new Note({ at: 0, tags: ['a'], link: 'https://example.org/', by: { name: 'a' } });
    expect(update(note, JSON.parse(JSON.stringify(note)))).to.equal(note);
    const others = { at: 1, tags: ['a', 'b'], link: 'https://example.org/a', by: { name: 'b' } };
    expect(pathsOf(() => update(note, others))).to.eql(Object.keys(others));
  });

  it('stores none if a Proxy throws for one', () => {
    const { stay } = stays();
    const locked = new Proxy(stay, {
      set: (target, key, ...rest) => (key === 'guests' ? expect.fail('locked') : Reflect.set(target, key, ...rest)),
    });
    expect(() => update(locked, { until: 4, guests: 2 })).to.throw('locked');
    expect({ ...stay }).to.eql(START);
  });

  it('refuses what no model has built', () => {
    const { stay, Stay } = stays();
    for (const wrong of [null, { ...stay }, Stay, Object.assign(Object.create(Stay.prototype), stay)]) {
      fails(() => update(wrong, {}), 'ARGUMENT', 'Class.update');
    }
  });
});
