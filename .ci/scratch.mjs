// What the checks of the installed package share: a temporary folder, the packed package, and the porting guide's code.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const scratch = mkdtempSync(join(tmpdir(), 'classwright-installed-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  } catch (error) {
    console.log(error.stdout);
    throw error;
  }
}

export function writeManifest(folder, manifest) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }));
}

/** A new project in the temporary folder, with its dependencies installed. */
export function install(name, manifest, ...flags) {
  const folder = join(scratch, name);
  writeManifest(folder, manifest);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...flags);
  return folder;
}

const [{ filename }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--pack-destination', scratch));
export const tarball = join(scratch, filename);

/** The porting guide, naming the tarball of this version. */
const guide = readFileSync('docs/porting.md', 'utf8').replace(/classwright-[\d.]+\.tgz/g, filename);

/** The keys that the guide adds to package.json. */
export const swapKeys = JSON.parse(/^```json\n([^]*?)^```/m.exec(guide)[1]);

/** The guide's inline code that starts with these words. */
export function guideCode(start) {
  return new RegExp(`\`(${start}[^\`]*)\``).exec(guide)[1];
}
