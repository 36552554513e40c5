import { expect } from 'chai';
import Class from 'classwright';
import { is, mix } from 'classwright/mics';
import { load, loadSync } from 'classwright/split';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from '../support/instance';
import { project } from '../support/project';
import { fails, rejection } from '../support/refuses';

const body = (heritage = '', first = '') => `class Loom ${heritage} {
  constructor(...args) { ${first} this._init(...args); }
  weave() { throw new Error('Not implemented'); }
  rest() { return 'resting'; }
}`;
const FACTORY = `(Base) => ${body('extends Base', 'super();')}`;
const LOOM = {
  'interface/loom.h.js': `module.exports = ${body()};`,
  'src/loom._init.c.js': 'module.exports = function (threads) { this.threads = threads; };',
  'src/loom.weave.c.js': 'module.exports = function weave() { return this.threads * 2; };',
};
const mapFiles = (files, change) => Object.fromEntries(Object.entries(files).map(([name, text]) => change(name, text)));
const without = (name) => Object.fromEntries(Object.entries(LOOM).filter(([each]) => each !== name));

function isWorking({ Loom }) {
  const loom = new Loom(4);
  expect([loom.weave(), loom.rest(), Reflect.ownKeys(loom)]).to.eql([8, 'resting', ['threads']]);
}

describe('classwright/split', () => {
  it('puts the very function of a code file on the prototype, and loads twice', async () => {
    const root = project(LOOM);
    const { Loom } = loadSync(root);
    isWorking({ Loom });
    expect(Loom.prototype.weave).to.equal(require(join(root, 'src/loom.weave.c.js')));
    expect([loadSync(root).Loom, (await load(root)).Loom]).to.have.ordered.members([Loom, Loom]);
  });

  const FOLDERS = {
    'a byte-order mark and CRLF': mapFiles(LOOM, (name, text) => [name, `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`]),
    'names in another case': mapFiles(LOOM, (name, text) => [
      name.replace('src/loom', 'Src/LOOM').replace('weave', 'Weave'),
      text,
    ]),
    '.cjs files': mapFiles(LOOM, (name, text) => [name.replace('.js', '.cjs'), text]),
    'stray files': {
      ...LOOM,
      ...Object.fromEntries(
        [
          'loom.weave.c.js~',
          'loom.weave.c.js.bak',
          '.#loom.weave.c.js',
          '._loom.weave.c.js',
          '.DS_Store',
          'notes.md',
          'old.c.js/a',
          'loom.weave.c - Copy.js',
        ].map((name) => [`src/${name}`, '!!']),
      ),
    },
    'a code file that patches the header': {
      ...LOOM,
      'src/loom.weave.c.js':
        "require('../interface/loom.h').prototype.weave = function () { return this.threads * 2; };",
    },
    'a named and a compiled export': {
      ...LOOM,
      'src/loom._init.c.js': 'exports._init = function (threads) { this.threads = threads; };',
      'src/loom.weave.c.js': 'exports.__esModule = true; exports.default = function () { return this.threads * 2; };',
    },
    'one file for several methods': {
      'interface/loom.h.js': `exports.Loom = ${body()};`,
      'src/loom.c.js':
        'module.exports = { _init(threads) { this.threads = threads; }, weave() { return this._twice(); }, _twice() { return this.threads * 2; } };',
    },
    'a header that throws a string, and leaves _init to be called': {
      ...LOOM,
      'interface/loom.h.js':
        "module.exports = class Loom { weave() { throw 'Not Implemented: weave'; } rest() { return 'resting'; } };",
    },
    'a class factory': { ...LOOM, 'interface/loom.h.js': `module.exports = ${FACTORY};` },
    'a mics mixin': { ...LOOM, 'interface/loom.h.js': `module.exports = require('classwright/mics').mix(${FACTORY});` },
    'a created class': {
      ...LOOM,
      'interface/loom.h.js':
        "module.exports = require('classwright').create({ __name: 'Loom', __abstract: ['weave'], rest: () => 'resting' });",
    },
  };
  for (const [title, files] of Object.entries(FOLDERS)) {
    it(`takes ${title}`, async () => {
      isWorking(loadSync(project(files)));
      isWorking(await load(project(files)));
    });
  }

  it('takes ES modules, from a path or a file URL with spaces and accents', async () => {
    const modules = mapFiles(LOOM, (name, text) => [
      name,
      `\uFEFF${text.replace('module.exports =', 'export default')}`,
    ]);
    const odd = 'métier à #1 100% ';
    isWorking(await load(pathToFileURL(project({ ...modules, 'package.json': '{"type":"module"}' }, odd))));
    isWorking(
      await load(
        project(
          mapFiles(modules, (name, text) => [name.replace('.js', '.mjs'), text]),
          odd,
        ),
      ),
    );
    isWorking(loadSync(pathToFileURL(project(LOOM, odd)).href));
  });

  it('joins several classes, statics included, and gives each constructor its own _init', () => {
    const { Loom, Jacquard } = loadSync(
      project({
        ...LOOM,
        'interface/jacquard.h.js': `module.exports = class Jacquard extends require('./loom.h') {
        constructor(threads) { super(threads); this._init(); }
        static year() { throw new Error('not implemented'); }
      };`,
        'src/jacquard._init.c.js': 'module.exports = function () { this.cards = this.threads + 1; };',
        'src/jacquard.year.c.js': 'module.exports = () => 1804;',
      }),
    );
    expect([{ ...new Jacquard(4) }, new Jacquard(4).weave(), Jacquard.year(), { ...new Loom(1) }]).to.eql([
      { threads: 4, cards: 5 },
      8,
      1804,
      { threads: 1 },
    ]);
  });

  it('stays mixable', () => {
    const { Loom } = loadSync(project(FOLDERS['a class factory']));
    for (const made of [build({ __parent: Map, mixins: [Loom] }, 3), mix(class {}, Loom)(3)]) {
      expect([made.weave(), is(made, Loom)]).to.eql([6, true]);
    }
    expect(
      build({
        mixins: [loadSync(project(LOOM)).Loom],
        __construct() {
          this.threads = 5;
        },
      }).weave(),
    ).to.equal(10);
  });

  it('decorates and promisifies the methods of a created header', async () => {
    const { Loom } = loadSync(
      project({
        'interface/loom.h.js': `module.exports = require('classwright').create({
        __name: 'Loom', __abstract: ['weave'], __promisify: true,
        decorators: [(name, method) => function (...args) { this.emit('call', name); return method.apply(this, args); }],
        mend(done) { throw new Error('Not implemented'); },
      });`,
        'src/loom.weave.c.js': 'module.exports = (rows, done) => done(null, rows + 1);',
        'src/loom.mend.c.js': "module.exports = (done) => done(null, 'mended');",
      }),
    );
    const calls = [];
    const loom = new Loom().on('call', (name) => calls.push(name));
    expect([await loom.weave(1), await loom.mend(), calls, Class.is(loom, Loom)]).to.eql([
      2,
      'mended',
      ['weave', 'mend'],
      true,
    ]);
  });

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
    for (const folder of [undefined, '', new URL('data:,')]) {
      fails(() => loadSync(folder), 'ARGUMENT', 'a path or a file URL');
    }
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
