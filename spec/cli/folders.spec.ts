import { expect } from 'chai';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { node, project } from '../support/project';
import { itIfThorough } from '../support/thorough';
import { INSPECT, inspect, inspectIn, pixl, reportOf, sharedRun, under } from './command';

const filesIn = (files, ...args) => reportOf(files, ...args).map(({ file }) => file);
const MUST_NOT_RUN = 'process.exit(1);';
const many = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`lib/c${index}.js`, text(index)]));

describe('classwright inspect, on a folder', () => {
  const FOLDERS = {
    imports: {
      'a.cjs': pixl(),
      'deep é/b.mjs': 'import compose from "compose-class"; export default compose({});',
      'kit.js': "module.exports = require('pixl-class');",
      'through-kit.js': "var a = 1, Class = require('./kit'); module.exports = Class.create({});",
      'browser.js': `var Page = Class.create({}); ${MUST_NOT_RUN}`,
      'main.js': `// require('pixl-class')\nconsole.log("needs require('pixl-class')", 'pixl-class'); ${MUST_NOT_RUN}`,
      'notes.md': pixl(),
    },
    relays: {
      'kit.js': "module.exports = require('pixl-class');",
      'tools.js': "exports.define = require('./kit').create; exports.trim = (text) => text;",
      'a.js': "const Kit = require('./kit'); module.exports = Kit.create({});",
      'b.js': "const { define } = require('./tools'); module.exports = define({});",
      'c.js': "module.exports = require('./tools').define({});",
      'd.js': "const spec = {}; module.exports = require('pixl-class').create(spec);",
      'unused.js': "const Class = require('pixl-class'); exports.start = () => {};",
      'main.js': `require('./tools').trim({}); require('./unused').start({}); require('./d').create({}); ${MUST_NOT_RUN}`,
    },
    kits: {
      'own.js': "module.exports = require('classwright');",
      'core.js': "module.exports = { Kind: require('pixl-class') };",
      'base.js': "const P = require('pixl-class'); exports.Kind = P; exports.Base = P.create({});",
      'lamp.js': "const { create } = require('pixl-class'); module.exports = create({ __static: { create() {} } });",
      'a.js': "const Kind = require('./own'); module.exports = Kind.create({});",
      'b.js': "const core = require('./core'); module.exports = core.Kind.create({});",
      'c.js': "const Kind = require('./base').Kind; module.exports = Kind.create({});",
      'd.js': "module.exports = require('./base').Kind.create({});",
      'main.js': `require('./lamp').create({}); require('./base').Base.create(); ${MUST_NOT_RUN}`,
    },
    exported: {
      'named.mjs': "export { Kind }; export { default as Class } from 'classwright'; import Kind from 'pixl-class';",
      'all.mjs': "export * from 'classwright'; export * as kit from 'classwright'; export const seed = () => {};",
      'whole.mjs':
        "import { Class } from 'classwright'; export default Class; export const { create: define } = Class;",
      'spread.js': "module.exports = { ...require('classwright'), tools: { make: require('compose-class') } };",
      'a.mjs': "import { Kind as K } from './named.mjs'; export default K.create({});",
      'b.mjs': "import * as named from './named.mjs'; export default named.Class.create({});",
      'c.mjs': "import { create } from './all.mjs'; export default create({});",
      'd.mjs': "export default (await import('./all.mjs')).kit.create({});",
      'e.mjs': "import Kit, { define } from './whole.mjs'; export default define({}); Kit.name;",
      'f.js': "const { create: make } = require('./spread'); module.exports = make({});",
      'g.js': "var _interop = (a) => a, _s = _interop(require('./spread')); module.exports = (0, _s.tools.make)({});",
      'h.mjs': `import { createRequire } from 'node:module'; const load = createRequire(import.meta.url);
        export default load('pixl-class').create({});`,
      'i.mjs':
        "import module from 'module'; export default module.createRequire(import.meta.url)('pixl-class').create({});",
      'j.js': 'var __require = require; module.exports = __require(`pixl-class`)?.create({});',
      'main.mjs': `import { seed } from './all.mjs'; import Kit from './whole.mjs'; seed(); Kit.is(1, 2); ${MUST_NOT_RUN}`,
    },
    untraced: {
      'tables.js': `const Class = require('pixl-class'); const Course = Class.create({ __static: { create() {} } });
        module.exports = { Class: Course };`,
      'orm.js': 'exports.Class = { create() {} };',
      'seed-1.js': `const { Class } = require('./orm'); Class.create({ title: 'Maths' }); ${MUST_NOT_RUN}`,
      'seed-2.js': `const { Class } = require('./tables'); Class.create({ title: 'Maths' }); ${MUST_NOT_RUN}`,
      'seed-3.mjs': `import db from './orm.js'; await db.Class.create(row); ${MUST_NOT_RUN}`,
      'global.js': `var Page = Class.model({}); ${MUST_NOT_RUN}`,
      'check.js': `if (isRequired('pixl-class')) ${MUST_NOT_RUN}`,
      'plugin.js': `plugins.require('classwright'); ${MUST_NOT_RUN}`,
      'quiet.js': `require.resolve('pixl-class'); require('classwright/package.json'); mongoose.model('User', {}); ${MUST_NOT_RUN}`,
      'types.ts': `import type { Description } from 'classwright'; export type { Warning } from 'classwright';
        let api: typeof import('classwright'), kind: import('classwright').MemberKind; ${MUST_NOT_RUN}`,
    },
    lost: {
      'kit.js': "module.exports = require('classwright');",
      'assigned.js': "const Kind = require('classwright'); Object.assign(exports, { Kind, Base: Kind.create({}) });",
      'define.js': "const { create } = require('classwright'); module.exports = (spec) => create(spec);",
      'a.js': `const Kind = globalThis.Kind || require('./kit'); Kind.create({}); ${MUST_NOT_RUN}`,
      'b.js': `specs.map(require('./kit').create); ${MUST_NOT_RUN}`,
      'c.js': `const Kind = require('./kit'); plugin({ Kind }); Kind.is(1, 2); ${MUST_NOT_RUN}`,
      'd.js': `require('./assigned').Kind.create({}); ${MUST_NOT_RUN}`,
      'e.js': `const spec = {}; require('./define')(spec); ${MUST_NOT_RUN}`,
      'f.js': `require(process.env.OLD ? 'pixl-class' : 'classwright').create({}); ${MUST_NOT_RUN}`,
      'g.js': `module.exports = ({ model }) => model({}); ${MUST_NOT_RUN}`,
      'h.js': `module.exports = (app) => app.kit.create({ __properties: {} }); ${MUST_NOT_RUN}`,
      'i.mts': `import kit from './kit.js'; const Kind: Api = kit; Kind.create({}); ${MUST_NOT_RUN}`,
      'j.mts': `import kit from './kit.js'; export const Job = kit.create<Spec>({}); ${MUST_NOT_RUN}`,
      'relay.mjs': `import Kind, * as all from './kit.js'; import { create } from './kit.js';
        const { model } = await import('./kit.js'); let held; held = Kind;
        export { all, create as make }; export default { model, held }; ${MUST_NOT_RUN}`,
      'quiet.js': `require(process.env.DRIVER); store.create({ __typename: 'User' }); ${MUST_NOT_RUN}`,
    },
    users: {
      'server.js': `const { ClassError } = require('classwright'); (error) => error instanceof ClassError; ${MUST_NOT_RUN}`,
      'migrate.mjs': `import Class from 'classwright'; Class.is(row, Row) && Class.update(row, {}); ${MUST_NOT_RUN}`,
      'both.js': "const Class = require('classwright'); Class.is([{}].map(Class.create)[0], Object);",
    },
    typed: {
      'plain.js': pixl(),
      'kit.mts': "export { model as define } from 'classwright'; enum Unloadable {}",
      'all/index.ts': "export * from '../kit.mjs';",
      'a.mts': "import { define } from './kit.mjs'; define({});",
      'b.mts': "import { define } from './all'; define({});",
      'main.mts': `import { seed } from './all'; seed(); ${MUST_NOT_RUN}`,
    },
    installed: {
      'node_modules/core/kind.js': "module.exports = require('pixl-class');",
      'node_modules/core/index.js': "module.exports = require('./kind');",
      'node_modules/store/index.js': 'exports.create = () => {};',
      'a.js': "var Kind = require('core/kind'); module.exports = Kind.create({});",
      'b.js': "var Kind = require('core'); module.exports = Kind.create({});",
      'global.js': `module.exports = Kind.create({ __parent: Error }); ${MUST_NOT_RUN}`,
      'main.js': `require('store').create({ size: 1 }); require('path').create({}); ${MUST_NOT_RUN}`,
    },
    helpers: {
      'a.js': pixl(),
      'alias.js': "const Class = require('pixl-class'), define = Class.create;\nexports.make = () => define({});",
      'caught.js': "\ntry { require('pixl-class').create({ __events: 0 }); } catch {}",
      'compiled.js':
        "const _interop = (a) => a; var _p = _interop(require('pixl-class'));\nexports.make = () => _p.default.create({});",
      'helper.js': "module.exports = (__name, spec) => require('pixl-class').create(Object.assign(spec, { __name }));",
      'user.js': `require('./helper')('User', {}); ${MUST_NOT_RUN}`,
    },
    once: {
      'all.js': "require('pixl-class'); exports.Lamp = require('./lamp'); require('./single');",
      'lamp.js': pixl("__name: 'Lamp'"),
      'single.js': `const { create } = require('pixl-class'); const Base = create({ __name: 'Base' });
        module.exports = new (create({ __name: 'Single', __parent: Base }))();`,
    },
    unchecked: {
      'node_modules/dep/index.js': pixl('\nget size() { return 1; }'),
      'typed.tsx': "import Class from 'pixl-class';",
      'late.js': `const { create } = require('pixl-class'); require('dep');
        module.exports = create({
          create(spec) {
            return create(spec);
          },
        });`,
    },
    saved: {
      'OLD.JS': pixl(),
      'a.es6': pixl(),
      'b.coffee': "Class = require 'pixl-class'",
      'big.js': Buffer.from(`\ufeff${pixl()}`, 'utf16le').swap16(),
      'little.js': Buffer.from(`\ufeff${pixl()}`, 'utf16le'),
      'separators.js': `// a\u2028/* b\u2029 */ const text = '\u2028';\r${pixl()}`,
      tool: `#!/usr/bin/env node\n${pixl()} ${MUST_NOT_RUN}`,
      README: pixl(),
    },
    mics: {
      'node_modules/mics/index.js': readFileSync(require.resolve('mics')),
      'birds.js': `const { mix } = require('mics');
        exports.Flier = mix((Base) => class Flier extends Base { fly() {} });
        exports.Plain = mix(exports.Flier);
        exports.Swift = class Swift extends exports.Flier {};`,
    },
  };
  const run = sharedRun(
    Object.assign({}, ...Object.entries(FOLDERS).map(([folder, files]) => under(folder, files))),
    '--check',
    ...Object.keys(FOLDERS).map((folder) => `${folder}/`),
  );
  const reported = (folder) =>
    run()
      .reportsOn(`${folder}/`)
      .map(({ file }) => file.slice(folder.length + 1));
  const noted = (folder) =>
    run()
      .linesOn(`${folder}/`)
      .map((line) => line.replace(`classwright: note: ${folder}/`, ''));
  const placesNoted = (folder) => noted(folder).map((line) => line.split(': ')[0]);

  it('fails for no note, even under --check', () => {
    expect(run().status, run().stderr).to.equal(0);
  });

  it('loads the files that import a builder, in any way, and no others', () => {
    expect(reported('imports')).to.eql(['a.cjs', 'deep é/b.mjs', 'through-kit.js']);
  });

  it('follows a builder that a file of the project hands on, under any name', () => {
    expect(reported('relays')).to.eql(['a.js', 'b.js', 'c.js', 'd.js']);
  });

  it('follows classwright too, and a builder that is one export of several', () => {
    expect([reported('kits').sort(), noted('kits')]).to.eql([
      ['a.js', 'b.js', 'base.js', 'c.js', 'd.js', 'lamp.js'],
      [],
    ]);
  });

  it('follows a builder through each way to export and import it, and through a require of another name', () => {
    const files = ['a.mjs', 'b.mjs', 'c.mjs', 'd.mjs', 'e.mjs', 'f.js', 'g.js', 'h.mjs', 'i.mjs', 'j.js'];
    expect([reported('exported'), noted('exported')]).to.eql([files, []]);
  });

  it('runs no file for a call that only looks like one of a builder, and notes it', () => {
    expect(reported('untraced')).to.eql(['tables.js']);
    expect(placesNoted('untraced')).to.eql([
      'check.js',
      'global.js',
      'plugin.js',
      'seed-1.js',
      'seed-2.js',
      'seed-3.mjs',
    ]);
  });

  it('does not run such a file as the main one either', () => {
    const { status, stderr } = inspect({ 'db/index.js': `Class.create({}); ${MUST_NOT_RUN}` }, 'db');
    expect(stderr).to.match(/^classwright: note: db\/index.js: .*\n.*no file is loaded.*\n$/);
    expect(status).to.equal(2);
  });

  it('notes a file that takes a builder where it cannot be followed, and none that only hands it on', () => {
    expect(placesNoted('lost').join(' ')).to.equal('a.js b.js c.js d.js e.js f.js g.js h.js i.mts j.mts');
  });

  it('does not run a file that imports classwright only to work with classes from elsewhere', () => {
    expect([reported('users'), noted('users')]).to.eql([['both.js'], []]);
  });

  it("follows one through TypeScript's imports, which name no file as it stands", () => {
    expect(placesNoted('typed')).to.eql(['a.mts', 'b.mts', 'kit.mts']);
  });

  it('follows one that a package hands on, and notes a spec for one that it cannot trace', () => {
    expect([reported('installed'), placesNoted('installed')]).to.eql([['a.js', 'b.js'], ['global.js']]);
  });

  it('notes a class that a helper, an alias or a caught refusal keeps from the report', () => {
    expect(placesNoted('helpers')).to.eql(['user.js', 'alias.js:2', 'caught.js:2', 'compiled.js:2', 'helper.js:1']);
  });

  it('reports each class once, under the file that makes it, exported or not', () => {
    expect(
      run()
        .reportsOn('once/')
        .map(({ name, file }) => `${name} ${file}`),
    ).to.eql(['Lamp once/lamp.js', 'Single once/single.js']);
  });

  it('notes what it cannot check, and what changes outside the report', () => {
    expect(noted('unchecked').map((line) => line.split(' ', 5).join(' '))).to.eql([
      'typed.tsx: it is not loaded.',
      'late.js:4: this class is not',
      'node_modules/dep/index.js:2: in a class outside',
    ]);
  });

  it('reports or notes a file however it is named or saved', () => {
    expect(reported('saved')).to.eql(['OLD.JS', 'separators.js']);
    expect(noted('saved').map((line) => line.replace(/: .*(Compile|UTF-8|program).*/, ' $1'))).to.eql([
      'a.es6 Compile',
      'b.coffee Compile',
      'big.js UTF-8',
      'little.js UTF-8',
      'tool program',
    ]);
  });

  it("places a class of mics in the user's file, and says that its differences are not checked", () => {
    expect(
      run()
        .reportsOn('mics/')
        .map(({ name, builder, location }) => [name, builder, location]),
    ).to.eql([
      ['Flier', 'mics', 'mics/birds.js:2'],
      ['Plain (mics/birds.js)', 'mics', 'mics/birds.js'],
      ['Swift', 'mics', 'mics/birds.js:4'],
    ]);
    expect(noted('mics')).to.eql(['birds.js: it uses mics, whose differences from classwright/mics are not checked.']);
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
    const { stdout } = inspectIn(cwd, ['--json', 'lib', 'elsewhere']);
    expect(JSON.parse(stdout).map(({ file }) => file)).to.eql(['lib/a.js', 'lib/more/b.js']);
  });

  it('enters each folder once, though all link to each other, and names a file by its own place', () => {
    const names = Array.from({ length: 45 }, (_, index) => `d${index + 10}`);
    const cwd = project(Object.fromEntries(names.map((name) => [`${name}/a.js`, pixl()])));
    for (const from of names) {
      for (const to of names) symlinkSync(join(cwd, to), join(cwd, from, `to-${to}`), 'junction');
    }
    const { stdout, stderr } = inspectIn(cwd, ['--json', '.']);
    expect([JSON.parse(stdout).map(({ file }) => file), stderr]).to.eql([names.map((name) => `${name}/a.js`), '']);
  });

  it('takes the main file where none names a builder, says so first, and fails where there is no class', () => {
    const files = {
      'plain/package.json': '{ "main": "start.js" }',
      'plain/start.js': "console.log('started'); module.exports = class Plain {};",
      'empty/notes.txt': '',
      'unused/a.js': "require('pixl-class');",
      'views/a.tsx': "import 'pixl-class';",
    };
    const { reports, status, stderr } = sharedRun(files, 'plain')();
    expect([status, reports.map(({ name, location }) => [name, location])]).to.eql([
      0,
      [['Plain', 'plain/start.js:1']],
    ]);
    expect(stderr).to.match(/^classwright: plain: .* Running its main file, plain\/start\.js\nstarted\n$/);
    expect(inspect(files, 'empty')).to.include({
      status: 2,
      stderr: 'classwright: empty: nothing in it names a class builder, and it has no main file\n',
    });
    expect(inspect(files, 'views').stderr).to.include('views: nothing in it can be loaded, and it has no main file');
    expect(inspect(files, 'unused')).to.include({
      status: 2,
      stderr: 'classwright: unused: no class is made while the files load\n',
    });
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

  it('prints each finding once, then the summary, and no members, under --brief', () => {
    const files = {
      'lib/a.js': pixl("__name: 'Sub', __parent: require('./base'), walk() {}"),
      'lib/base.js': pixl("__name: 'Base',\nitems: [],\n__parent: Array"),
      'lib/new.js': "require('classwright').create({ extends: Map });",
    };
    const lines = inspect(files, '--brief', 'lib').stdout.split('\n');
    expect(lines.map((line) => line.replace(/(: \w+ [\w-]+: \w+) .*/, '$1'))).to.eql([
      'lib/base.js:2: warning shared-default: items',
      'lib/new.js:1: hint foreign-key: extends',
      'lib/base.js:3: difference error-parent: With',
      '',
      'Summary: 3 classes in 3 files',
      'The swap could change 2 of them:',
      '  error-parent (1)  lib/base.js:3',
      '1 warning:',
      '  shared-default (1)  lib/base.js:2',
      '1 hint:',
      '  foreign-key (1)  lib/new.js:1',
      '',
    ]);
    expect(lines[2]).to.match(/filter, map.* will call the constructor/);
    expect(inspect({ 'a.js': "require('classwright').create({});" }, '--brief', 'a.js').stdout).to.equal(
      'Summary: 1 class in 1 file\nNo warnings.\n',
    );
  });

  itIfThorough('keeps the summary to one screen', () => {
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
    const progress = (...flags) => node([...flags, ...INSPECT, 'lib'], { cwd, env: {} }).stderr;
    expect(progress('-r', './terminal.cjs')).to.equal(
      '\x1b[KLoading 1 of 2: lib/c0.js\r\x1b[KLoading 2 of 2: lib/c1.js\r\x1b[K\r',
    );
    expect(progress()).to.equal('');
  });
});
