import { expect } from 'chai';
import Class from 'classwright';
import { inherits } from 'node:util';
import { fails } from '../support/refuses';

const { create } = Class;

const BETWEEN = {
  'a native class': (Lower) => class extends Lower {},
  'an ES5 class': (Lower) => {
    function Middle(...args) {
      Lower.apply(this, args);
    }
    inherits(Middle, Lower);
    return Middle;
  },
  'two native classes': (Lower) => class extends class extends Lower {} {},
};

for (const [title, over] of Object.entries(BETWEEN)) {
  describe(`${title} between two created ones`, () => {
    it("lets the upper one's member and getter override a property", () => {
      const Shop = create({ __properties: { open: { value: false }, till: { value: 0, type: 'number' } } });
      const Kiosk = create({
        __parent: over(Shop),
        open: true,
        get till() {
          return 7;
        },
      });
      expect(new Kiosk()).to.include({ open: true, till: 7 });
      expect({ ...new Shop() }).to.eql({ open: false, till: 0 });
    });

    it('runs only the overriding factory, before the lower constructor', () => {
      const log = [];
      const Shop = create({
        __properties: { till: { factory: () => log.push('real') && 'real' } },
        __construct() {
          log.push(`sees ${this.till}`);
        },
      });
      const Toy = create({
        __parent: over(Shop),
        __properties: { till: { factory: (kind) => log.push(kind) && kind } },
      });
      expect([new Toy('toy').till, log]).to.eql(['toy', ['toy', 'sees toy']]);
    });

    it('lets a property fill an abstract method, and still names one that is left', () => {
      const Middle = over(create({ __abstract: ['price'] }));
      expect(new (create({ __parent: Middle, __properties: { price: { value: () => 3 } } }))().price()).to.equal(3);
      fails(() => new (create({ __parent: Middle }))(), 'ABSTRACT', 'price');
    });
  });
}
