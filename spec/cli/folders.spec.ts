import { expect } from 'chai';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { node, project } from '../support/project';
import { COMMAND, inspect, pixl, reportOf } from './command';

const filesIn = (files, ...args) => reportOf(files, ...args).map(({ file }) => file);
const MUST_NOT_RUN = 'process.exit(1);';
const many = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`lib/c${index}.js`, text(index)]));

describe('classwright inspect, on a folder', () => {
  it('loads the files that import a builder, in any way, and no others', () => {
    const files = {
      'lib/a.cjs': pixl(),
      'lib/deep é/b.mjs': 'import compose from "compose-class"; export default compose({});',
      'lib/kit.js': "module.exports = require('pixl-class');",
      'lib/through-kit.js': "var a = 1, Class = require('./kit'); module.exports = Class.create({});",
      'lib/browser.js': `var Page = Class.create({}); ${MUST_NOT_RUN}`,
      'lib/main.js': `// require('pixl-class')\nconsole.log("needs require('pixl-class')", 'pixl-class'); ${MUST_NOT_RUN}`,
      'lib/notes.md': pixl(),
    };
    expect(filesIn(files, 'lib/')).to.eql(['lib/a.cjs', 'lib/deep é/b.mjs', 'lib/through-kit.js']);
  });

  it('follows a builder that a file of the project hands on, under any name', () => {
    const files = {
      'lib/kit.js': "module.exports = require('pixl-class');",
      'lib/tools.js': "exports.define = require('./kit').create; exports.trim = (text) => text;",
      'lib/a.js': "const Kit = require('./kit'); module.exports = Kit.create({});",
      'lib/b.js': "const { define } = require('./tools'); module.exports = define({});",
      'lib/c.js': "module.exports = require('./tools').define({});",
      'lib/d.js': "const spec = {}; module.exports = require('pixl-class').create(spec);",
      'lib/unused.js': "const Class = require('pixl-class'); exports.start = () => {};",
      'lib/main.js': `require('./tools').trim({}); require('./unused').start({}); require('./d').create({}); ${MUST_NOT_RUN}`,
    };
    expect(filesIn(files, 'lib')).to.eql(['lib/a.js', 'lib/b.js', 'lib/c.js', 'lib/d.js']);
  });

  it('notes a class that a helper, an alias or a caught refusal keeps from the report', () => {
    const files = {
      'lib/a.js': pixl(),
      'lib/alias.js': "const Class = require('pixl-class'), define = Class.create;\nexports.make = () => define({});",
      'lib/caught.js': "\ntry { require('pixl-class').create({ __events: 0 }); } catch {}",
      'lib/compiled.js':
        "const _interop = (a) => a; var _p = _interop(require('pixl-class'));\nexports.make = () => _p.default.create({});",
      'lib/helper.js':
        "module.exports = (__name, spec) => require('pixl-class').create(Object.assign(spec, { __name }));",
      'lib/user.js': `require('./helper')('User', {}); ${MUST_NOT_RUN}`,
    };
    const { stderr, status } = inspect(files, 'lib');
    expect([status, [...stderr.matchAll(/note: (\S+):/g)].map(([, location]) => location)]).to.eql([
      0,
      ['lib/user.js', 'lib/alias.js:2', 'lib/caught.js:2', 'lib/compiled.js:2', 'lib/helper.js:1'],
    ]);
  });

  it('enters a circle of imports by a file that is named first', () => {
    const files = { 'lib/a.js': `require('./kid'); ${pixl()}`, 'lib/kid.js': pixl("__parent: require('./a')") };
    expect([inspect(files, 'lib').status, filesIn(files, 'lib/kid.js', 'lib')]).to.eql([2, ['lib/kid.js', 'lib/a.js']]);
  });

  it('passes over dependencies, dot folders and tests, unless it is given them', () => {
    const passed = [
      'node_modules/x/a.js',
      '.cache/a.js',
      'test/a.js',
      'x/__tests__/a.js',
      'test.js',
      'test-a.js',
      'a.test.js',
      'a.spec.js',
    ];
    const files = Object.fromEntries([...passed, 'latest.js', 'tester.js'].map((name) => [name, pixl()]));
    expect(filesIn(files, '.')).to.eql(['latest.js', 'tester.js']);
    expect(filesIn(files, 'test', 'node_modules/x')).to.eql(['test/a.js', 'node_modules/x/a.js']);
  });

  it('follows links, and loads a file once however it is reached', () => {
    const cwd = project({ 'lib/a.js': pixl(), 'elsewhere/b.js': pixl() });
    symlinkSync(join(cwd, 'lib'), join(cwd, 'lib/loop'), 'junction');
    symlinkSync(join(cwd, 'elsewhere'), join(cwd, 'lib/more'), 'junction');
    const { stdout } = node([COMMAND, 'inspect', '--json', 'lib', 'elsewhere'], { cwd });
    expect(JSON.parse(stdout).map(({ file }) => file)).to.eql(['lib/a.js', 'lib/more/b.js']);
  });

  it('takes the main file where none names a builder, and fails where there is no class', () => {
    const files = {
      'plain/package.json': '{ "main": "start.js" }',
      'plain/start.js': 'module.exports = class Plain {};',
      'empty/notes.txt': '',
      'unused/a.js': "require('pixl-class');",
    };
    expect(reportOf(files, 'plain').map(({ name, location }) => [name, location])).to.eql([
      ['Plain', 'plain/start.js:1'],
    ]);
    expect(inspect(files, 'empty')).to.include({
      status: 2,
      stderr: 'classwright: empty: nothing in it names a class builder, and it has no main file\n',
    });
    expect(inspect(files, 'unused')).to.include({
      status: 2,
      stderr: 'classwright: unused: no class is made while the files load\n',
    });
  });

  it('reports each class once, under the file that makes it, exported or not', () => {
    const files = {
      'lib/all.js': "require('pixl-class'); exports.Lamp = require('./lamp'); require('./single');",
      'lib/lamp.js': pixl("__name: 'Lamp'"),
      'lib/single.js': `const { create } = require('pixl-class'); const Base = create({ __name: 'Base' });
        module.exports = new (create({ __name: 'Single', __parent: Base }))();`,
    };
    expect(reportOf(files, 'lib').map(({ name, file }) => `${name} ${file}`)).to.eql([
      'Lamp lib/lamp.js',
      'Single lib/single.js',
    ]);
  });

  it('notes what it cannot check, and what changes outside the report, without failing', () => {
    const files = {
      'node_modules/dep/index.js': pixl('\nget size() { return 1; }'),
      'lib/typed.ts': "import Class from 'pixl-class';",
      'lib/late.js': `const { create } = require('pixl-class'); require('dep');
        module.exports = create({
          create(spec) {
            return create(spec);
          },
        });`,
    };
    const { status, stderr } = inspect(files, '--check', 'lib');
    expect(status).to.equal(0);
    expect(stderr.match(/(?<=^classwright: note: )\S+ \S+ \S+ \S+ \S+/gm)).to.eql([
      'lib/typed.ts: it is not loaded.',
      'lib/late.js:4: this class is not',
      'node_modules/dep/index.js:2: in a class outside',
    ]);
  });

  it('ends on a summary, in which what is inherited counts once', () => {
    const files = {
      'lib/base.js': pixl('\nitems: [],\nget size() { return 1; }'),
      ...many(2, () => pixl("__parent: require('./base')")),
      'lib/plain.js': pixl(),
      'lib/bad.js': `${pixl()} throw 1;`,
    };
    expect(inspect(files, 'lib').stdout.split('\n\n').at(-1).split('\n')).to.eql([
      'Summary: 4 classes in 4 files',
      'The swap could change 3 of them:',
      '  accessor (1)  lib/base.js:3',
      '1 warning:',
      '  shared-default (1)  lib/base.js:2',
      '1 file could not be inspected:',
      '  lib/bad.js',
      '',
    ]);
    expect(inspect(files, 'lib/plain.js').stdout).not.to.include('Summary');
  });

  it('keeps the summary to one screen', () => {
    const members = `items: [], __parent: Error, get a() {}, statics: {}, [Symbol()]: 1, __construct() {}, __mixin: [1],
      __promisify: ['gone'], __mixins: [{ b: 1 }, { b: 2 }], later() { require('pixl-class').create(); }`;
    const { stdout } = inspect(
      many(120, (index) => pixl(members) + (index % 2 ? 'throw 1;' : '')),
      'lib',
    );
    const lines = stdout.slice(stdout.indexOf('Summary: 60 classes')).split('\n');
    expect(lines.length).to.be.within(21, 24);
    expect(Math.max(...lines.map((line) => line.length))).to.be.at.most(100);
  });

  it('shows progress on a terminal only, and clears it', () => {
    const cwd = project({ ...many(2, () => pixl()), 'terminal.cjs': 'process.stderr.isTTY = true;' });
    const progress = (...flags) => node([...flags, COMMAND, 'inspect', 'lib'], { cwd, env: {} }).stderr;
    expect(progress('-r', './terminal.cjs')).to.equal(
      '\x1b[KLoading 1 of 2: lib/c0.js\r\x1b[KLoading 2 of 2: lib/c1.js\r\x1b[K\r',
    );
    expect(progress()).to.equal('');
  });
});
