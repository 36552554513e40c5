import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { node, project } from '../support/project';
import { COMMAND, INSPECT, inspect, pixl, reportOf, shared } from './command';

const { version } = require('../../package.json');

const LEGACY = {
  'node_modules/pixl-class/index.js': "throw new Error('the original was loaded');",
  'node_modules/engine/index.js': "module.exports = require('pixl-class').create({ __name: 'Engine', start() {} });",
  'wipers.js': "module.exports = require('compose-class')({ wipe() {}, start() {} });",
  'van.js':
    "module.exports = require('pixl-class').create({ __name: 'Van', __parent: require('engine'), __mixins: [require('./wipers')], cargo: [] });",
};

describe('classwright inspect', () => {
  it('shows an unported code base as a tree, members by origin, then warnings', () => {
    const { stdout, status } = inspect(LEGACY, 'van.js');
    expect(status).to.equal(0);
    expect(stdout).to.match(/^Van {2}van\.js\n├─ parent Engine {2}engine\/index\.js\n└─ __mixins wipers\.js\n/);
    expect(stdout).to.match(
      /From Engine\n {2}start\(\) hides the one from wipers\.js\n\nFrom wipers\.js\n {2}wipe\(\)\n\n1 warning\n {2}shared-default: cargo/,
    );
    expect(stdout).not.to.include('\x1b');
  });

  it('colours its report where Node would colour its own output', () => {
    const cwd = project({ 'a.js': pixl(), 'terminal.cjs': 'process.stdout.isTTY = true;' });
    const isColoured = (env, flags = ['-r', './terminal.cjs']) =>
      node([...flags, ...INSPECT, 'a.js'], { cwd, env: { TERM: 'xterm', ...env } }).stdout.includes('\x1b[');
    expect([isColoured({}), isColoured({ FORCE_COLOR: '1' }, [])]).to.eql([true, true]);
    for (const env of [{ NO_COLOR: '1' }, { TERM: 'dumb' }, { FORCE_COLOR: '0' }]) {
      expect(isColoured(env)).to.equal(false);
    }
  });

  it('says in one line that a full disk has no room for the report, and exits 2', function () {
    if (!existsSync('/dev/full')) this.skip();
    const cwd = project({
      'a.js': pixl(`${'a'.repeat(5000)}() {}`),
      'late.js': `${pixl()}\n() => require('pixl-class').create();`,
    });
    const shell = (script) =>
      spawnSync('sh', ['-c', script, 'sh', process.execPath, ...INSPECT], { cwd, encoding: 'utf8' });
    // Under the limit, the first write takes a part of the report and reports no error.
    for (const script of ['"$@" a.js > /dev/full', 'ulimit -f 1; "$@" --json a.js > report.json']) {
      const { status, stderr } = shell(script);
      expect(stderr).to.match(/^classwright: the report cannot be written: E(NOSPC|FBIG).*\n$/);
      expect(status).to.equal(2);
    }
    expect(shell('"$@" late.js 2> /dev/full').status).to.equal(2);
  });

  it('loads ES modules, with every way to import, and names a class by its file', () => {
    const report = reportOf(
      {
        'parts/hook.mjs': "import { create } from 'pixl-class'; export default create({ tow() {} });",
        'fleet é.mjs': `import { Class } from 'classwright'; import compose from 'compose-class'; import Hook from './parts/hook.mjs';
        export const Truck = Class.create({ __mixins: [Hook] }); export default compose({ a() {} }); export class Bike {} export const size = 3;`,
      },
      'fleet é.mjs',
    );
    expect(report.map(({ name }) => name)).to.have.members(['Bike', 'Truck (fleet é.mjs)', 'fleet é.mjs']);
    expect(report.flatMap(({ mixins }) => mixins)).to.eql(['parts/hook.mjs']);
  });

  it('keeps the JSON whole, and ends, whatever the module prints or starts', () => {
    const noisy = `console.log('hello'); require('fs').writeSync(1, 'raw'); setInterval(() => {}, 10); process.on('SIGTERM', () => {});
      require('net').createServer().listen(0, '127.0.0.1'); Promise.reject(new Error('later')); module.exports = { Van: require('./van') };`;
    expect(reportOf({ ...LEGACY, 'noisy.js': noisy }, 'noisy', 'wipers.js').map(({ name }) => name)).to.eql([
      'Van',
      'wipers.js',
    ]);
  });

  it("exits 1 under --check for a warning, an ancestor's included", () => {
    const files = {
      ...LEGACY,
      'typo.js':
        "const { create } = require('pixl-class'); module.exports = create({ __parent: create({ __mixin: 1 }) });",
    };
    expect(['van.js', 'typo.js', 'wipers.js'].map((file) => inspect(files, '--check', file).status)).to.eql([1, 1, 0]);
  });

  it('writes names as text, in a diagram and in the tree', () => {
    const files = {
      ...LEGACY,
      'odd.js': `module.exports = require('pixl-class').create({ __name: 'A"]\\n<b>', __parent: require('./van'), '\\x1b[2J{}'() {} });`,
    };
    const lines = inspect(files, '--mermaid', 'odd.js').stdout.trimEnd().split('\n');
    expect(lines[0]).to.equal('classDiagram');
    expect(lines).to.include.members([
      '  class c0["A#34;#93;#10;#60;b#62;"]',
      '  c0 : #27;#91;2J#123;#125;()',
      '  c1 <|-- c0',
      '  c3 : wipe()',
    ]);
    expect(inspect(files, 'odd.js').stdout).to.include('A"]\\x0a<b>').and.not.include('\x1b');
  });

  it('writes the words of a diagram, and an empty name, as text', () => {
    const { stdout, stderr } = inspect({ 'a.js': pixl("__name: 'direction LR', '': 1") }, '--mermaid', 'a.js');
    expect(stdout.split('\n')).to.include.members(['  class c0["direction#32;LR"]', '  c0 : #34;#34;']);
    expect(stderr).to.equal('');
  });

  it('notes a diagram that is too long for Mermaid', () => {
    const { stderr, status } = inspect({ 'a.js': pixl(`${'a'.repeat(50_000)}() {}`) }, '--mermaid', 'a.js');
    expect([status, /note: the diagram has 500\d\d characters/.test(stderr)]).to.eql([0, true]);
  });

  it('escapes what would turn text round or steer a terminal, in each form', () => {
    const name = 'a\u202e\u009b\u2066\u2028b';
    const files = { 'a.js': pixl(`__name: '${name}', '${name}': []`), 'b.js': `throw '${name}';` };
    const [json, ...others] = [['--json'], ['--brief'], []].map((flags) => inspect(files, ...flags, 'a.js', 'b.js'));
    expect(JSON.parse(json.stdout)[0].name).to.equal(name);
    for (const { stdout, stderr } of [json, ...others]) {
      expect(stdout + stderr).not.to.match(/[\u202e\u009b\u2066\u2028]/);
    }
    for (const { stdout } of others) expect(stdout).to.include('a\\u202e\\x9b\\u2066\\u2028b');
  });

  const FAILURES = [
    ['gone.js', undefined, 'no such file'],
    ['throws.js', "throw new Error('flat tyre');", 'it threw while loading: Error: flat tyre'],
    ['broken.js', 'class {', 'it threw while loading: SyntaxError'],
    ['plain.js', 'exports.add = function () {};', 'it exports no class'],
    ['exits.js', 'process.exit(0);', 'it ended the process'],
    ['waits.mjs', 'await new Promise(() => {});', 'it ended the process, or never finished loading'],
  ];
  const failed = shared(() =>
    inspect(Object.fromEntries(FAILURES.filter(([, text]) => text)), ...FAILURES.map(([file]) => file)),
  );
  FAILURES.forEach(([file, , message], index) => {
    it(`exits 2 with one line: ${file}: ${message}`, () => {
      const { status, stdout, stderr } = failed();
      const lines = stderr.split('\n');
      expect([status, stdout, lines.length]).to.eql([2, '', FAILURES.length + 1]);
      expect(lines[index]).to.include(`classwright: ${file}: ${message}`);
    });
  });

  const MISUSES = [
    [[], 'no file given'],
    [['--timeout', 'soon', 'van.js'], '--timeout is "soon"'],
    [['--timeout=0', 'van.js'], '--timeout is "0"'],
    [['--colour', 'van.js'], "Unknown option '--colour'"],
    [['--json', '--mermaid', 'van.js'], 'Choose one'],
    [['--brief', '--json', 'van.js'], '--json and --brief are both given'],
  ];
  for (const [args, message] of MISUSES) {
    it(`exits 2 with one line: ${message}`, () => {
      const { status, stdout, stderr } = inspect(LEGACY, ...args);
      expect([status, stdout]).to.eql([2, '']);
      expect(stderr)
        .to.include(message)
        .and.match(/^classwright: .*\n$/);
    });
  }

  it('has --help, which says that it runs the files, and --version', () => {
    expect(node([COMMAND, '--help']).stdout).to.include('RUNS the files');
    expect(node([COMMAND, '--version']).stdout).to.equal(`${version}\n`);
    expect(node([COMMAND, 'inspekt']))
      .to.include({ status: 2 })
      .and.have.property('stderr')
      .that.includes('"inspekt"');
  });
});
