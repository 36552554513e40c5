// Installs one workspace with each package manager, and runs `inspect --dependencies` at its root.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { commandOf } from './managers.mjs';
import { run, scratch, writeManifest } from './scratch.mjs';

const COMMAND = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.classwright);
const [PNPM, YARN] = [commandOf('pnpm', 'pnpm'), commandOf('@yarnpkg/cli-dist', 'yarn')];
const BUN = resolve('.ci/node_modules/.bin/bun');
const MEMBERS = "packages:\n  - 'packages/*'\n";

const LAYOUTS = [
  { title: 'npm', install: ['npm', 'install', '--no-audit', '--no-fund'] },
  { title: 'pnpm', install: [PNPM, 'install'], files: { 'pnpm-workspace.yaml': MEMBERS } },
  {
    title: "pnpm's global store",
    install: [PNPM, 'install', '--store-dir', join(scratch, 'store')],
    files: { 'pnpm-workspace.yaml': `${MEMBERS}virtualStoreType: global\n` },
    place: /^\.\.\/store\//,
  },
  { title: 'yarn 1', install: [commandOf('yarn', 'yarn'), 'install'] },
  { title: 'yarn 4', install: [YARN, 'install'], node: [YARN, 'node'] },
  { title: 'Bun', install: [BUN, 'install'] },
];

for (const [index, { title, install, files = {}, node = ['node'], place = /./ }] of LAYOUTS.entries()) {
  const root = join(scratch, `workspace-${index}`);
  // pnpm reads only its own file.
  writeManifest(root, { name: 'root', ...(install[0] === PNPM ? {} : { workspaces: ['packages/*'] }) });
  writeManifest(join(root, 'packages/app'), {
    name: 'app',
    version: '1.0.0',
    dependencies: { 'pixl-json-stream': '1.0.10' },
  });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  run(root, ...install);

  const reports = JSON.parse(run(root, ...node, COMMAND, 'inspect', '--json', '--timeout=600', '--dependencies'));
  assert.deepEqual(
    reports.map(({ file }) => file.replace(/.*node_modules\//, '')),
    ['pixl-json-stream/json-stream.js'],
  );
  assert.match(reports[0].file, place);
  console.log(`${title}: from the workspace's root, a member's dependency is found at ${reports[0].file}`);
}
