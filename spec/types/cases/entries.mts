import Class, { Class as Named } from 'classwright';
import aoop, { Interface, Mixin, Property } from 'classwright/aoop';
import composeClass from 'classwright/compose-class';
import { is, like, mix } from 'classwright/mics';
import { load, loadSync } from 'classwright/split';
import { exact } from './exact.js';

exact<typeof Named>()(Class);

export const Sledge = composeClass({ mixins: [{ slide: () => 1 }], statics: { runners: 2 }, load: 0, constructor(load: number) { this.load = load + this.slide(); } });
exact<number>()(new Sledge(1).load + Sledge.runners);
// @ts-expect-error load is a number
new Sledge('1');
exact<DateConstructor>()(composeClass(Date));

const Skier = mix((Base) => class extends Base { ski() { return 1; } });
const Shooter = mix((Base) => class extends Base { shoot() { return true; } });
const Biathlete = mix(Skier, Shooter);
exact<number>()(Biathlete().ski());
exact<boolean>()(new Biathlete().shoot());
exact<boolean>()(new (Class.create({ mixins: [Biathlete] }))().shoot());
export const narrow = (value: unknown) => (is(value, Skier) && exact<number>()(value.ski())) ?? (like(value, Shooter) && exact<boolean>()(value.shoot()));
exact<boolean>()(is(Skier).a('mixin'));

exact<number>()(new (Mixin(class { a() { return 1; } }, class { a() { return ''; } }))().a());
exact<string>()(new (new Interface({ wax: (colour: string) => colour }))(true).wax('blue'));
const poles = new Property({}, { name: 'poles', value: 2 });
exact<number>()(Property.getValue(poles.writable(false)));
exact<boolean>()(aoop.Utils.isClass(Skier));

exact<DateConstructor>()(loadSync<{ Day: DateConstructor }>('.').Day);
exact<Promise<{ Day: DateConstructor }>>()(load<{ Day: DateConstructor }>(new URL('file:///')));
