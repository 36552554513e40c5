import { expect } from 'chai';
import Class from 'classwright';
import * as v from 'valibot';
import { z } from 'zod';
import { fails, refuses } from '../support/refuses';

const orderWith = (schema) => Class.create({ __name: 'Order', __properties: { item: { option: true, schema } } });

/** Each gives a schema of `{ count }` that turns a text into a number, and one of a text that may be absent. */
const LIBRARIES = {
  zod: () => [z.object({ count: z.string().transform(Number) }), z.string().optional()],
  valibot: () => [v.object({ count: v.pipe(v.string(), v.transform(Number)) }), v.optional(v.string())],
  async ArkType() {
    const { type } = await import('arktype');
    return [type({ count: 'string.numeric.parse' }), type('string | undefined')];
  },
};

for (const [name, schemas] of Object.entries(LIBRARIES)) {
  describe(`a schema of ${name}`, () => {
    let Order, Optional;
    before(async () => ([Order, Optional] = (await schemas()).map(orderWith)));

    it('parses the first value and each write', () => {
      const order = new Order({ item: { count: '2' } });
      expect(order.item).to.eql({ count: 2 });
      order.item = { count: '3' };
      expect(JSON.stringify(order)).to.equal('{"item":{"count":3}}');
    });

    it('refuses a write with its issues, and leaves the old value', () => {
      const order = new Order({ item: { count: '2' } });
      const { cause } = fails(() => (order.item = { count: true }), 'PROPERTY', 'Order: item', 'count: ');
      expect([cause.length, typeof cause[0].message, order.item]).to.eql([1, 'string', { count: 2 }]);
    });

    it('decides whether the option may be left out', () => {
      fails(() => new Order(), 'PROPERTY', 'Order: item');
      expect(new Optional().item).to.equal(undefined);
    });

    it('is not an entry by itself', async () => {
      refuses({ __properties: { item: (await schemas())[0] } }, 'PROPERTY', '{ schema: ... }');
    });
  });
}

describe('a schema', () => {
  it('gives its own default', () => expect(new (orderWith(z.number().default(4)))().item).to.equal(4));

  it('is refused if it is async, with no rejection left over', () => {
    const validate = () => Promise.reject(new Error('unheard'));
    fails(() => new (orderWith({ '~standard': { validate } }))(), 'PROPERTY', 'is async');
  });

  it('may have thrown, where it seems to be async', () => {
    const Order = orderWith(z.string().transform((text) => new URL(text)));
    fails(() => new Order({ item: 'nope' }), 'PROPERTY', 'async', 'threw');
  });

  it('has a short refusal with no control characters, whatever it is given', () => {
    const item = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`\u001b[2J\n${'k'.repeat(n)}`, '']));
    const { message, cause } = fails(() => new (orderWith(z.record(z.string(), z.number())))({ item }), 'PROPERTY');
    expect(message).to.include('\\u001b[2J\\u000a').and.include('and 995 more').and.have.length.below(1000);
    expect(cause).to.have.length(1000);
  });

  it('has no key in its path for an item of a Set', () => {
    const Order = orderWith(v.object({ tags: v.set(v.string()) }));
    fails(() => new Order({ item: { tags: new Set([1]) } }), 'PROPERTY', 'schema: tags: ');
  });

  it('is refused at definition if it is none, or stands beside type', () => {
    for (const schema of [{}, null, 'string', String]) {
      refuses({ __properties: { item: { schema } } }, 'PROPERTY', '__properties.item.schema is');
    }
    refuses({ __properties: { item: { schema: z.string(), type: 'string' } } }, 'PROPERTY', 'both type and schema');
  });
});
