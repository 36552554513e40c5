import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { node, project } from '../support/project';
import { itIfThorough } from '../support/thorough';
import { INSPECT, inspect, pixl, reportOf, shared, sharedRun } from './command';

const AROUND = {
  'base.js': pixl(),
  'lib/a.js': pixl("__parent: require('../base')"),
  'lib/z.js': pixl("__parent: require('../base')"),
};
const USES = "require('pixl-class');\n";
const IMPORTS = "import 'pixl-class';\n";
const stalls = (delay) => `fs.writeFileSync('stalled-${delay}', '');`;
/**
 * Makes a timer run out when a file says that it has stalled, and never sooner: the child's at 3 seconds, or the command's
 * at 4, which is for a file that blocks the child.
 */
const CLOCK = `const fs = require('fs'), { setTimeout } = globalThis;
  globalThis.setTimeout = (action, delay) => delay !== 3000 && delay !== 4000 ? setTimeout(action, delay)
    : setInterval(() => fs.existsSync('stalled-' + delay) && action(fs.rmSync('stalled-' + delay)), 20);`;
const COMPILE = /it is written for a compiler\. Compile it/;

describe('classwright inspect, when a file fails', () => {
  const FAILURES = [
    ['throws', { 'lib/m.js': `${USES}null.x;` }, /it threw while loading: TypeError.* \(at lib\/m\.js:2\)/],
    [
      'throws what is no error',
      { 'lib/m.js': `${USES}throw Object.create(null);` },
      /it threw while loading: an object$/,
    ],
    ['lacks a package', { 'lib/m.js': `${USES}require('driver');` }, /'driver' \(at lib\/m\.js:2\)/],
    [
      'imports a missing package',
      { 'lib/m.mjs': `${IMPORTS}import x from 'driver/x';` },
      /it threw.*'driver'.* \(at lib\/m\.mjs:2\)/,
    ],
    [
      'imports a missing file',
      { 'lib/m.mjs': `${IMPORTS}import x from './x.js';` },
      /it threw.*x\.js'.* \(at lib\/m\.mjs:2\)/,
    ],
    [
      'leaves out an extension',
      { 'lib/m.mjs': `${IMPORTS}import '../base';` },
      /for a compiler.* \(at lib\/m\.mjs:2\)/,
    ],
    ['imports TypeScript', { 'lib/m.mjs': `${IMPORTS}import '../typed.js';`, 'typed.ts': '' }, COMPILE],
    ['imports a folder', { 'lib/m.mjs': `${IMPORTS}import '../lib';` }, COMPILE],
    ['mixes import and require', { 'lib/m.mjs': IMPORTS + USES }, COMPILE],
    ['has import in CommonJS', { 'lib/m.js': `${USES}require('../babel.cjs');`, 'babel.cjs': IMPORTS }, COMPILE],
    ['has JSX', { 'lib/m.js': `${USES}exports.view = <p />;` }, COMPILE],
    ['does not parse', { 'lib/m.js': `${USES}a b` }, /SyntaxError.* \(at lib\/m\.js:2\)/],
    ['is a module that does not parse', { 'lib/m.mjs': `${IMPORTS}a b` }, /SyntaxError.* \(at lib\/m\.mjs:2\)/],
    [
      'requires a bad spec',
      { 'lib/m.js': `${USES}require('../x (1)/bad');`, 'x (1)/bad.js': `\n\n${pixl("__events: 'yes'")}` },
      /classwright refuses a class: .*__events is "yes".* \(at x \(1\)\/bad\.js:3\)/,
    ],
    [
      "reaches for pixl-class's file",
      { 'lib/m.js': "require('pixl-class/class');" },
      /Require 'pixl-class' itself.* \(at lib\/m\.js:1\)/,
    ],
    ['exits', { 'lib/m.js': `${USES}process.exit(0);` }, /it ended the process.* \(at lib\/m\.js:2\)/],
    ['is killed', { 'lib/m.js': `${USES}process.kill(process.pid, 'SIGKILL');` }, /it ended the process/],
    [
      'loops for ever',
      { 'lib/m.js': `${USES}const fs = require('fs'); ${stalls(4000)} for (;;);` },
      /never finished loading in 3 s\. --timeout/,
    ],
    [
      'waits for ever',
      {
        'lib/m.mjs': `${IMPORTS}import fs from 'fs'; ${stalls(3000)} await new Promise(() => setInterval(() => {}, 99));`,
      },
      /never finished loading in 3 s/,
    ],
  ];
  const nameOf = (index) => `lib/m${String(index).padStart(2, '0')}.`;
  const run = shared(() => {
    const failing = FAILURES.flatMap(([, files], index) =>
      Object.entries(files).map(([name, text]) => [name.replace('lib/m.', nameOf(index)), text]),
    );
    const cwd = project({ ...AROUND, ...Object.fromEntries(failing), 'clock.cjs': CLOCK });
    return node(['-r', './clock.cjs', ...INSPECT, '--json', '--check', '--timeout', '3', 'lib'], {
      cwd,
      env: { ...process.env, NODE_NO_WARNINGS: '1' },
    });
  });

  FAILURES.forEach(([title, , message], index) => {
    it(`reports one that ${title}`, () => {
      expect(run().stderr.split('\n')[index].replaceAll(nameOf(index), 'lib/m.'))
        .to.match(/^classwright: lib\/m\.m?js: .*$/)
        .and.match(message);
    });
  });

  it('gives each of those one line, and reports the others too', () => {
    const { status, stdout, stderr } = run();
    expect(stderr.trimEnd().split('\n')).to.have.length(FAILURES.length);
    const ids = ({ file, ancestry }) => [file, ancestry.id, ancestry.ancestors[0].id];
    expect(JSON.parse(stdout).map(ids)).to.eql([
      ['lib/a.js', 0, 1],
      ['lib/z.js', 2, 1],
    ]);
    expect(status).to.equal(2);
  });

  itIfThorough('gives up on a file by the real clock too', () => {
    const blocks = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);';
    expect(inspect({ 'a.js': blocks }, '--timeout', '0.05', 'a.js').stderr).to.include(
      'never finished loading in 0.05 s',
    );
  });

  it('shows the error of a process that cannot be set up, and blames no file', () => {
    const cwd = project({
      ...AROUND,
      'fault.cjs':
        "require('module').register = require('module').registerHooks = () => { throw new Error('no hooks'); };",
    });
    const { status, stderr } = node(['-r', './fault.cjs', ...INSPECT, 'lib'], { cwd });
    expect(status).to.equal(2);
    expect(stderr)
      .to.match(/Error: no hooks[^]*did not start/)
      .and.not.include('lib/a.js');
  });

  it('reports the named files beside one that is missing or exports no class', () => {
    const { status, stdout, stderr } = inspect({ ...AROUND, 'plain.js': '' }, 'gone.js', 'plain.js', 'base.js');
    expect([status, stderr]).to.eql([
      2,
      'classwright: gone.js: no such file\nclasswright: plain.js: it exports no class\n',
    ]);
    expect(stdout).to.match(/^base\.js\n/);
  });

  it("does not blame a file for an earlier one's exit", () => {
    const files = {
      'lib/a.js': `${pixl()} process.on('next', () => setImmediate(() => process.exit(1)));`,
      'lib/b.mjs': `import { create } from 'pixl-class'; export default create({});
        process.emit('next'); await new Promise((resolve) => setTimeout(resolve, 20));`,
    };
    expect(reportOf(files, 'lib')).to.have.length(2);
  });
});

describe('classwright inspect, with what the files do', () => {
  it("gives each file the working folder that the command had, and prints none of Node's warnings of its own", () => {
    const text = `require('fs').statSync('lib'); process.chdir(__dirname); ${pixl()}`;
    const module = "import Class from 'pixl-class'; export default Class.create({});";
    const { status, stderr, reports } = sharedRun({ 'lib/a.js': text, 'lib/b.js': text, 'lib/c.mjs': module }, 'lib')();
    expect([status, stderr]).to.eql([0, '']);
    expect(reports.map(({ location }) => location)).to.eql(['lib/a.js:1', 'lib/b.js:1', 'lib/c.mjs:1']);
  });

  // The daemon shares the command's standard error, which therefore closes only once both have ended.
  const DAEMON = `require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => console.error("outlived"), 600000)'],
    { detached: true, stdio: 'inherit' }).unref(); ${pixl()}`;

  it('ends a daemon that one has started', () => {
    expect(inspect({ 'boss.js': DAEMON }, 'boss.js')).to.include({ status: 0, stderr: '' });
  });

  for (const signal of ['SIGINT', 'SIGKILL']) {
    it(`ends all that they have started when it gets ${signal}, though a file keeps its process busy`, async () => {
      const cwd = project({
        'boss.js': DAEMON,
        'busy.js': "require('fs').writeSync(2, 'ready\\n'); for (const end = Date.now() + 600000; Date.now() < end; );",
      });
      const command = spawn(process.execPath, [...INSPECT, 'boss.js', 'busy.js'], { cwd });
      let printed = '';
      command.stderr.on('data', (text) => (printed += text)).once('data', () => command.kill(signal));
      expect([await once(command, 'close'), printed]).to.eql([[null, signal], 'ready\n']);
    });
  }

  it('redirects an ES module that is required, and those that it imports', function () {
    if (!process.features.require_module) this.skip();
    const module = "import { create } from 'pixl-class'; export default create({ __mixin: [1], get a() {} });";
    const direct = { 'main.js': "module.exports = require('./a.mjs').default;", 'a.mjs': module };
    const nested = {
      ...direct,
      'a.mjs': "export { default } from './b.mjs';",
      'b.mjs': module,
      'node_modules/pixl-class/package.json': '{ "main": "class.js" }',
      'node_modules/pixl-class/class.js': readFileSync(require.resolve('pixl-class')),
    };
    for (const files of [direct, nested]) {
      const { status, stdout } = inspect(files, '--check', 'main.js');
      expect(status).to.equal(1);
      expect(stdout).to.include('likely-typo').and.include('accessor:');
    }
  });

  it('notes an ES module whose import of classwright an older Node cannot watch', () => {
    const cwd = project({
      'a.mjs': "import Class from 'classwright'; export default Class.create({});",
      'b.js': "module.exports = require('classwright').create({});",
      'older.cjs': "delete require('module').register; delete require('module').registerHooks;",
    });
    const { status, stderr } = node(['-r', './older.cjs', ...INSPECT, 'a.mjs', 'b.js'], { cwd });
    expect(stderr).to.match(/^classwright: note: a\.mjs: before Node 18\.19.*\n$/);
    expect(status).to.equal(0);
  });

  it('loads a named file whatever its extension, and tells how to save one in UTF-16', () => {
    const files = {
      tool: `#!/usr/bin/env node\n${pixl()}`,
      'a.es6': pixl(),
      'wide.js': Buffer.from(`\ufeff${pixl()}`, 'utf16le'),
    };
    const { stdout, stderr } = inspect(files, '--json', ...Object.keys(files));
    expect(JSON.parse(stdout).map(({ location }) => location)).to.eql(['tool:2', 'a.es6:1']);
    expect(stderr).to.match(/^classwright: wide\.js: it is saved as UTF-16.* Save it as UTF-8\./);
  });

  itIfThorough('prints a deep chain, in each form', () => {
    const depth = 2000;
    const files = {
      'deep.js': `const { create } = require('pixl-class');
        for (let depth = 0; depth < ${depth}; depth += 1) module.exports = create({ __name: 'C' + depth, __parent: depth && module.exports, ['m' + depth]() {} });`,
    };
    expect(reportOf(files, '.').map(({ members }) => members.length)).to.eql([depth + 1]);
    expect(inspect(files, 'deep.js').stdout).to.include('└─ parent C0 ');
    expect(inspect(files, '--mermaid', 'deep.js').stdout).to.include(`c${depth - 1} <|-- c${depth - 2}`);
  });

  it('looks at the root of a chain no more often when the chain is longer', () => {
    const looks = (depth) => {
      const text = `const { create } = require('pixl-class'); let looks = 0;
        const shared = new Proxy({}, { ownKeys: () => (console.error(++looks), []) });
        module.exports = create({ shared });
        for (let depth = 0; depth < ${depth}; depth += 1) module.exports = create({ __parent: module.exports });`;
      return inspect({ 'deep.js': text }, 'deep.js').stderr;
    };
    expect(looks(40)).to.equal(looks(4)).and.not.equal('');
  });
});
