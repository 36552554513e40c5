// A schema's input is what the option takes, and its output is what the field holds.
import { type } from 'arktype';
import Class from 'classwright';
import * as v from 'valibot';
import { z } from 'zod';
import { exact } from './exact.js';

export const Zod = Class.create({
  __properties: {
    name: { option: true, schema: z.string().min(1) },
    size: { option: true, schema: z.enum(['s', 'm']).default('s') },
    count: { option: true, schema: z.string().transform(Number) },
    town: { option: true, schema: z.string(), value: 'Ely' },
    note: { schema: z.string().optional() },
  },
  shout() { return this.name.toUpperCase(); },
});
export const Valibot = Class.create({
  __properties: {
    name: { option: true, schema: v.pipe(v.string(), v.minLength(1)) },
    size: { option: true, schema: v.optional(v.picklist(['s', 'm']), 's') },
    count: { option: true, schema: v.pipe(v.string(), v.transform(Number)) },
    town: { option: true, schema: v.string(), value: 'Ely' },
    note: { schema: v.optional(v.string()) },
  },
  shout() { return this.name.toUpperCase(); },
});
export const Ark = Class.create({
  __properties: {
    name: { option: true, schema: type('string > 0') },
    size: { option: true, schema: type("'s' | 'm'"), value: 's' },
    count: { option: true, schema: type('string.numeric.parse') },
    town: { option: true, schema: type('string'), value: 'Ely' },
    note: { schema: type('string | undefined') },
  },
  shout() { return this.name.toUpperCase(); },
});

type Options = [options: { name: string; count: string; size?: 's' | 'm'; town?: string }];
exact<Options>()(null! as ConstructorParameters<typeof Zod>);
exact<Options>()(null! as ConstructorParameters<typeof Valibot>);
exact<Options>()(null! as ConstructorParameters<typeof Ark>);

for (const each of [new Zod({ name: 'a', count: '1' }), new Valibot({ name: 'a', count: '1' }), new Ark({ name: 'a', count: '1' })]) {
  exact<string>()(each.shout());
  exact<'s' | 'm'>()(each.size);
  exact<number>()(each.count);
  exact<string | undefined>()(each.note);
  // @ts-expect-error not a size
  each.size = 'l';
}

// @ts-expect-error not a schema
Class.create({ __properties: { name: { schema: {} } } });
