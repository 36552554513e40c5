// Takes one program on the installed package through each bundler and runtime, and compares what it prints.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TOOLS } from './bundlers/tools.mjs';
import { install, run, tarball } from './scratch.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const EXPECTED = readFileSync(here('bundlers/expected.txt'), 'utf8');
const IMPORTING = readFileSync(here('bundlers/program.mjs'), 'utf8');
const PROGRAMS = {
  import: IMPORTING,
  require: IMPORTING.replace(/^import (.+) from (.+);$/gm, 'const $1 = require($2);'),
};
const RUNTIMES = {
  Node: [process.execPath],
  Bun: [here('node_modules/.bin/bun'), '--no-install'],
  Deno: [here('node_modules/.bin/deno'), 'run', '--no-prompt', '--allow-read'],
};
/** Runs bundle.js as a page would, with no `process` and no `require`. */
const AS_A_PAGE = "vm.runInNewContext(fs.readFileSync('bundle.js', 'utf8'), { console, setTimeout })";

Object.assign(process.env, { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' });
const folder = install('bundled', { dependencies: { classwright: `file:${tarball}` } });

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function checkOutput(...command) {
  assert.deepEqual(run(folder, ...command).split('\n'), EXPECTED.split('\n'));
}

/** A failure does not stop the rest, since which tools fail says much about why. */
async function check(title, action) {
  try {
    await action();
    console.log(`${title}: works`);
  } catch (error) {
    console.error(`${title}: FAILS\n${error.message}\n`);
    process.exitCode = 1;
  }
}

for (const { title, loads, bundle } of TOOLS) {
  for (const load of loads) {
    await check(`${title}, by ${load}`, async () => {
      save('bundle.js', await bundle(save(`by-${load}.js`, PROGRAMS[load])));
      checkOutput(process.execPath, '-e', AS_A_PAGE);
      checkOutput(process.execPath, 'bundle.js');
    });
  }
}

cpSync(here('bundlers/emitter.cjs'), join(folder, 'emitter.cjs'));
for (const [name, command] of Object.entries(RUNTIMES)) {
  for (const [load, file] of Object.entries({ import: 'program.mjs', require: 'program.cjs' })) {
    await check(`${name}, by ${load}`, () => checkOutput(...command, save(file, PROGRAMS[load])));
  }
  await check(`${name}, with its own emitter`, () => {
    assert.equal(run(folder, ...command, 'emitter.cjs'), '[["monitored","handled","borrowed"],3]\n');
  });
  if (name === 'Node') continue;
  await check(`${name}, the command's word that it needs Node`, () => {
    const [runtime, ...flags] = command;
    const args = [...flags, 'node_modules/classwright/dist/cli/main.cjs', 'inspect', 'program.cjs'];
    const { status, stderr } = spawnSync(runtime, args, { cwd: folder, encoding: 'utf8', timeout: 60_000 });
    assert.match(stderr, new RegExp(`the command needs Node.*${name}`));
    assert.equal(status, 2);
  });
}
