// What the checks of the installed package share: a temporary folder, the packed package, and the porting guide's blocks.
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

const [{ filename }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--pack-destination', scratch));
export const tarball = join(scratch, filename);

/** The guide's blocks in one language, naming the tarball of this version. */
export function guideBlocks(language) {
  const guide = readFileSync('docs/porting.md', 'utf8').replace(/classwright-[\d.]+\.tgz/g, filename);
  return [...guide.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}
