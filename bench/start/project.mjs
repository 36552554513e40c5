// Finding a package is part of a start, so each contender is loaded by name from one project's node_modules.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isRelease, releaseFolder } from '../libraries.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SCRIPTS = { require: 'start/require.cjs', import: 'start/import.mjs' };

let project;

function copyOnce(from, ...to) {
  if (!existsSync(join(project, ...to))) cpSync(from, join(project, ...to), { recursive: true, dereference: true });
}

function createProject() {
  project = mkdtempSync(join(tmpdir(), 'classwright-bench-'));
  process.on('exit', () => rmSync(project, { recursive: true, force: true }));
  for (const part of ['start', 'copies.cjs']) copyOnce(join(ROOT, 'bench', part), part);
  for (const part of ['dist', 'package.json']) copyOnce(join(ROOT, part), 'node_modules/classwright', part);
  copyOnce(join(ROOT, 'node_modules/eventemitter3'), 'node_modules/eventemitter3');
}

/** Node's arguments for one start of a contender. */
export function startArguments({ loadsBy, contenders, check, batch }, contender) {
  if (!project) createProject();
  const specifier = isRelease(contender) ? `classwright-${contender}` : contender;
  copyOnce(
    isRelease(contender) ? releaseFolder(contender) : join(ROOT, 'node_modules', contender),
    'node_modules',
    specifier,
  );
  const job = { specifier, define: String(contenders[contender]), check: String(check), batch };
  return [join(project, SCRIPTS[loadsBy]), JSON.stringify(job)];
}
