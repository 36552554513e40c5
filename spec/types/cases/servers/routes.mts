// A model as the validator of a Hono route and of a tRPC procedure.
import { sValidator } from '@hono/standard-validator';
import { initTRPC, type inferRouterInputs } from '@trpc/server';
import { type } from 'arktype';
import Class, { type InstanceOf, type StandardOf } from 'classwright';
import { Hono } from 'hono';
import { hc, type InferRequestType, type InferResponseType } from 'hono/client';
import * as v from 'valibot';
import { z } from 'zod';
import { exact } from './exact.js';

const Line = Class.model({ sku: v.string(), count: 1, cents: z.string().transform(Number), grams: type('number') });
const Order = Class.model({
  placed: Date,
  lines: [Line],
  shipping: { enum: ['standard', 'express'], default: 'standard' },
  total() { return this.lines.reduce((sum, line) => sum + line.count * line.cents, 0); },
});
const Paging = Class.model({ page: 1, words: '' });
class Note extends Class.model({ text: String }) {
  declare static '~standard': StandardOf<typeof Note>;
  shout() { return this.text.toUpperCase(); }
}
type Order = InstanceOf<typeof Order>;
type OrderInput = {
  placed: string | number | Date;
  lines: readonly { sku: string; cents: string; grams: number; count?: number }[];
  shipping?: 'standard' | 'express';
};

export const app = new Hono()
  .post('/orders', sValidator('json', Order), (c) => {
    exact<Order>()(c.req.valid('json'));
    return c.json(c.req.valid('json'), 201);
  })
  .get('/orders', sValidator('query', Paging), (c) => c.json({ next: c.req.valid('query').page + 1 }, 200))
  .post('/notes', sValidator('json', Note), (c) => c.text(c.req.valid('json').shout()));
const client = hc<typeof app>('/');
exact<OrderInput>()(null! as InferRequestType<typeof client.orders.$post>['json']);
type Reply = InferResponseType<typeof client.orders.$post, 201>;
exact<never>()(null! as keyof Reply & (symbol | 'total'));
exact<string>()(null! as Reply['placed']);
exact<number>()(null! as Reply['lines'][number]['cents']);
client.orders.$get({ query: { page: 2 } });
// @ts-expect-error the lines are missing
client.orders.$post({ json: { placed: 0 } });

const t = initTRPC.create();
const router = t.router({
  place: t.procedure.input(Order).mutation(({ input }) => {
    exact<Order>()(input);
    return input;
  }),
  shout: t.procedure.input(Note).query(({ input }) => input.shout()),
  paging: t.procedure.output(Paging).query(() => ({ page: 2 })),
});
exact<OrderInput>()(null! as inferRouterInputs<typeof router>['place']);
exact<Promise<string>>()(router.createCaller({}).shout({ text: 'a' }));
// @ts-expect-error not in the enum
router.createCaller({}).place({ placed: 0, lines: [], shipping: 'owl' });
