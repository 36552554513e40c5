import { expect } from 'chai';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compile, compilerVersion, errorsIn, typedProject } from '../support/compiler';
import { ROOT } from '../support/project';

const CASES = join(__dirname, 'cases');
const cases = Object.fromEntries(readdirSync(CASES).map((name) => [name, readFileSync(join(CASES, name), 'utf8')]));
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const lines = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');

describe('the types', () => {
  it('give each case its exact type, and reject what they must', () => {
    compile(typedProject(cases, { checkJs: true, skipLibCheck: false }));
  });

  it('survive being emitted as declarations', () => {
    const library = typedProject(cases, { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' });
    compile(library);
    const emitted = readdirSync(join(library, 'out')).map((name) => [
      name,
      readFileSync(join(library, 'out', name), 'utf8'),
    ]);
    compile(
      typedProject(
        {
          ...Object.fromEntries(emitted),
          'user.ts': `
        import { Bee, Hive } from './composition';
        import { ClockRadio } from './events';
        import { exact } from './exact';
        import { Flight, Staircase } from './inheritance';
        import { Box, Kite, Stunt } from './members';
        import { Mailer } from './combine';
        import { Camera, Scanner } from './promisify';
        import { Angle, Span } from './self-reference';
        exact<number>()(new Angle(1).double().mirror.turns);
        exact<number>()(new Span(1).join(new Span(2)).days);
        exact<number>()(new Mailer().defaults.retry.times);
        exact<Promise<{ page: Date }>>()(new Scanner().peek());
        exact<number>()(new Kite('red').tug(1).height);
        exact<number>()(new Stunt('red').tug(1).loop());
        exact<number>()(Stunt.launch('red').loop());
        exact<bigint>()(new Box().tail());
        exact<number>()(new Flight(1).open('all'));
        exact<Promise<number>>()(new Staircase(1).fill());
        exact<Promise<string>>()(new Camera().shoot(1));
        exact<Set<number>>()(new Hive('heath').cells);
        exact<number>()(new Bee().attack());
        new ClockRadio().on('snooze', (minutes) => exact<number>()(minutes));`,
        },
        { skipLibCheck: false },
      ),
    );
  });

  it('let one method name its class by an alias', function () {
    // There the compiler reads a method's parameter types during any generic call, and finds a cycle.
    if (compilerVersion().startsWith('5.4.')) this.skip();
    const source = `import Class, { type InstanceOf } from 'classwright'; import { exact } from './exact';
      const Span = Class.create({ days: 0, join(other: Span): Span { return this.days ? other : new Span(); } });
      type Span = InstanceOf<typeof Span>;
      exact<number>()(new Span().join(new Span()).days);`;
    compile(typedProject({ 'exact.ts': cases['exact.ts'], 'alias.ts': source }, { types: [] }));
  });

  it('have a case for each way round in the docs', () => {
    const [, table] = /^\| limit \| way round \|\n.*\n((?:\|.*\n)+)/m.exec(read('docs/typescript.md'));
    const firstGroups = (text, pattern) => [...text.matchAll(pattern)].map(([, group]) => group);
    expect(firstGroups(table, /^\| (.*?) \|/gm)).to.eql(firstGroups(cases['ways-round.ts'], /^\/\/ Limit: (.*)/gm));
  });

  it('take a class of release 1.0 as a parent, and the reverse', () => {
    const source = `import Class from 'classwright'; import Old from 'classwright-1.0'; import { exact } from './exact';
      const Parent = Old.create({ id: 0, constructor(id: number) {}, __events: Old.events<{ moved: [to: Date] }>() });
      const Child = Class.create({ __parent: Parent, label() { return String(this.id); } });
      new Child(1).on('moved', (to) => exact<Date>()(to));
      exact<string>()(new (Old.create({ __parent: Child }))(1).label());`;
    const paths = { 'classwright-1.0': [join(ROOT, 'node_modules/classwright-1.0/dist/types/index.d.ts')] };
    compile(typedProject({ 'exact.ts': cases['exact.ts'], 'both.ts': source }, { types: [], paths }));
  });

  it("stay out of a legacy project that has `declare module 'pixl-class';`", () => {
    const legacy = `Class.create({ __construct: function () { this.undeclared = 1; } });`;
    const folder = typedProject(
      {
        'script.js': `const Class = require('pixl-class'); ${legacy}`,
        'module.ts': `import Class from 'pixl-class'; ${legacy}`,
      },
      { types: [], checkJs: true },
    );
    cpSync(join(folder, '../node_modules/classwright'), join(folder, 'node_modules/pixl-class'), { recursive: true });
    expect(errorsIn(folder))
      .to.match(/script\.js.*'undeclared'/)
      .and.match(/module\.ts.*'undeclared'/);
    writeFileSync(join(folder, 'pixl-class.d.ts'), "declare module 'pixl-class';");
    compile(folder);
  });

  const EXPORTS = {
    classwright: `import Class from 'classwright';
      export const A = Class.create({
        __events: Class.events<{ a: [] }>(), __abstract: ['b'], __properties: { c: { type: 'function' } }, __promisify: ['d'], decorators: [(_, method) => method],
        mixins: [Class.functional(() => {})], d(done: () => void) { done(); }, self() { return this; }, statics: { make() { return new this(); }, type() { return this; } },
      });
      export const B = Class.implement(A, { b() { return this; } }), b = new B(), self = b.self(), made = B.make(), { c, d, on } = b;
      export const make = Class.factory(B), state = Class.private(), report = Class.describe(B), empty = Class.create({});
      export class C extends B { other() { return this.self(); } }
      export default Class.create({ __parent: C, __mixins: [{ e: null }] });`,
    'classwright/compose-class': `import compose from 'classwright/compose-class';
      export const A = compose({ mixins: [{ a: 1 }], self() { return this; } }), a = new A(), self = a.self();`,
    'classwright/mics': `import { is, mix } from 'classwright/mics';
      export const A = mix((Base) => class extends Base { a() {} }), B = mix(A, (Base) => class extends Base { static b = 1; }), b = B(), tests = is(b);`,
    'classwright/aoop': `import { Interface, Mixin, Property } from 'classwright/aoop';
      export const A = Mixin(class { a() {} }, class { a() {} b() {} }), I = Interface({ a() {} }), p = new Property({}, { name: 'p' });`,
  };
  it('can be named by a library that imports only one entry point', () => {
    for (const source of Object.values(EXPORTS)) {
      for (const file of ['library.cts', 'library.mts']) {
        compile(
          typedProject(
            { [file]: source },
            { types: [], esModuleInterop: true, noEmit: false, declaration: true, emitDeclarationOnly: true },
          ),
        );
      }
    }
  });

  const LARGE = {
    '25 mixins': `
      ${lines(25, (n) => `const M${n} = Class.create({ value${n}: ${n}, read${n}() { return this.value${n}; }, statics: { shared${n}: ${n} } });`)}
      const Top = Class.create({ mixins: [${lines(25, (n) => `M${n},`)}], sum() { return this.read0() + this.read24(); } });`,
    'a 20-deep chain': `
      const M0 = Class.create({ value0: 0, read0() { return this.value0; }, statics: { shared0: 0 } });
      ${lines(19, (n) => `const M${n + 1} = Class.create({ __parent: M${n}, value${n + 1}: 1, read${n + 1}() { return this.value${n + 1} + this.read${n}(); } });`)}
      const Top = Class.create({ __parent: M19, sum() { return this.read0() + this.read19(); } });`,
  };
  for (const [title, classes] of Object.entries(LARGE)) {
    it(`check ${title} in under 200,000 instantiations`, () => {
      const source = `import Class from 'classwright'; import { exact } from './exact'; ${classes}
        exact<number>()(new Top().sum()); exact<number>()(new Top().read7()); exact<number>()(Top.shared0);`;
      const report = compile(
        typedProject({ 'exact.ts': cases['exact.ts'], 'large.ts': source }, { types: [] }),
        '--extendedDiagnostics',
      );
      const count = Number(/Instantiations:\s*(\d+)/.exec(report)[1]);
      if (process.env.TSC) console.log(`${title}: ${count} instantiations`);
      expect(count).to.be.within(1, 200_000);
    });
  }

  it('have a doc comment on every public name', () => {
    const entries = ['index', 'compose-class', 'mics', 'aoop', 'split'].map((name) => join(ROOT, `dist/${name}.d.mts`));
    const program = ts.createProgram(entries, { module: ts.ModuleKind.Node16, types: ['node'] });
    const checker = program.getTypeChecker();
    const exported = entries
      .flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
    const members = exported
      .filter(({ name }) => ['ClassApi', 'Directives', 'Emitter', 'PropertyOptions'].includes(name))
      .flatMap((symbol) => [...symbol.members.values()]);
    const names = [...exported, ...members].filter((symbol) => !(symbol.flags & ts.SymbolFlags.TypeParameter));
    expect(names).to.have.length.above(70);
    expect(
      names.filter((symbol) => symbol.getDocumentationComment(checker).length === 0).map(({ name }) => name),
    ).to.eql([]);
  });
});
