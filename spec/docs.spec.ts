import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileEach, typedProject } from './support/compiler';
import { node, ROOT } from './support/project';
import { itIfThorough } from './support/thorough';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const { bin } = JSON.parse(read('package.json'));
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const BLOCK = /^```(\w*)\n([^]*?)^```/gm;
const BLOCKS = PAGES.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(BLOCK)].map(({ 1: language, 2: code, index }) => {
    return { page, language, code, line: text.slice(0, index).split('\n').length };
  });
});

const CHECKS = {
  js(code) {
    const printed = [...code.matchAll(/\/\/=> (.*)/g)].map(([, line]) => `${line}\n`).join('');
    expect(printed, 'what it should print').not.to.equal('');
    const type = /^import /m.test(code) ? 'module' : 'commonjs';
    const { status, stdout, stderr } = node([`--input-type=${type}`, '--eval', code]);
    expect({ status, stdout }, stderr).to.eql({ status: 0, stdout: printed });
  },
  console(code) {
    const [command, ...output] = code.split('\n');
    expect(node([bin.classwright, ...command.replace('$ npx classwright ', '').split(' ')]).stdout).to.equal(
      output.join('\n'),
    );
  },
};

/** `.ci/` runs these blocks as written: one installs from the registry, and the other starts these tests. */
const RUN_BY_CI = ['README.md sh', 'docs/porting.md json'];

const proseOf = (page) => read(page).replace(BLOCK, '');

function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe('the docs', () => {
  for (const { page, line, language, code } of BLOCKS) {
    if (language in CHECKS) it(`${page}:${line} prints what it says`, () => CHECKS[language](code));
  }

  // One process for all of them, since starting the compiler is most of the cost.
  itIfThorough('have TypeScript blocks that compile, and open with an example that does under checkJs', () => {
    const blocks = BLOCKS.filter(({ language }) => language === 'ts');
    const files = Object.fromEntries(blocks.map(({ page, line, code }) => [`${page}-${line}.mts`, code]));
    const { code } = BLOCKS.find(({ page, language }) => page === 'README.md' && language === 'js');
    // Every strict check, but for the one that asks JavaScript to annotate its parameters.
    const options = { allowJs: true, checkJs: true, noImplicitAny: false, lib: ['es2022'], types: ['node'] };
    const projects = [typedProject(files, { types: [] }), typedProject({ 'readme.js': code }, options)];
    const reportOn = compileEach(projects);
    expect(projects.map((each) => reportOn(each).errors)).to.eql(['', '']);
  });

  it('have no block that nothing runs', () => {
    const others = BLOCKS.filter(({ language }) => language !== 'ts' && !(language in CHECKS));
    expect(others.map(({ page, language }) => `${page} ${language}`)).to.eql(RUN_BY_CI);
  });

  for (const page of PAGES) {
    it(`link from ${page} only to files and headings that exist`, () => {
      const broken = [...proseOf(page).matchAll(/]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      });
      expect(broken.map(([link]) => link)).to.eql([]);
    });
  }
});
