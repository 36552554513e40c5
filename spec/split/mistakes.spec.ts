import { expect } from 'chai';
import { load, loadSync } from 'classwright/split';
import { join } from 'node:path';
import { project } from '../support/project';
import { fails, rejection } from '../support/refuses';
import { FACTORY, LOOM, without } from './loom';

const withHeader = (text) => ({ ...LOOM, 'interface/loom.h.js': text });
const withWeave = (text) => ({ ...LOOM, 'src/loom.weave.c.js': text });
const withOther = (text) => ({ ...LOOM, 'interface/sizes.h.js': text });
const STUBBED = "class { size = 1; wind() { throw new Error('Not implemented'); } }";
const declaring = (members) => withHeader(`module.exports = class Loom { ${members} };`);

describe('mistakes in a split folder', () => {
  const MISTAKES = [
    ['a forgotten method', without('src/loom.weave.c.js'), 'loom.h.js: Loom has no code for weave', 'loom.weave.c.js'],
    ['a forgotten _init', without('src/loom._init.c.js'), 'loom._init.c.js'],
    [
      'an undeclared method',
      { ...LOOM, 'src/loom.spin.c.js': 'module.exports = () => {};' },
      'loom.spin.c.js: Loom awaits no method spin',
    ],
    [
      'a code file that gives nothing',
      { ...LOOM, 'src/loom.weave.c.js': '' },
      'loom.weave.c.js: gives no method weave',
    ],
    [
      'a method given twice',
      { ...LOOM, 'src/loom.weave.c.cjs': 'module.exports = () => {};' },
      'loom.weave.c.cjs',
      'Keep one',
    ],
    ['a syntax error', { ...LOOM, 'src/loom.weave.c.js': 'function (' }, 'loom.weave.c.js: does not load: SyntaxError'],
    ['a code file with no header', { ...LOOM, 'src/reel.wind.c.js': '' }, 'reel.wind.c.js: has no header', 'reel.h.js'],
    [
      'a header that is no class',
      { ...LOOM, 'interface/loom.h.js': 'module.exports = 4;' },
      'loom.h.js: its export is 4',
    ],
    [
      'two headers of one name',
      { ...LOOM, 'interface/frame.h.js': 'module.exports = class Loom {};' },
      'frame.h.js',
      'Rename one',
    ],
    ['a misspelt method', { ...LOOM, 'src/loom.waeve.c.js': '' }, 'Rename the file if you meant one of: weave, _init'],
    ['a misspelt export', withWeave('exports.waeve = () => {};'), 'gives no method weave, but exports waeve'],
    [
      'a misspelt patch, in a file that exports the header',
      withWeave("module.exports = require('../interface/loom.h'); module.exports.prototype.waeve = () => {};"),
      'gives no method weave',
    ],
    [
      'a file without .c',
      { ...without('src/loom.weave.c.js'), 'src/Loom.weave.js': '' },
      'Loom.weave.js is passed over',
    ],
    ['a file without the class', { ...LOOM, 'src/weave.c.js': '' }, 'weave.c.js: has no header', 'one of: loom'],
    ['no src folder', { 'interface/loom.h.js': LOOM['interface/loom.h.js'] }, 'has no code for weave, _init'],
    ['a file for the constructor', { ...LOOM, 'src/loom.constructor.c.js': '' }, 'body is called _init'],
    ['a method that has a body', declaring('weave() { return 1; }'), 'loom.weave.c.js', 'has code for it already'],
    [
      'a method that only sometimes throws',
      declaring("weave(odd) { if (odd) throw new Error('Not implemented'); return 1; }"),
      'has code for it already',
    ],
    ['an accessor', declaring("get weave() { throw new Error('Not implemented'); }"), 'that is an accessor'],
    [
      'a static that is not given',
      { ...declaring("static weave() { throw 'Not implemented'; }"), 'src/loom.weave.c.js': '' },
      "set weave on the header's class",
    ],
    [
      'a value among the methods',
      { ...LOOM, 'src/loom.c.js': 'exports.WIDTH = 3;' },
      'exports WIDTH, which is no method',
    ],
    [
      'a getter among the methods',
      { ...LOOM, 'src/loom.c.js': 'module.exports = { get width() { return this.rows.length; } };' },
      'exports width, which is no method',
    ],
    [
      'a patch of a class factory',
      {
        ...withHeader(`module.exports = ${FACTORY};`),
        'src/loom.weave.c.js': "require('../interface/loom.h').prototype.weave = () => {};",
      },
      'no prototype to patch',
    ],
    [
      'a class factory whose method is not given',
      { ...withHeader(`module.exports = ${FACTORY};`), 'src/loom.weave.c.js': '' },
      'as the default or as weave.',
    ],
    ['a header that exports nothing', withHeader('class Loom {}'), 'loom.h.js: exports no class'],
    ['a second header that exports nothing', withOther('const WIDTH = 3;'), 'sizes.h.js: exports no class'],
    ['an undefined export', withOther('exports.Reel = undefined;'), 'sizes.h.js: exports no class'],
    ['a bare spec', withOther("module.exports = { __abstract: ['wind'] };"), 'sizes.h.js: exports no class'],
    ['an instance with stubs', withOther(`module.exports = new (${STUBBED})();`), 'sizes.h.js: exports no class'],
    ['constants and a helper', withOther('module.exports = { A: 1, isA: (a) => a === 1 };'), 'keep helpers outside'],
    ['constants with a code file', { ...withOther('exports.A = 3;'), 'src/sizes.c.js': '' }, 'sizes.h.js: exports no'],
    ['only a header of constants', { 'interface/sizes.h.js': 'exports.WIDTH = 3;' }, 'nor does any other header'],
    ['a header with two other classes', withHeader('module.exports = { A: class {}, B: class {} };'), 'exports A, B.'],
    ['a header that exports a function', withHeader('module.exports = () => 4;'), 'fails as a class factory'],
    ['a file in UTF-16', withWeave(Buffer.from('\uFEFFmodule.exports = () => {};', 'utf16le')), 'Save it as UTF-8'],
    [
      'CommonJS that requires an ES module, which load does not cure',
      { ...withWeave("require('./late.mjs');"), 'src/late.mjs': 'await 0;' },
      'loom.weave.c.js: does not load',
      'late.mjs',
    ],
    ['no header', { 'interface/README': '' }, 'interface: holds no header'],
    ['no interface folder', { 'src/a': '' }, 'interface: is not a readable folder'],
  ];
  for (const [title, files, ...fragments] of MISTAKES) {
    it(`names the file for ${title}`, async () => {
      fails(() => loadSync(project(files)), 'SPLIT', ...fragments);
      const error = await rejection(load(project(files)));
      fails(
        () => {
          throw error;
        },
        'SPLIT',
        ...fragments,
      );
    });
  }

  it('names a missing folder, and refuses what is no folder', () => {
    fails(() => loadSync(join(project({}), 'gone')), 'SPLIT', 'gone: is not a readable folder (ENOENT)');
    fails(() => loadSync(join(project(LOOM), 'src')), 'SPLIT', 'Give the folder above');
    fails(() => loadSync(join(project(LOOM), 'interface/loom.h.js')), 'SPLIT', 'It is a file');
    for (const folder of [undefined, '', new URL('data:,'), 'file:///a%2Fb']) {
      fails(() => loadSync(folder), 'ARGUMENT', 'a path or a file URL');
    }
  });

  it("starts an error's stack at the caller's line", async () => {
    const root = project(without('src/loom.weave.c.js'));
    const errors = await Promise.all(
      [async () => loadSync(root), async () => await load(root)].map((call) => rejection(call())),
    );
    for (const { stack } of errors) expect(/\n +at .*/.exec(stack)[0]).to.include(__filename);
  });

  it('sends loadSync to load for an ES module that it cannot take', () => {
    const files = { ...without('src/loom.weave.c.js'), 'src/loom.weave.c.mjs': 'await 0; export default () => {};' };
    fails(() => loadSync(project(files)), 'SPLIT', 'loom.weave.c.mjs: loadSync cannot load this ES module. Use load.');
  });

  it('joins no class if another is at fault', () => {
    const root = project({
      ...LOOM,
      'interface/reel.h.js': "module.exports = class { wind() { throw 'Not implemented'; } };",
    });
    fails(() => loadSync(root), 'SPLIT', 'reel.wind.c.js');
    expect(require(join(root, 'interface/loom.h.js')).prototype.weave).to.throw('Not implemented');
  });
});
