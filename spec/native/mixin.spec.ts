import { expect } from 'chai';
import Class from 'classwright';
import { build } from '../support/instance';

describe('a native subclass of a created class, as a mixin', () => {
  for (const [title, __parent] of [
    ['a plain class', null],
    [
      'a native class',
      class {
        rooted = true;
      },
    ],
  ]) {
    it(`runs on the host itself, each part once, over ${title}`, () => {
      const hosts = [];
      const Noted = {
        constructor() {
          hosts.push(this);
        },
      };
      const Base = Class.create({
        __parent,
        mixins: [Noted],
        __construct(size) {
          this.size = size;
        },
      });
      class Part extends Base {
        self = () => this;
        constructor(...args) {
          super(args.length + 3);
        }
      }
      for (const mixin of [Part, Class.create({ __parent: Part })]) {
        hosts.length = 0;
        const made = build({ mixins: [Noted, mixin] });
        expect([...hosts, made.self()]).to.have.ordered.members([made, made]);
        expect([made.size, made.rooted]).to.eql([3, __parent ? true : undefined]);
      }
    });
  }

  it('finds the properties beneath it set, and leaves out one that a member has replaced', () => {
    class Part extends Class.create({ __properties: { kept: { value: 1 }, replaced: { value: 1 } } }) {
      seen = this.kept;
    }
    expect(build({ mixins: [Class.create({ __parent: Part, replaced: 2 })] })).to.include({ seen: 1, replaced: 2 });
  });
});
