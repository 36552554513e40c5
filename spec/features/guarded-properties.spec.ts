import { AssertionError, expect } from 'chai';
import Class from 'classwright';
import { inspect } from 'node:util';

describe('a guarded property', () => {
  const Dial = Class.create({
    __name: 'Dial',
    __properties: { level: { value: '3', type: 'number' }, next: { type: 'any' } },
  });

  it('has the same accessors on every instance', () => {
    const [one, other] = [new Dial(), new Dial()].map((dial) => Object.getOwnPropertyDescriptor(dial, 'level'));
    expect(one.get).to.be.a('function').and.equal(other.get);
  });

  it('freezes with its instance', () => {
    const dial = Object.freeze(new Dial());
    expect(() => (dial.level = 9)).to.throw(TypeError);
    expect(dial.level).to.equal(3);
  });

  it('works behind a Proxy', () => {
    const dial = new Dial();
    const proxy = new Proxy(dial, {});
    proxy.level = '4';
    expect([proxy.level, dial.level]).to.eql([4, 4]);
  });

  it('gives a copy its value, and nothing else', () => {
    expect(Reflect.ownKeys({ ...new Dial() })).to.eql(['level', 'next']);
  });

  it('stays guarded under the field of a native mixin, built apart or on the instance', () => {
    for (const Base of [class {}, Dial]) {
      const made = new (Class.create({
        __parent: Dial,
        mixins: [
          class extends Base {
            level = '7';
          },
        ],
      }))();
      expect([made.level, Object.assign(made, { level: '8' }).level]).to.eql([7, 8]);
    }
  });

  it("is logged by the user's own hook, and in spite of a filter that throws", () => {
    const Custom = Class.create({ __parent: Dial, __mixins: [{ [inspect.custom]: () => 'a dial' }] });
    const Locked = Class.create({ __name: 'Locked', __properties: { code: { get: () => JSON.parse('') } } });
    expect([inspect(new Custom()), inspect(new Locked())]).to.eql(['a dial', 'Locked { code: [Getter/Setter] }']);
  });

  it('can be printed by chai, in a cycle and over any parent', () => {
    for (const __parent of [undefined, Map, Error]) {
      const made = new (Class.create({ __parent, __properties: { next: { type: 'any' } } }))();
      // chai 4 cannot print any error that has a cycle.
      if (__parent !== Error) made.next = made;
      expect(() => expect(made).to.equal(null)).to.throw(AssertionError);
    }
    expect(() => expect(Dial.prototype).to.equal(null)).to.throw(AssertionError);
    expect(() => expect(new Dial()).to.equal(null)).to.throw('level: 3');
  });

  it('is logged by value, in a cycle too', () => {
    const dial = new Dial();
    dial.next = dial;
    expect(inspect(dial)).to.equal('<ref *1> Dial { level: 3, next: [Circular *1] }');
  });
});
