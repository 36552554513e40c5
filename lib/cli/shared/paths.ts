import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The working folder as the command found it, since a file that is loaded may change it. */
export const HOME = process.cwd();

export interface Place {
  path: string;
  line?: number;
}

export function slashed(path: string): string {
  return path.split(sep).join('/');
}

export function isInstalled(path: string): boolean {
  return /(^|\/)node_modules\//.test(locationOf({ path }));
}

/** Node names an ES module by its URL, and any other by its path. */
export function pathOf(script: string): string {
  return script.startsWith('file:') ? fileURLToPath(script) : script;
}

/** In full from the working folder, so that an editor or a terminal can open it. */
export function locationOf({ path, line }: Place): string {
  return slashed(relative(HOME, path)) + (line ? `:${line}` : '');
}

/** The file itself, or what `require` would take for it: the name with an extension, or a folder's main file. */
export function moduleAt(path: string): string | undefined {
  try {
    return realpathSync(statSync(path, { throwIfNoEntry: false })?.isFile() ? path : createRequire(path).resolve(path));
  } catch {
    return undefined;
  }
}

/** The file that a compiler takes for an import. It follows `require`, and finds `./kit.ts` for `./kit` or `./kit.js`. */
export function importedFile(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    const stem = resolve(dirname(importer), specifier).replace(/\.[cm]?js$/, '');
    return ['.mjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.es6', '/index.ts']
      .map((end) => stem + end)
      .find(existsSync);
  }
}
