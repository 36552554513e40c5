import Class, { create, is, private as privateState, type InstanceOf } from 'classwright';
import { exact } from './exact';

export const Hive = create({
  __properties: {
    site: { factory: (site: string) => site, readonly: true },
    frames: { value: '10', type: 'number' },
    cells: { factory: () => new Set<number>() },
    queen: { type: 'string' },
    born: { value: 0, type: (value: number) => new Date(value) },
    label: { value: 1, get: (value: number) => `#${value}` },
  },
  size() { return this.frames * this.cells.size; },
});
const hive = new Hive('orchard');
exact<string>()(hive.site);
exact<number>()(hive.size());
exact<Set<number>>()(hive.cells);
exact<string | undefined>()(hive.queen);
exact<Date>()(hive.born);
exact<string>()(hive.label);
exact<number>()(new (Class.create({ mixins: [Hive] }))().frames);
exact<number>()(Class.factory(Hive)('heath').frames);
// @ts-expect-error site is readonly
hive.site = 'heath';
// @ts-expect-error the factory's parameter is the constructor's
new Hive(1);
// @ts-expect-error and Class.factory's
Class.factory(Hive)(1);
// @ts-expect-error no such type
Class.create({ __properties: { a: { type: 'integer' } } });

const honey = privateState(() => ({ jars: 0 }));
exact<number>()(new (create({ harvest() { return honey(this).jars; } }))().harvest());

const Stinging = { sting(_target: string): number { return 0; } };
export const Insect = Class.create({ __implements: [Stinging], __abstract: ['sting'], attack() { return this.sting('bear'); } });
// @ts-expect-error still abstract
new Insect();
exact<number>()(new (Class.create({ __parent: Insect, sting: () => 1 }))().attack());
exact<number>()(new (Class.create({ __parent: Insect, mixins: [Stinging] }))().attack());
export const Bee = Class.implement(Insect, { sting(target: string) { return target.length; } });
exact<number>()(new Bee().sting('bear'));
export class Wasp extends Insect { sting() { return 2; } }
exact<number>()(new Wasp().attack());
// @ts-expect-error sting is missing
Class.create({ __implements: [Stinging] });
// @ts-expect-error sting does not fit
new (Class.create({ __implements: [Stinging], sting: () => 'ouch' }))();

const Winged = <Base extends new (...args: any[]) => object>(Base: Base) => class extends Base { fly() { return true; } };
export function guards(value: unknown, either: InstanceOf<typeof Hive> | null) {
  if (is(value, Hive)) exact<number>()(value.frames);
  if (is(value, Winged)) exact<boolean>()(value.fly());
  if (is(value, Date)) exact<number>()(value.getTime());
  if (is(either, Hive)) exact<string>()(either.site);
  if (Class.like(value, Stinging)) exact<number>()(value.sting(''));
  // @ts-expect-error a shape says nothing of an emitter
  if (Class.like(value, Hive)) value.emit;
  // @ts-expect-error not narrowed here
  value.frames;
}

exact<string[]>()(Class.describe(Hive).members[0].hides);
export const caught = (error: unknown) => error instanceof Class.ClassError && error.code === 'ERR_CLASS_SPEC';
