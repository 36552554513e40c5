import { expect } from 'chai';
import { painter } from '../../lib/cli/parent/render/terminal';
import { renderTree } from '../../lib/cli/parent/render/tree';

const render = (report) => renderTree([{ hints: [], differences: [], ...report }], painter(false));
const ancestor = (name, role, ...ancestors) => ({ id: 0, name, role, ancestors, repeated: false });

function treeOf(ancestry) {
  const report = { name: ancestry.name, parent: null, mixins: [], members: [], warnings: [], file: 'a.js', ancestry };
  return render(report).split('\n').slice(0, -2);
}

describe('the tree of ancestors', () => {
  it('draws each ancestor under the one that has it, in order', () => {
    const boat = ancestor('Boat', 'parent', ancestor('Hull', 'parent'), ancestor('Oars', 'mixins'));
    const motor = ancestor('Motor', '__mixins', ancestor('Tank', 'mixins'));
    expect(treeOf(ancestor('Ferry', 'class', boat, motor))).to.eql([
      'Ferry',
      '├─ parent Boat',
      '│  ├─ parent Hull',
      '│  └─ mixins Oars',
      '└─ __mixins Motor',
      '   └─ mixins Tank',
    ]);
  });

  it('says under a class of mics that its differences are not checked', () => {
    const report = { members: [], warnings: [], builder: 'mics', ancestry: ancestor('Flier', 'class') };
    expect(render(report)).to.match(/No warnings\.\nDifferences from mics are not checked\.$/);
  });

  it('says where the versions of a combined member come from', () => {
    const members = [{ name: 'stop', kind: 'method', from: 'App', hides: [], combines: ['Database', 'Web'] }];
    const report = { members, warnings: [], ancestry: ancestor('App', 'class') };
    expect(render(report)).to.include('From App\n  stop() combines the versions of Database, Web\n');
  });

  it('draws a chain deeper than recursion would allow', () => {
    let chain = ancestor('Root', 'parent');
    for (let depth = 0; depth < 4000; depth += 1) chain = ancestor('Link', 'parent', chain);
    const lines = treeOf(chain);
    expect(lines).to.have.length(4001);
    expect(lines[4000].trimStart()).to.equal('└─ parent Root');
  });
});
