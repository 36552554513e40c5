import { expect } from 'chai';
import { cpSync, mkdtempSync, renameSync, rmdirSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { node, project, ROOT } from '../support/project';
import { INSPECT, inspect, inspectIn, pixl, shared, under } from './command';

const MUST_NOT_RUN = 'process.exit(1);';
const manifest = (fields) => ({ 'package.json': JSON.stringify(fields) });
const needs = (...names) => Object.fromEntries(names.map((name) => [name, '1']));
const USER = { ...manifest({ dependencies: needs('pixl-class') }), 'index.js': pixl() };

const member = (folder) => under(folder, { ...manifest({}), ...under('node_modules/user', USER) });

describe('classwright inspect --dependencies', () => {
  const PROJECTS = {
    npm: {
      ...manifest({ dependencies: needs('outer', 'pixl-class') }),
      'index.js': MUST_NOT_RUN,
      ...under('node_modules/outer', { ...manifest({ dependencies: needs('inner') }), 'index.js': MUST_NOT_RUN }),
      ...under('node_modules/outer/node_modules/inner', USER),
      ...under('node_modules/@shop/peer', {
        ...manifest({ peerDependencies: needs('compose-class') }),
        'lib/till.js': "module.exports = require('compose-class')({ constructor: function () {} });",
      }),
      ...under('node_modules/tool', { ...manifest({ devDependencies: needs('pixl-class') }), 'index.js': pixl() }),
      'node_modules/broken/package.json': '{',
    },
    pnpm: {
      ...under('node_modules/.pnpm/direct@1/node_modules/direct', USER),
      ...under('node_modules/.pnpm/@shop+deep@1/node_modules/@shop/deep', USER),
    },
    yarn: under('node_modules/.store/deep-npm-1/package', USER),
    workspace: {
      ...under('node_modules/hoisted', USER),
      ...under('app', { ...manifest({ dependencies: needs('hoisted') }), 'node_modules/own/package.json': '{}' }),
    },
    bun: under('node_modules/.bun/deep@1/node_modules/deep', USER),
    members: {
      ...manifest({ workspaces: ['packages/*', './{apps/**,tool}/', '!packages/old'] }),
      ...Object.assign({}, ...['packages/a', 'packages/old', 'apps/web/shop', 'tool', 'vendor'].map(member)),
    },
    listed: { ...manifest({ workspaces: { packages: ['lib-*'] } }), ...member('lib-a') },
    yaml: {
      'pnpm-workspace.yaml': "# Ours\r\npackages:\r\n- a # first\r\n\r\n- 'b'\r\ncatalog:\r\n  - c\r\n",
      ...Object.assign({}, ...['a', 'b', 'c'].map(member)),
    },
    // pnpm's global store, which the member's link leads to.
    flow: { 'pnpm-workspace.yaml': 'packages: [none, "a"]', 'a/package.json': '{}', 'a/node_modules/.keep': '' },
    daemons: {
      ...under('node_modules/agent', { ...USER, 'index.js': MUST_NOT_RUN }),
      ...under('node_modules/store', {
        ...manifest({ dependencies: needs('pixl-class'), bin: { store: './cli.js' } }),
        'cli.js': pixl() + MUST_NOT_RUN,
        'examples/server.js': pixl() + MUST_NOT_RUN,
        'redis.js': `require('redis-driver'); ${pixl()}`,
        'repair.js': `#!/usr/bin/env node\n${pixl()}${MUST_NOT_RUN}`,
        'store.js': pixl(),
      }),
    },
    pnp: { '.pnp.cjs': '' },
  };
  const run = shared(() => {
    const store = {
      ...under('store/outer/node_modules/outer', manifest({ dependencies: needs('user') })),
      ...under('store/outer/node_modules/user', USER),
    };
    const cwd = project(Object.assign(store, ...Object.entries(PROJECTS).map(([name, files]) => under(name, files))));
    symlinkSync(join(cwd, 'store/outer/node_modules/outer'), join(cwd, 'flow/a/node_modules/outer'), 'junction');
    const link = join(cwd, 'pnpm/node_modules/direct');
    symlinkSync(join(cwd, 'pnpm/node_modules/.pnpm/direct@1/node_modules/direct'), link, 'junction');
    const folders = Object.keys(PROJECTS).map((name) => name.replace('workspace', 'workspace/app'));
    return inspectIn(cwd, ['--json', '--dependencies', ...folders]);
  });
  const reported = (name) =>
    JSON.parse(run().stdout).flatMap(({ file }) =>
      file.startsWith(`${name}/`) ? file.slice(`${name}/node_modules/`.length) : [],
    );

  it("runs no main file, not even the project's, and does not fail for the lack of one", () => {
    expect(run().status, run().stderr).to.equal(0);
  });

  it('finds the packages that need a builder at run time, in the layouts of npm, pnpm and yarn', () => {
    expect(['npm', 'pnpm', 'yarn', 'workspace'].map(reported)).to.eql([
      ['@shop/peer/lib/till.js', 'outer/node_modules/inner/index.js'],
      ['.pnpm/@shop+deep@1/node_modules/@shop/deep/index.js', '.pnpm/direct@1/node_modules/direct/index.js'],
      ['.store/deep-npm-1/package/index.js'],
      ['hoisted/index.js'],
    ]);
  });

  it("looks from each member of a workspace, and in Bun's store", () => {
    const files = JSON.parse(run().stdout).map(({ file }) => file.replace('/node_modules/user/index.js', ''));
    expect(reported('bun')).to.eql(['.bun/deep@1/node_modules/deep/index.js']);
    expect(files.filter((file) => /^(members|listed|yaml|store)/.test(file))).to.eql([
      ...['members/apps/web/shop', 'members/packages/a', 'members/tool'],
      ...['listed/lib-a', 'yaml/a', 'yaml/b', 'store/outer'],
    ]);
  });

  it("notes a package's programs, a file that lacks its driver, and packages that only Yarn can find", () => {
    expect(reported('daemons')).to.eql(['store/store.js']);
    const gist = (line) =>
      line.replace(/^.*note: (?:daemons\/node_modules\/)?(\S+): .*(no file|program|redis-driver|yarn exec).*/, '$1 $2');
    expect(run().stderr.trimEnd().split('\n').map(gist)).to.eql([
      'agent no file',
      'store/cli.js program',
      'store/examples/server.js program',
      'store/repair.js program',
      'pnp yarn exec',
      'store/redis.js redis-driver',
    ]);
  });

  it("asks Yarn for the packages under Plug'n'Play, where only `fs` can read the command's own files", () => {
    const cwd = project({
      '.pnp.cjs': `const fs = require('fs'), { readFileSync } = fs;
        fs.readFileSync = (path, ...rest) => readFileSync(/import-hooks.mjs$/.test(path) ? path + '.zipped' : path, ...rest);
        process.versions.pnp = '3';`,
      'node_modules/pnpapi/index.js': `exports.getAllLocators = () => ['cache/user.zip/node_modules/user/'];
        exports.getPackageInformation = (packageLocation) => ({ packageLocation });`,
      ...under('cache/user.zip/node_modules/user', USER),
      'lib/a.mjs': "import { create } from 'pixl-class'; export default create({});",
    });
    cpSync(join(ROOT, 'dist'), join(cwd, 'tool/dist'), { recursive: true });
    renameSync(join(cwd, 'tool/dist/cli/import-hooks.mjs'), join(cwd, 'tool/dist/cli/import-hooks.mjs.zipped'));
    const [command, ...args] = INSPECT;
    const { stdout, stderr } = node(
      ['-r', './.pnp.cjs', join('tool', relative(ROOT, command)), ...args, '--json', '--dependencies', 'lib'],
      { cwd },
    );
    expect(stderr).to.equal('');
    expect(JSON.parse(stdout).map(({ file }) => file)).to.eql([
      'lib/a.mjs',
      'cache/user.zip/node_modules/user/index.js',
    ]);
  });

  it('tells programs by the manifest and by their names, and loads a main file whatever its name', () => {
    const programs = 'cmd/go.js demo.js docs/examples/a.js gulpfile.js lib/bin/a.js migrate.js server.js tool.js';
    const user = (name, fields, files) =>
      under(`node_modules/${name}`, { ...manifest({ dependencies: needs('pixl-class'), ...fields }), ...files });
    const files = {
      ...user('alias', { dependencies: { kind: 'npm:pixl-class@1' } }, { 'index.js': MUST_NOT_RUN }),
      ...user('app', { scripts: { start: 'node .' } }, { 'index.js': pixl() + MUST_NOT_RUN }),
      ...user(
        'kit',
        { bin: { kit: 'tool' }, directories: { bin: './cmd' }, scripts: { up: 'cd . && node ./migrate --all' } },
        {
          ...Object.fromEntries(programs.split(' ').map((name) => [name, pixl() + MUST_NOT_RUN])),
          'lib/server.js': pixl(),
        },
      ),
      ...user('runner', { main: 'test-runner.js' }, { 'test-runner.js': pixl() }),
      ...user('web', { main: 'server.js', scripts: { lint: 'eslint server.js' } }, { 'server.js': pixl() }),
    };
    const { status, stdout, stderr } = inspect(files, '--json', '--dependencies');
    expect([status, JSON.parse(stdout).map(({ file }) => file.replace('node_modules/', ''))]).to.eql([
      0,
      ['kit/lib/server.js', 'runner/test-runner.js', 'web/server.js'],
    ]);
    expect(stderr.match(/(?<=node_modules\/)\S+(?=: it is a program)/g)).to.eql([
      'app/index.js',
      ...programs.split(' ').map((name) => `kit/${name}`),
    ]);
    expect(stderr).to.include('node_modules/alias: it installs pixl-class as kind');
  });

  it('says so, and succeeds, if nothing uses pixl-class or compose-class', () => {
    const files = { 'lib/a.js': MUST_NOT_RUN, 'node_modules/other/package.json': '{}' };
    const { status, stdout, stderr } = inspect(files, '--json', '--dependencies', 'lib');
    expect([status, stdout]).to.eql([0, '[]\n']);
    expect(stderr).to.include('no installed package, uses pixl-class');
  });

  it('says so if nothing is installed', () => {
    const cwd = mkdtempSync(join(tmpdir(), 'classwright-bare-'));
    const { stderr } = inspectIn(cwd, ['--dependencies']);
    rmdirSync(cwd);
    expect(stderr).to.include('no packages are installed');
  });

  it('takes the project of the working folder if it is given no file, and fails for a class that is refused', () => {
    const files = under('node_modules/odd', { ...USER, 'bad.js': pixl("__events: 'yes'") });
    const { status, stdout, stderr } = inspect(files, '--brief', '--dependencies');
    expect([status, stdout.split('\n')[0]]).to.eql([2, 'Summary: 1 class in 1 file']);
    expect(stderr).to.include('node_modules/odd/bad.js: classwright refuses a class');
  });
});
