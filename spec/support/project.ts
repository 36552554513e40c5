// Temporary folders, and Node run inside them.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'classwright-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
// A copy, as installed: through a link, the compiler would take the package's files for the user's own.
for (const part of ['dist', 'package.json']) {
  cpSync(join(ROOT, part), join(scratch, 'node_modules/classwright', part), { recursive: true });
}
symlinkSync(join(ROOT, 'node_modules/eventemitter3'), join(scratch, 'node_modules/eventemitter3'), 'junction');

/** A new folder with these files, from which `classwright` resolves to the build. */
export function project(files, prefix = 'project-') {
  const root = mkdtempSync(join(scratch, prefix));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

/** Only to end a process that hangs. No spec comes near it, even on a busy machine. */
const HUNG = 10 * 60_000;

export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', timeout: HUNG, ...options });
}

/** Runs a function in a process of its own, and returns its result. It sees nothing around it but `Class`. */
export function isolated(program, flags = []) {
  const source = `Promise.resolve((${program})(require('classwright'))).then((result) => console.log(JSON.stringify(result)))`;
  const { status, stdout, stderr } = node([...flags, 'main.cjs'], { cwd: project({ 'main.cjs': source }) });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
