// Random models on random data.
import { expect } from 'chai';
import Class from 'classwright';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { forAll } from '../support/seeded';

const { model, update } = Class;

const text = fc.string({ minLength: 1 }).map((each) => `${each}.`);
// JSON has no -0.
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const date = fc.date({ noInvalidDate: true });

/** Each has what stands in the spec, the values that fit it, and a schema of zod for what it may hold. */
const LEAVES = [
  { kind: String, fits: text, holds: z.string() },
  { kind: Number, fits: fc.oneof(number, fc.integer().map(String)), holds: z.number() },
  { kind: Boolean, fits: fc.constantFrom(true, 0, 'yes', 'OFF'), holds: z.boolean() },
  { kind: Date, fits: date.map((each) => each.toISOString()), holds: z.date() },
  { kind: z.int().min(0), fits: fc.nat(), holds: z.int().min(0) },
];
const SETTINGS = [
  { kind: 5, fits: fc.option(number, { nil: undefined }), holds: z.number() },
  { kind: { enum: ['a', 'b'], default: 'a' }, fits: fc.constantFrom('b', ' a', ''), holds: z.enum(['a', 'b']) },
  { kind: { type: Date, default: null }, fits: fc.option(date.map(Number)), holds: z.date().nullable() },
];

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, each]) => [key, map(each)]));
const arrayOf = ({ kind, fits, holds }) => ({
  kind: [kind],
  fits: fc.array(fits, { maxLength: 3 }),
  holds: z.array(holds),
});

/** Its rule refuses some values that fit their fields. */
function modelOf(fields) {
  const kind = model({
    ...mapValues(fields, (field) => field.kind),
    __check() {
      return this.a !== 13;
    },
  });
  const holds = z
    .instanceof(kind)
    .refine(
      (made) => made.a !== 13 && Object.keys(fields).every((key) => fields[key].holds.safeParse(made[key]).success),
    );
  const fits = fc.record(mapValues(fields, (field) => field.fits)).filter(({ a }) => a !== 13 && a !== '13');
  return { kind, fits, holds };
}

const NAMES = fc.constantFrom('a', 'b', 'c', 'valueOf');
const { nested: models } = fc.letrec((tie) => ({
  kind: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...LEAVES), tie('kind').map(arrayOf), tie('nested')),
  nested: fc.dictionary(NAMES, fc.oneof(tie('kind'), fc.constantFrom(...SETTINGS)), { minKeys: 1 }).map(modelOf),
}));

const json = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(13, '13', '', null, '2023-02-30', [{}]));
const changesTo = (fits) =>
  fc
    .tuple(fits, fc.dictionary(fc.oneof(NAMES, fc.constant('__proto__')), json, { maxKeys: 2 }))
    .map(([good, odd]) => ({ ...good, ...odd }));
const ISSUES = z.array(z.strictObject({ path: z.array(z.string().or(z.int())), message: z.string() })).min(1);
const withData = (make) => models.chain((type) => fc.tuple(fc.constant(type), ...make(type.fits)));

describe('a random model', () => {
  it('gives an instance whose values are of their kinds, or issues, for any JSON', () => {
    const seen = new Set();
    forAll(
      withData((fits) => [fc.oneof(json, changesTo(fits))]),
      ([{ kind, holds }, input]) => {
        const { value, issues } = kind['~standard'].validate(input);
        seen.add(!!issues);
        if (issues) expect(ISSUES.safeParse(issues).success).to.equal(true);
        else expect(holds.safeParse(value).success).to.equal(true);
      },
    );
    expect([...seen]).to.have.members([true, false]);
  });

  it('is left as it was by a refused write or update', () => {
    const seen = new Set();
    forAll(
      withData((fits) => [fits, changesTo(fits)]),
      ([{ kind, holds }, input, changes]) => {
        const made = new kind(input);
        const writes = Object.keys(made).map((key) => () => (made[key] = changes[key]));
        for (const write of [() => update(made, changes), ...writes]) {
          const before = Object.values(made);
          try {
            write();
            seen.add('stored');
          } catch (error) {
            seen.add(error.code);
            expect(Object.values(made)).to.have.ordered.members(before);
          }
          expect(holds.safeParse(made).success).to.equal(true);
        }
      },
    );
    expect([...seen]).to.have.members(['stored', 'ERR_CLASS_PROPERTY']);
  });

  it('comes back equal from its JSON, and from itself', () => {
    forAll(
      withData((fits) => [fits]),
      ([{ kind }, input]) => {
        const made = new kind(input);
        for (const source of [JSON.parse(JSON.stringify(made)), made]) {
          expect(isDeepStrictEqual(new kind(source), made)).to.equal(true);
        }
      },
    );
  });
});
