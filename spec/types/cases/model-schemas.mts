// Schemas as the fields of a model, and a model as a schema.
import { type } from 'arktype';
import Class, { type InstanceOf, type StandardOf } from 'classwright';
import * as v from 'valibot';
import { z } from 'zod';
import { all, exact } from './exact.js';

export const Zod = Class.model({
  name: z.string().min(1),
  count: z.string().transform(Number),
  note: z.string().optional(),
  tags: [z.enum(['a', 'b'])],
  size: { schema: z.enum(['s', 'm']).optional(), default: 's' },
  port: { type: Number, schema: z.int().transform(String), default: null },
  shout() { return this.name.toUpperCase(); },
});
export const Valibot = Class.model({
  name: v.pipe(v.string(), v.minLength(1)),
  count: v.pipe(v.string(), v.transform(Number)),
  note: v.optional(v.string()),
  tags: [v.picklist(['a', 'b'])],
  size: { schema: v.optional(v.picklist(['s', 'm'])), default: 's' },
  port: { type: Number, schema: v.pipe(v.number(), v.transform(String)), default: null },
  shout() { return this.name.toUpperCase(); },
});
export const Ark = Class.model({
  name: type('string > 0'),
  count: type('string.numeric.parse'),
  note: type('string | undefined'),
  tags: [type("'a' | 'b'")],
  size: { schema: type("'s' | 'm' | undefined"), default: 's' },
  port: { type: Number, schema: type('number').pipe(String), default: null },
  shout() { return this.name.toUpperCase(); },
});

type Input = { name: string; count: string; tags: readonly ('a' | 'b')[]; note?: string; size?: 's' | 'm'; port?: number | null };
type Sides<Schema extends { '~standard': { types?: object } }> = NonNullable<Schema['~standard']['types']>;
exact<Input>()(null! as Sides<typeof Zod>['input']);
exact<Input>()(null! as Sides<typeof Valibot>['input']);
exact<Input>()(null! as Sides<typeof Ark>['input']);

const input = { name: 'a', count: '1', tags: [] };
for (const each of [new Zod(input), new Valibot(input), new Ark(input)]) {
  exact<[string, number, string | undefined, ('a' | 'b')[], 's' | 'm', string | null]>()(all(each.shout(), each.count, each.note, each.tags, each.size, each.port));
}
// @ts-expect-error the schema takes text
new Zod({ ...input, count: 1 });
// @ts-expect-error and so not its own output
new Zod(new Zod(input));

export const Flags = Class.model({ debug: { schema: z.stringbool(), default: false }, level: z.int().default(1), place: z.object({ town: z.string() }).nullish() });
const flags = new Flags();
exact<[boolean, number, string | undefined]>()(all(flags.debug, flags.level, flags.place?.town));
exact<string>()(new (Class.model({ __parent: Zod, name: 'a' }))({ count: '1', tags: [] }).name);

// A nested instance is kept, even where its schemas would not take what it holds.
export const Holder = Class.model({ held: [Zod] });
new Holder({ held: [new Zod(input), input] });
new Holder(new Holder({ held: [] }));
new (class extends Holder {})({ held: [new Zod(input), input] });

// A model is a Standard Schema, as is each subclass.
const result = Flags['~standard'].validate(null);
if (result.issues) exact<string>()(result.issues[0].message);
else exact<InstanceOf<typeof Flags>>()(result.value);
export const Verbose = Class.create({ __parent: Flags, log() { return this.level; } });
exact<InstanceOf<typeof Verbose>>()(null! as Sides<typeof Verbose>['output']);
export class Quiet extends Flags { declare static '~standard': StandardOf<typeof Quiet>; hush() { return this.level; } }
exact<Quiet>()(null! as Sides<typeof Quiet>['output']);
exact<number>()(new (Class.create({ __properties: { flags: { option: true, schema: Flags } } }))({ flags: {} }).flags.level);
