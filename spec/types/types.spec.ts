import { expect } from 'chai';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { VERSIONS } from '../support/build-release.cjs';
import { compileEach, compilerVersion, typedProject } from '../support/compiler';
import { ROOT } from '../support/project';
import { releaseFolder } from '../support/releases';
import { IS_THOROUGH, itIfThorough } from '../support/thorough';
import { ALIAS, EXPORTS, LARGE, LARGE_MODELS, LEGACY, WITH_RELEASE } from './programs';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
/** These are the slowest to check, and so wait for THOROUGH. */
const SLOW_CASES = ['model-classes.mts', 'model-schemas.mts'];
const cases = filesIn('spec/types/cases', IS_THOROUGH ? [] : SLOW_CASES);
const users = filesIn('spec/types/cases/users');
const large = { ...LARGE, ...LARGE_MODELS };
const MODULE_KINDS = IS_THOROUGH ? ['cts', 'mts'] : ['mts'];
/** Each release's declarations must first be built. */
const RELEASES = IS_THOROUGH ? VERSIONS : [];

function filesIn(folder, leftOut = []) {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.includes('.') && !leftOut.includes(name));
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

function releaseProject(version) {
  const folder = releaseFolder(version, { declarations: true });
  if (!folder) return undefined;
  const paths = { earlier: [join(folder, 'dist/types/index.d.ts')] };
  return typedProject({ 'exact.ts': cases['exact.ts'], 'both.ts': WITH_RELEASE }, { ...BARE, paths });
}

function serversProject() {
  const folder = typedProject({ 'exact.ts': cases['exact.ts'], ...filesIn('spec/types/cases/servers') }, { types: [] });
  for (const name of ['hono', '@hono', '@trpc']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

function allProjects() {
  const library = typedProject(
    { ...cases, 'example.ts': read('examples/lending.ts') },
    { ...BARE, ...(IS_THOROUGH && { ...EMITTING, composite: true, outDir: 'out' }), types: ['node'], checkJs: true },
  );
  const exporting = (file, source) => typedProject({ [file]: source }, { ...BARE, ...EMITTING, esModuleInterop: true });
  return {
    library,
    // This one checks our declaration files and the library's. Those of the schema libraries are not ours to check.
    user: IS_THOROUGH && userOf(library, ['classes.ts', 'entries.mts'], CHECKING_DECLARATIONS),
    schemaUser: IS_THOROUGH && userOf(library, ['schemas.mts', 'models.mts']),
    servers: IS_THOROUGH && serversProject(),
    alias: typedProject({ 'exact.ts': cases['exact.ts'], 'alias.ts': ALIAS }, BARE),
    legacy: legacyProject({}),
    silenced: legacyProject({ 'pixl-class.d.ts': "declare module 'pixl-class';" }),
    ...Object.fromEntries([
      ...Object.entries(EXPORTS).flatMap(([entry, source]) =>
        MODULE_KINDS.map((kind) => [`${entry} ${kind}`, exporting(`library.${kind}`, source)]),
      ),
      ...RELEASES.map((version) => [version, releaseProject(version)]),
      ...Object.entries(IS_THOROUGH ? large : {}).map(([title, classes]) => [title, largeProject(classes)]),
    ]),
  };
}

describe('the types', () => {
  let projects, reportOn;
  const compiles = (name) => expect(reportOn(name).errors, name).to.equal('');
  before(() => {
    projects = allProjects();
    const reports = compileEach(Object.values(projects).filter(Boolean));
    reportOn = (name) => reports(projects[name]);
  });

  it('give each case and the example their exact types, and reject what they must', () => compiles('library'));

  itIfThorough('survive being emitted as declarations', () => ['user', 'schemaUser'].forEach(compiles));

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

  for (const version of RELEASES) {
    it(`take a class of release ${version} as a parent, and the reverse`, function () {
      if (!projects[version]) this.skip();
      compiles(version);
    });
  }

  itIfThorough('type a Hono route and a tRPC procedure by their model', () => compiles('servers'));

  it("stay out of a legacy project that has `declare module 'pixl-class';`", () => {
    expect(reportOn('legacy').errors)
      .to.match(/script\.js.*'undeclared'/)
      .and.match(/module\.ts.*'undeclared'/);
    compiles('silenced');
  });

  for (const entry of Object.keys(EXPORTS)) {
    it(`can be named by a library that imports only ${entry}`, () =>
      MODULE_KINDS.forEach((kind) => compiles(`${entry} ${kind}`)));
  }

  for (const title of Object.keys(large)) {
    itIfThorough(`check ${title} in under 200,000 instantiations`, () => {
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
