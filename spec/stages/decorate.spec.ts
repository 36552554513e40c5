import { expect } from 'chai';
import Class from 'classwright';
import { EventEmitter } from 'node:events';
import { build } from '../support/instance';
import { refuses } from '../support/refuses';

const wrapIn = (left, right) => (_name, method) =>
  function (...args) {
    return left + method.apply(this, args) + right;
  };

describe('decorate', () => {
  it('puts the first decorator innermost, and keeps this', () => {
    expect(
      build({
        decorators: [wrapIn('(', ')'), wrapIn('[', ']')],
        text: 'a',
        say(more) {
          return this.text + more;
        },
      }).say('b'),
    ).to.equal('[(ab)]');
  });

  it('wraps own and copied-in methods once, and nothing else', () => {
    const seen = [];
    Class.create({
      __parent: class {
        inherited() {}
      },
      __mixins: [{ filled() {} }],
      mixins: [
        { mixed() {} },
        Class.create(),
        (Base) =>
          class extends Base {
            linked() {}
          },
      ],
      __events: EventEmitter,
      decorators: [
        (name, method) => {
          seen.push(name);
          return method;
        },
      ],
      statics: { shared() {} },
      __construct() {},
      own() {},
      get accessor() {
        return () => {};
      },
      [Symbol.iterator]() {},
      Nested: class {},
      value: 1,
    });
    expect(seen).to.have.members(['filled', 'mixed', 'own']);
  });

  it('does not reach into a subclass', () => {
    const Parent = Class.create({ decorators: [wrapIn('(', ')')], old: () => 'o' });
    const child = build({ __parent: Parent, fresh: () => 'f' });
    expect([child.old(), child.fresh()]).to.eql(['(o)', 'f']);
  });

  it('names the decorator and the method when one returns no function, or throws', () => {
    refuses(
      { decorators: [wrapIn('', ''), () => {}], say() {} },
      'DECORATOR',
      'the result of decorators[1] on say is undefined',
      'a wrapper',
    );
    refuses(
      {
        decorators: [
          () => {
            throw 'no';
          },
        ],
        say() {},
      },
      'DECORATOR',
      'decorators[0] on say threw: "no"',
    );
  });
});
