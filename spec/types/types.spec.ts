import { expect } from 'chai';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { compile, compileEach, compilerVersion, typedProject } from '../support/compiler';
import { ROOT } from '../support/project';
import { releaseFolder } from '../support/releases';
import { ALIAS, EXPORTS, LARGE, LEGACY } from './programs';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const cases = filesIn('spec/types/cases');
const users = filesIn('spec/types/cases/users');

function filesIn(folder) {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.includes('.'));
  return Object.fromEntries(names.map((name) => [name, read(`${folder}/${name}`)]));
}

/** The types of the DOM and of Node take longer to read than most of these programs take to check. */
const BARE = { lib: ['es2022'], types: [] };
/** `classwright/split` names `URL`. It comes from a library of the compiler's own, which need not be checked. */
const CHECKING_DECLARATIONS = { lib: ['es2022', 'webworker'], skipLibCheck: false, skipDefaultLibCheck: true };
const EMITTING = { noEmit: false, declaration: true, emitDeclarationOnly: true };

/** Through a project reference, the compiler reads the library's declaration files and not its source. */
function userOf(library, names, options) {
  const files = names.map((name) => [name, users[name].replaceAll("'../", `'../${basename(library)}/`)]);
  return typedProject(Object.fromEntries(files), { ...BARE, ...options }, [library]);
}

function legacyProject(files) {
  const folder = typedProject({ ...LEGACY, ...files }, { ...BARE, checkJs: true });
  cpSync(join(folder, '../node_modules/classwright'), join(folder, 'node_modules/pixl-class'), { recursive: true });
  return folder;
}

function largeProject(classes) {
  const source = `import Class from 'classwright'; import { exact } from './exact'; ${classes}
    exact<number>()(new Top().sum()); exact<number>()(new Top().read7()); exact<number>()(Top.shared0);`;
  return typedProject({ 'exact.ts': cases['exact.ts'], 'large.ts': source }, BARE);
}

function allProjects() {
  const library = typedProject(
    { ...cases, 'example.ts': read('examples/lending.ts') },
    { ...BARE, ...EMITTING, types: ['node'], checkJs: true, composite: true, outDir: 'out' },
  );
  const exporting = (file, source) => typedProject({ [file]: source }, { ...BARE, ...EMITTING, esModuleInterop: true });
  return {
    library,
    // This one checks our declaration files and the library's. Those of the schema libraries are not ours to check.
    user: userOf(library, ['classes.ts', 'entries.mts'], CHECKING_DECLARATIONS),
    schemaUser: userOf(library, ['schemas.mts']),
    alias: typedProject({ 'exact.ts': cases['exact.ts'], 'alias.ts': ALIAS }, BARE),
    legacy: legacyProject({}),
    silenced: legacyProject({ 'pixl-class.d.ts': "declare module 'pixl-class';" }),
    ...Object.fromEntries([
      ...Object.entries(EXPORTS).flatMap(([entry, source]) =>
        ['cts', 'mts'].map((kind) => [`${entry} ${kind}`, exporting(`library.${kind}`, source)]),
      ),
      ...Object.entries(LARGE).map(([title, classes]) => [title, largeProject(classes)]),
    ]),
  };
}

describe('the types', () => {
  let reportOn;
  const compiles = (name) => expect(reportOn(name).errors, name).to.equal('');
  before(() => {
    const projects = allProjects();
    const reports = compileEach(Object.values(projects));
    reportOn = (name) => reports(projects[name]);
  });

  it('give each case and the example their exact types, and reject what they must', () => compiles('library'));

  it('survive being emitted as declarations', () => ['user', 'schemaUser'].forEach(compiles));

  it('let one method name its class by an alias', function () {
    // There the compiler reads a method's parameter types during any generic call, and finds a cycle.
    if (compilerVersion().startsWith('5.4.')) this.skip();
    compiles('alias');
  });

  it('have a case for each way round in the docs', () => {
    const firstGroups = (text, pattern) => [...text.matchAll(pattern)].map(([, group]) => group);
    const tables = firstGroups(read('docs/typescript.md'), /^\| limit \| way round \|\n.*\n((?:\|.*\n)+)/gm);
    expect(firstGroups(tables.join(''), /^\| (.*?) \|/gm)).to.have.members(
      firstGroups(cases['ways-round.ts'], /^\/\/ Limit: (.*)/gm),
    );
  });

  it('take a class of release 1.0 as a parent, and the reverse', function () {
    const folder = releaseFolder('1.0.0', { declarations: true }) ?? this.skip();
    const source = `import Class from 'classwright'; import Old from 'classwright-1.0'; import { exact } from './exact';
      const Parent = Old.create({ id: 0, constructor(id: number) {}, __events: Old.events<{ moved: [to: Date] }>() });
      const Child = Class.create({ __parent: Parent, label() { return String(this.id); } });
      new Child(1).on('moved', (to) => exact<Date>()(to));
      exact<string>()(new (Old.create({ __parent: Child }))(1).label());`;
    const paths = { 'classwright-1.0': [join(folder, 'dist/types/index.d.ts')] };
    compile(typedProject({ 'exact.ts': cases['exact.ts'], 'both.ts': source }, { types: [], paths }));
  });

  it("stay out of a legacy project that has `declare module 'pixl-class';`", () => {
    expect(reportOn('legacy').errors)
      .to.match(/script\.js.*'undeclared'/)
      .and.match(/module\.ts.*'undeclared'/);
    compiles('silenced');
  });

  for (const entry of Object.keys(EXPORTS)) {
    it(`can be named by a library that imports only ${entry}`, () =>
      [`${entry} cts`, `${entry} mts`].forEach(compiles));
  }

  for (const title of Object.keys(LARGE)) {
    it(`check ${title} in under 200,000 instantiations`, () => {
      compiles(title);
      const { instantiations } = reportOn(title);
      if (process.env.TSC) console.log(`${title}: ${instantiations} instantiations`);
      expect(instantiations).to.be.within(1, 200_000);
    });
  }

  it('have a doc comment on every public name', () => {
    const entries = ['index', 'compose-class', 'mics', 'aoop', 'split'].map((name) => join(ROOT, `dist/${name}.d.mts`));
    const program = ts.createProgram(entries, { module: ts.ModuleKind.Node16, lib: ['lib.es5.d.ts'], types: [] });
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
