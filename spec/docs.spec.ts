import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, typedProject } from './support/compiler';
import { node, ROOT } from './support/project';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const { bin } = JSON.parse(read('package.json'));
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const CHECKS = {
  js(code) {
    const printed = [...code.matchAll(/\/\/=> (.*)/g)].map(([, line]) => `${line}\n`).join('');
    expect(printed, 'what it should print').not.to.equal('');
    expect(node(['--eval', code])).to.include({ status: 0, stdout: printed });
  },
  ts: (code) => compile(typedProject({ 'block.mts': code }, { types: [] })),
  console(code) {
    const [command, ...output] = code.split('\n');
    expect(node([bin.classwright, ...command.replace('$ npx classwright ', '').split(' ')]).stdout).to.equal(
      output.join('\n'),
    );
  },
};

/** `.ci/` runs these blocks as written: one installs from the registry, and the other starts these tests. */
const RUN_BY_CI = ['README.md sh', 'docs/porting.md json'];
const blocksOf = (page) => [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)];

describe('the docs', () => {
  for (const page of PAGES) {
    blocksOf(page).forEach(([, language, code], index) => {
      if (language in CHECKS) it(`${page}: block ${index + 1} (${language}) is true`, () => CHECKS[language](code));
    });
  }

  it('have no block that nothing runs', () => {
    const others = PAGES.flatMap((page) =>
      blocksOf(page).flatMap(([, language]) => (language in CHECKS ? [] : `${page} ${language}`)),
    );
    expect(others).to.eql(RUN_BY_CI);
  });

  it('link only to files and headings that exist', () => {
    for (const page of PAGES) {
      for (const [link, file, anchor] of read(page).matchAll(/]\(([^)#]*)(?:#([^)]+))?\)/g)) {
        const headings = [...read(file ? join(dirname(page), file) : page).matchAll(/^#+ (.*)/gm)];
        if (anchor) {
          expect(
            headings.map(([, title]) =>
              title
                .toLowerCase()
                .replace(/[^\w -]/g, '')
                .replaceAll(' ', '-'),
            ),
            link,
          ).to.include(anchor);
        }
      }
    }
  });
});
