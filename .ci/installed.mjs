// Installs the package as its users do, outside the checkout, and runs real pixl-class programs on it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, run, scratch, swapKeys, tarball } from './scratch.mjs';

// Four of pixl-server-storage's tests need this zone, on pixl-class too.
process.env.TZ = 'America/Los_Angeles';

/** A repository of the files as they stand, committed or not, and without the build. */
function repository() {
  const folder = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(Boolean);
  for (const file of files) cpSync(file, join(folder, file));
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=ci',
    '-c',
    'user.email=ci@example.invalid',
    'commit',
    '--quiet',
    '--message=Snapshot',
  );
  return `git+${pathToFileURL(folder)}`;
}

function checkEntryPoints(name, source, ...flags) {
  const folder = install(name, { dependencies: { classwright: source } }, ...flags);
  const program = (load) => `(async () => {
    const [root, ...others] = await Promise.all(['', '/compose-class', '/mics', '/aoop', '/split'].map((entry) => ${load}('classwright' + entry)));
    new (root.default.create({}))().on('ready', console.log).emit('ready', typeof root.create, others.map((each) => Object.keys(each).length).join());
  })()`;
  // Given a path, Node ignores `exports`, as older tools do.
  for (const load of ['require', 'import', "((name) => require('./node_modules/' + name))"]) {
    assert.equal(run(folder, 'node', '-e', program(load)), 'function 1,3,5,2\n');
  }
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.equal(run(folder, 'node_modules/.bin/classwright', '--version'), `${version}\n`);
  console.log(`${name}: every entry point loads by require, by import and by its path`);
  console.log(`${name}: the README leads to ${checkLinks(join(folder, 'node_modules/classwright'))} installed files`);
}

/** Follows the README's links, and those of each page that it leads to. */
function checkLinks(home) {
  const reached = new Set([join(home, 'README.md')]);
  for (const file of reached) {
    assert.ok(existsSync(file), `${file} is linked to, but is not in the package`);
    const links = file.endsWith('.md') ? readFileSync(file, 'utf8').matchAll(/]\(([^)#:]+)(?:#[^)]*)?\)/g) : [];
    for (const [, link] of links) reached.add(join(dirname(file), link));
  }
  return reached.size - 1;
}

function checkPixlPrograms() {
  const programs = { 'pixl-server-storage': '4.3.0', 'pixl-json-stream': '1.0.10' };
  const manifest = { ...swapKeys, dependencies: { ...programs, 'pixl-unit': '2', ...swapKeys.dependencies } };
  cpSync(tarball, join(scratch, 'pixl', basename(tarball)));
  const folder = install('pixl', manifest, '--ignore-scripts');
  const homeOf = (name) => join(folder, 'node_modules', name);
  for (const name of [...Object.keys(programs), 'pixl-server']) {
    assert.equal(createRequire(join(homeOf(name), 'index.js'))('pixl-class/package.json').name, 'classwright');
  }

  const storage = run(homeOf('pixl-server-storage'), join(folder, 'node_modules/.bin/pixl-unit'), 'test/test.js');
  assert.match(storage, /Tests passed:\s+282 of 282/);
  console.log('pixl-server-storage: 282 passed, 0 failed');
  console.log(`pixl-json-stream: ${run(homeOf('pixl-json-stream'), 'node', 'test/test.js').trim().split('\n').at(-1)}`);

  const [report] = JSON.parse(
    run(folder, 'node_modules/.bin/classwright', 'inspect', '--json', 'node_modules/pixl-server-storage/storage.js'),
  );
  assert.deepEqual([report.name, report.parent], ['Storage', 'pixl-server/component.js']);
  assert.equal(report.members.find(({ name }) => name === 'listPush').from, 'pixl-server-storage/list.js');
  console.log(`inspect: Storage has ${report.mixins.length} mixins and ${report.members.length} members`);

  const server = JSON.parse(
    run(folder, 'node_modules/.bin/classwright', 'inspect', '--json', 'node_modules/pixl-server'),
  );
  assert.deepEqual(
    server.map(({ file, differences }) => [basename(file), differences]),
    [
      ['component.js', []],
      ['server.js', []],
    ],
  );
  console.log("inspect: the swap changes neither class in pixl-server's folder");
}

// With this flag, npm 11 refuses a package that has an install script.
checkEntryPoints('tarball', `file:${tarball}`, '--strict-allow-scripts');
checkEntryPoints('git', repository());
checkPixlPrograms();
