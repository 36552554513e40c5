// Specs whose parts are type parameters. A check that the compiler cannot decide there must let the program through.
import Class, { type PropertyOptions } from 'classwright';
import { exact } from './exact';

export function withEntry<Entry extends PropertyOptions>(entry: Entry) { return Class.create({ __properties: { entry } }); }
exact<number>()(new (withEntry({ value: 1 }))().entry);

export function withEntries<All extends Record<string, PropertyOptions>>(all: All) { return Class.create({ __properties: all }); }
exact<number>()(new (withEntries({ size: { value: 1 } }))().size);

export function mixedWith<Mixin extends object>(mixin: Mixin) { return new (Class.create({ mixins: [mixin], id: 1 }))(); }
exact<string>()(mixedWith({ name: '' }).name);

export function builtOn<Base extends new (size: number) => object>(Base: Base) {
  return new (Class.create({ __parent: Base, constructor(_size: number) {} }))(1);
}

export function converted<Value>(value: Value, read: (text: unknown) => Value) {
  const Made = Class.create({
    __properties: { list: { value, type: (each: Value) => [each] }, text: { value, type: 'string' }, own: { value: '', type: read } },
    both(): Value[] { return this.text.length ? this.list : [this.own]; },
  });
  return new Made().both();
}
exact<number[]>()(converted(1, Number));

export const storeOf = <Item,>() => Class.mixin({ __properties: { all: { factory: (): Item[] => [] } }, add(item: Item) { this.all.push(item); return this; } });
exact<Date[]>()(new (Class.create({ mixins: [storeOf<Date>()] }))().add(new Date()).all);
