// The programs that types.spec.ts compiles, besides the files in cases/.

const lines = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');

/** For each entry point, a library that exports what it has made. */
export const EXPORTS = {
  classwright: `import Class from 'classwright';
      export const A = Class.create({
        __events: Class.events<{ a: [] }>(), __abstract: ['b'], __properties: { c: { type: 'function' } }, __promisify: ['d'], decorators: [(_, method) => method],
        mixins: [Class.functional(() => {})], d(done: () => void) { done(); }, self() { return this; }, statics: { make() { return new this(); }, type() { return this; } },
      });
      export const B = Class.implement(A, { b() { return this; } }), b = new B(), self = b.self(), made = B.make(), { c, d, on } = b;
      export const make = Class.factory(B), state = Class.private(), report = Class.describe(B), empty = Class.create({});
      export class C extends B { other() { return this.self(); } }
      export const M = Class.mixin({ __properties: { f: 0, g: null as Date | null }, self() { return this; } }), N = Class.mixin<{ f: number }>()({ me() { return this; } });
      export const D = Class.create({ mixins: [M, N], __properties: { h: { option: true, type: B } } }), makeD = Class.factory(D), me = new D({ h: b }).me();
      export class E extends D { constructor(...args: ConstructorParameters<typeof D>) { super(...args); } }
      export const F = Class.model({ i: String, j: { enum: [1, 2], readonly: true }, k: [Date], __check(refuse) { refuse('i'); }, self() { return this; }, statics: { make(text: string) { return new this(JSON.parse(text)); } } });
      export const G = Class.model({ __unknown: 'ignore', f: F }), g = new G(JSON.parse('')), copy = { ...g }, updated = Class.update(g, {}), makeG = Class.factory(G), schema = G['~standard'], result = schema.validate(1);
      export class H extends G { constructor(...args: ConstructorParameters<typeof G>) { super(...args); } }
      export default Class.create({ __parent: C, __mixins: [{ e: null }] });`,
  'classwright/compose-class': `import compose from 'classwright/compose-class';
      export const A = compose({ mixins: [{ a: 1 }], self() { return this; } }), a = new A(), self = a.self();`,
  'classwright/mics': `import { is, mix } from 'classwright/mics';
      export const A = mix((Base) => class extends Base { a() {} }), B = mix(A, (Base) => class extends Base { static b = 1; }), b = B(), tests = is(b);`,
  'classwright/aoop': `import { Interface, Mixin, Property } from 'classwright/aoop';
      export const A = Mixin(class { a() {} }, class { a() {} b() {} }), I = Interface({ a() {} }), p = new Property({}, { name: 'p' });`,
};

export const LARGE = {
  '25 mixins': `
      ${lines(25, (n) => `const M${n} = Class.create({ value${n}: ${n}, read${n}() { return this.value${n}; }, statics: { shared${n}: ${n} } });`)}
      const Top = Class.create({ mixins: [${lines(25, (n) => `M${n},`)}], sum() { return this.read0() + this.read24(); } });`,
  'a 20-deep chain': `
      const M0 = Class.create({ value0: 0, read0() { return this.value0; }, statics: { shared0: 0 } });
      ${lines(19, (n) => `const M${n + 1} = Class.create({ __parent: M${n}, value${n + 1}: 1, read${n + 1}() { return this.value${n + 1} + this.read${n}(); } });`)}
      const Top = Class.create({ __parent: M19, sum() { return this.read0() + this.read19(); } });`,
};

export const LARGE_MODELS = {
  'a chain of 8 models that override a field': `
      const M0 = Class.model({ value0: 0, read0() { return this.value0; }, statics: { shared0: 0 } });
      ${lines(7, (n) => `const M${n + 1} = Class.model({ __parent: M${n}, value0: 1, value${n + 1}: 1, read${n + 1}() { return this.value${n + 1} + this.read${n}(); } });`)}
      const Top = Class.model({ __parent: M7, value0: 2, sum() { return this.read7(); } });`,
};

export const ALIAS = `import Class, { type InstanceOf } from 'classwright'; import { exact } from './exact';
  const Span = Class.create({ days: 0, join(other: Span): Span { return this.days ? other : new Span(); } });
  type Span = InstanceOf<typeof Span>;
  exact<number>()(new Span().join(new Span()).days);`;

/** `Old` is an earlier release. */
export const WITH_RELEASE = `import Class from 'classwright'; import Old from 'earlier'; import { exact } from './exact';
  const Parent = Old.create({ id: 0, constructor(id: number) {}, __events: Old.events<{ moved: [to: Date] }>() });
  const Child = Class.create({ __parent: Parent, label() { return String(this.id); } });
  new Child(1).on('moved', (to) => exact<Date>()(to));
  exact<string>()(new (Old.create({ __parent: Child }))(1).label());

  const Dated = Class.model({ __parent: Parent, at: Date });
  exact<number>()(new Dated({ at: 0 }).id);
  const Above = Old.create({ __parent: Dated, year() { return this.at.getFullYear(); } });
  exact<number>()(new Above({ at: 0 }).year());
  exact<Date>()(Class.create({ __parent: Above }).prototype.at);
  // @ts-expect-error the date is missing
  new Above({});`;

const UNDECLARED = 'Class.create({ __construct: function () { this.undeclared = 1; } });';

export const LEGACY = {
  'script.js': `const Class = require('pixl-class'); ${UNDECLARED}`,
  'module.ts': `import Class from 'pixl-class'; ${UNDECLARED}`,
};
