// Runs assertions on the installed package's instances under the test tools that people use.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { install, run, tarball } from './scratch.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const bin = (name) => here(`node_modules/.bin/${name}`);

/** Each prints its counts as JSON. `timeout` ends an inspection that Bun's tail calls would let run for ever. */
const TOOLS = {
  chai: [process.execPath, 'with-chai.mjs', here('package.json')],
  'chai on Bun': ['timeout', '120', bin('bun'), '--no-install', 'with-chai.mjs', here('package.json')],
  Vitest: [bin('vitest'), 'run', '--globals', '--reporter=json'],
  Jest: [bin('jest'), '--json', '--no-watchman', '--reporters=summary', '--testMatch=**/*.test.cjs'],
};

const folder = install('test-tools', { dependencies: { classwright: `file:${tarball}` } });
cpSync(here('test-tools'), folder, { recursive: true });

for (const [name, command] of Object.entries(TOOLS)) {
  const { numPassedTests, numFailedTests } = JSON.parse(run(folder, ...command));
  assert.ok(numPassedTests > 0 && numFailedTests === 0, name);
  console.log(`${name}: ${numPassedTests} cases pass`);
}
