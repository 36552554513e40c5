// From the command's arguments to the files to load.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { makesClasses } from './builder-calls';
import { slashed } from './paths';
import type { Failure, Note, Target } from './report';

const PASSED_OVER_FOLDER = /^(\.|(node_modules|tests?|specs?|__tests__|__mocks__)$)/i;
const PASSED_OVER_FILE = /^(\.|tests?[-_.])|([-_.]tests?|\.spec|\.d)\.\w+$/i;
const JAVASCRIPT = /\.[cm]?js$/;
const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/;

export interface Found {
  targets: Target[];
  failures: Failure[];
  notes: Note[];
}

export function findFiles(given: string[]): Found {
  const found: Found = { targets: [], failures: [], notes: [] };
  const visited = new Set<string>();
  let candidates = 0;

  function attempt(file: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      found.failures.push({ file: slashed(file), reason: `it cannot be read: ${(error as Error).message}` });
    }
  }

  function search(folder: string, enclosing: string[]): void {
    const real = realpathSync(folder);
    // A link may lead back to a folder above it.
    if (enclosing.includes(real)) return;
    for (const name of readdirSync(folder).sort()) {
      const file = join(folder, name);
      attempt(file, () => {
        const stats = statSync(file, { throwIfNoEntry: false });
        if (stats?.isDirectory() && !PASSED_OVER_FOLDER.test(name)) search(file, [...enclosing, real]);
        else if (stats?.isFile() && !PASSED_OVER_FILE.test(name)) consider(file);
      });
    }
  }

  function consider(file: string): void {
    const canLoad = JAVASCRIPT.test(file);
    if (!canLoad && !NEEDS_COMPILING.test(file)) return;
    const path = realpathSync(file);
    const verdict = makesClasses(path);
    if (verdict === 'maybe' && !given.some((each) => resolve(each) === resolve(file))) {
      found.notes.push({
        location: slashed(file),
        message: 'it may make classes through a helper, and is not loaded. Name it to inspect it.',
      });
    }
    if (verdict !== 'surely') return;
    if (canLoad) candidates += 1;
    if (visited.has(path)) return;
    visited.add(path);
    const shown = slashed(file);
    if (canLoad) found.targets.push({ file: shown, path, isFound: true });
    else found.notes.push({ location: shown, message: 'it is not loaded. Compile it, and inspect the result.' });
  }

  for (const file of given) {
    const before = candidates;
    const isFolder = isDirectory(file);
    if (isFolder) attempt(file, () => search(file, []));
    if (candidates > before) continue;
    const path = moduleAt(resolve(file));
    const reason = isFolder ? 'nothing in it names a class builder, and it has no main file' : 'no such file';
    if (path) found.targets.push({ file, path, isFound: false });
    else found.failures.push({ file, reason });
  }
  return found;
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The file itself, or what `require` would take for it: the name with an extension, or a folder's main file. */
function moduleAt(path: string): string | undefined {
  try {
    return realpathSync(statSync(path, { throwIfNoEntry: false })?.isFile() ? path : createRequire(path).resolve(path));
  } catch {
    return undefined;
  }
}
