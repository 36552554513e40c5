import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project';

const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
const namesIn = (bundle, pattern) => [
  ...new Set(JSON.parse(read(`cli/${bundle}.map`)).sources.flatMap((source) => pattern.exec(source)?.[1] ?? [])),
];
const PACKAGE = /.*node_modules\/([^/]+)/;

describe("the command's bundles", () => {
  it("hold their own process's folder and the shared one", () => {
    expect(namesIn('main.cjs', /lib\/cli\/(\w+)/)).to.have.members(['parent', 'shared']);
    expect(namesIn('child.cjs', /lib\/cli\/(\w+)/)).to.have.members(['child', 'shared']);
  });

  it('leave the parser to the child', () => {
    expect(namesIn('main.cjs', PACKAGE)).to.eql(['js-tokens']);
    expect(namesIn('child.cjs', PACKAGE)).to.include('acorn');
  });

  it('come with the licence of each package in them', () => {
    for (const name of ['main.cjs', 'child.cjs'].flatMap((bundle) => namesIn(bundle, PACKAGE))) {
      expect(read('THIRD-PARTY.txt')).to.match(new RegExp(`^${name}\\n\\n(.*\\n){0,4}.*Copyright`, 'm'));
    }
  });
});
