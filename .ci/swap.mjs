// Follows the porting guide with each package manager: inspects a program, swaps it, and goes back.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { commandOf } from './managers.mjs';
import { guideCode, run, scratch, swapKeys, tarball, writeManifest } from './scratch.mjs';

const MANAGERS = [
  { title: 'npm', command: 'npm', list: 'ls' },
  { title: 'pnpm', command: commandOf('pnpm', 'pnpm'), workspace: guideCode('overrides: '), list: 'why' },
  { title: 'pnpm 10', command: commandOf('pnpm-10', 'pnpm'), list: 'why' },
  { title: 'yarn 1', command: commandOf('yarn', 'yarn'), list: 'why' },
  { title: 'yarn 4', command: commandOf('@yarnpkg/cli-dist', 'yarn'), list: 'why' },
];

const ORIGINAL = '1.0.3';
const BEFORE = { name: 'program', dependencies: { 'pixl-class': ORIGINAL, 'pixl-json-stream': '1.0.10' } };
const AFTER = { ...BEFORE, ...swapKeys, dependencies: { ...BEFORE.dependencies, ...swapKeys.dependencies } };
/** Prints what `pixl-class` is to the program, and to a dependency that has its own need of it. */
const PROBE = `require('./lib/index.js');
  const theirs = require('node:module').createRequire(require.resolve('pixl-json-stream'));
  console.log([require, theirs].map((load) => load('pixl-class/package.json').name).join());`;

function follow({ title, command, workspace, list }) {
  const folder = join(scratch, title);
  cpSync('examples/legacy', join(folder, 'lib'), { recursive: true });
  cpSync(tarball, join(folder, basename(tarball)));
  writeFileSync(join(folder, 'probe.js'), PROBE);
  function install(manifest) {
    writeManifest(folder, manifest);
    run(folder, command, 'install');
    // yarn 4 has no node_modules, and tells Node itself where the packages are.
    const node = title === 'yarn 4' ? [command, 'node'] : ['node'];
    const lines = run(folder, ...node, 'probe.js')
      .trim()
      .split('\n');
    const isOriginalListed = run(folder, command, list, 'pixl-class').includes(ORIGINAL);
    return { packages: lines.pop(), output: lines, isOriginalListed };
  }

  const before = install(BEFORE);
  assert.deepEqual([before.packages, before.isOriginalListed], ['pixl-class,pixl-class', true]);
  assert.match(run(folder, 'bash', '-c', guideCode('npx --yes ')), /^The swap could change 1 of them:$/m);
  const lockfile = join(
    folder,
    readdirSync(folder).find((name) => name.includes('lock')),
  );
  const locked = readFileSync(lockfile);

  if (workspace) writeFileSync(join(folder, 'pnpm-workspace.yaml'), workspace);
  const after = install(AFTER);
  assert.deepEqual(after, { packages: 'classwright,classwright', output: before.output, isOriginalListed: false });

  rmSync(join(folder, 'pnpm-workspace.yaml'), { force: true });
  writeFileSync(lockfile, locked);
  assert.deepEqual(install(BEFORE), before);
  console.log(`${title}: the swap reaches the whole tree, and can be undone`);
}

MANAGERS.forEach(follow);
