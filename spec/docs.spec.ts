import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, typedProject } from './support/compiler';
import { node, ROOT } from './support/project';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const { bin, scripts, version } = JSON.parse(read('package.json'));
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
  // CI installs with this block's overrides.
  json: (code) => expect(JSON.parse(code).dependencies['pixl-class']).to.equal(`file:classwright-${version}.tgz`),
  // Running these would run this test again, so it checks that what they name is there.
  sh(code) {
    const named = [...code.matchAll(/npm (?:run (\w+)|(test))|(\.config\/\S+)/g)];
    expect(named).not.to.eql([]);
    for (const [text, script, test, file] of named) {
      expect(file ? existsSync(join(ROOT, file)) : (script ?? test) in scripts, text).to.equal(true);
    }
  },
};

describe('the docs', () => {
  for (const page of PAGES) {
    [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)].forEach(([, language, code], index) => {
      it(`${page}: block ${index + 1} (${language}) is true`, () => CHECKS[language](code));
    });
  }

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
