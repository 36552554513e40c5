import { expect } from 'chai';
import Class from 'classwright';
import { is, mix } from 'classwright/mics';
import { load, loadSync } from 'classwright/split';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from '../support/instance';
import { project } from '../support/project';
import { body, FACTORY, isWorking, LOOM, mapFiles, without } from './loom';

const UNCALLED =
  "module.exports = class Loom { weave() { throw 'Not Implemented: weave'; } rest() { return 'resting'; } };";

describe('classwright/split', () => {
  it('puts the very function of a code file on the prototype, and loads twice', async () => {
    const root = project(LOOM);
    const { Loom } = loadSync(root);
    isWorking({ Loom });
    expect(Loom.prototype.weave).to.equal(require(join(root, 'src/loom.weave.c.js')));
    expect([loadSync(root).Loom, (await load(root)).Loom]).to.have.ordered.members([Loom, Loom]);
  });

  it('loads one folder through both builds', async () => {
    const other = await import('classwright/split');
    expect(other.loadSync).not.to.equal(loadSync);
    for (const header of [body(), FACTORY]) {
      const root = project({ ...LOOM, 'interface/loom.h.js': `module.exports = ${header};` });
      const classes = loadSync(root);
      expect((await other.load(root)).Loom).to.equal(classes.Loom);
      isWorking(classes);
    }
  });

  it('passes over a header of constants that has no code files', async () => {
    const files = {
      ...LOOM,
      'interface/keys.h.js': 'module.exports = Object.freeze({ warp: Symbol(), sizes: { wide: 3 } });',
      'interface/width.h.js': 'module.exports = 0;',
      'interface/yarns.h.js': "exports.__esModule = true; exports.default = ['wool'];",
    };
    const withModule = { ...files, 'interface/dyes.h.mjs': "export const RED = 'madder';" };
    for (const classes of [loadSync(project(files)), await load(project(withModule))]) {
      expect(classes).to.have.all.keys('Loom');
      isWorking(classes);
    }
  });

  const FOLDERS = {
    'a byte-order mark and CRLF': mapFiles(LOOM, (name, text) => [name, `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`]),
    'names in another case': mapFiles(LOOM, (name, text) => [
      name.replace('src/loom', 'Src/LOOM').replace('weave', 'Weave'),
      text,
    ]),
    'names all in capitals': mapFiles(LOOM, (name, text) => [name.toUpperCase(), text]),
    '_INIT, which the header does not call': {
      ...without('src/loom._init.c.js'),
      'interface/loom.h.js': UNCALLED,
      'src/loom._INIT.c.js': LOOM['src/loom._init.c.js'],
    },
    'a patched _init, which the header does not call': {
      ...without('src/loom._init.c.js'),
      'interface/loom.h.js': UNCALLED,
      'src/loom.c.js':
        "require('../interface/loom.h').prototype._init = function (threads) { this.threads = threads; };",
    },
    'undeclared methods in another case, spelled by their code': {
      ...LOOM,
      'src/loom.weave.c.js':
        'module.exports = function () { return this._byName() * this._byExport() * this._byPatch(); };',
      'src/loom._BYNAME.c.js': 'module.exports = function _byName() { return this.threads; };',
      'src/loom._BYEXPORT.c.js': 'exports._byExport = () => 2;',
      'src/loom._BYPATCH.c.js': "require('../interface/loom.h').prototype._byPatch = () => 1;",
    },
    'several methods, compiled to CommonJS': {
      'interface/loom.h.js': `exports.__esModule = true; exports.default = ${body()}; exports.WIDTH = 3;`,
      'src/loom.c.js': `exports.__esModule = true; exports.WIDTH = 3;
        exports.default = { _init(threads) { this.threads = threads; } };
        exports.weave = function () { return this.threads * 2; };`,
    },
    'a header with a constant and a helper': {
      ...LOOM,
      'interface/loom.h.js': `module.exports = { WIDTH: 3, measure() {}, Frame: ${body()} };`,
    },
    'a class factory beside a class, by the name of the file': {
      ...LOOM,
      'interface/loom.h.js': `exports.Snag = class extends Error {}; exports.Loom = ${FACTORY};`,
    },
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
      'interface/loom.h.js': UNCALLED,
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

  it('takes a method named then, which makes its module look like a promise', async () => {
    const header = { 'interface/loom.h.js': "module.exports = class Loom { then() { throw 'Not implemented'; } };" };
    for (const code of [
      { 'src/loom.then.c.js': "exports.then = () => 'later';" },
      { 'src/loom.then.c.mjs': "export const then = () => 'later';" },
    ]) {
      const { Loom } = await load(project({ ...header, ...code }, 'métier #1 100% '));
      expect(new Loom().then()).to.equal('later');
    }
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
});
