// Standard Schema both ways: other libraries' schemas as fields, and a model as their validator.
import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { expect } from 'chai';
import Class from 'classwright';
import { Hono } from 'hono';
import * as v from 'valibot';
import { z } from 'zod';
import { pathsOf, read } from '../support/models';
import { fails, rejection } from '../support/refuses';

const { model } = Class;

/** Each gives a schema of `{ counts }` that turns texts into numbers, and one of a text that may be absent. */
const LIBRARIES = {
  zod: () => [z.object({ counts: z.array(z.string().transform(Number)) }), z.string().optional()],
  valibot: () => [v.object({ counts: v.array(v.pipe(v.string(), v.transform(Number))) }), v.optional(v.string())],
  async ArkType() {
    const { type } = await import('arktype');
    return [type({ counts: 'string.numeric.parse[]' }), type('string | undefined')];
  },
  Effect() {
    const { standardSchemaV1, Struct, Array, NumberFromString, UndefinedOr, String } = require('effect/Schema');
    return [Struct({ counts: Array(NumberFromString) }), UndefinedOr(String)].map((each) => standardSchemaV1(each));
  },
};

describe('a schema as a field', () => {
  for (const [name, schemas] of Object.entries(LIBRARIES)) {
    it(`of ${name} parses, gives paths, and decides what is missing`, async () => {
      const [counted, optional] = await schemas();
      expect(read(counted, { counts: ['2'] })).to.eql({ counts: [2] });
      expect(pathsOf(() => read([counted], [{ counts: ['1', true] }, undefined]))).to.eql(['it.0.counts.1', 'it.1']);
      expect([undefined, ''].map((given) => read(optional, given))).to.eql([undefined, '']);
    });
  }

  it('that is async is a mistake of the program, with no issues', () => {
    expect(
      fails(
        () =>
          read(
            z.string().refine(async () => true),
            'a',
          ),
        'PROPERTY',
        'async',
      ).issues,
    ).to.equal(undefined);
  });
});

describe('a model as a schema', () => {
  class Signup extends model({ name: String, born: Date }) {
    greet() {
      return `${this.name}, ${this.born.getUTCFullYear()}`;
    }
  }
  const [GOOD, BAD] = [{ name: 'a', born: '2000-01-01' }, { born: 'soon' }];

  it('gives an instance of the subclass, or issues, and lets other errors through', () => {
    const { validate } = Signup['~standard'];
    expect([validate(GOOD).value instanceof Signup, validate(null).issues.length]).to.eql([true, 1]);
    const Faulty = model({ __check: () => JSON.parse('') });
    expect(() => Faulty['~standard'].validate({})).to.throw(SyntaxError);
  });

  it('validates a route of Hono', async () => {
    const app = new Hono().post('/', sValidator('json', Signup), (context) =>
      context.text(context.req.valid('json').greet()),
    );
    const post = (body) =>
      app.request('/', { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } });
    const [good, bad] = [await post(GOOD), await post(BAD)];
    expect([await good.text(), bad.status]).to.eql(['a, 2000', 400]);
    expect((await bad.json()).error.map(({ path }) => path)).to.eql([['name'], ['born']]);
  });

  it('validates a procedure of tRPC', async () => {
    const { router, procedure } = initTRPC.create();
    const caller = router({ join: procedure.input(Signup).mutation(({ input }) => input.greet()) }).createCaller({});
    const { code, cause } = await rejection(caller.join(BAD));
    expect([await caller.join(GOOD), code, cause.issues.length]).to.eql(['a, 2000', 'BAD_REQUEST', 2]);
  });
});
