// Reads folders, where one that is missing or broken holds nothing.
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Manifest {
  bin?: string | Record<string, string>;
  directories?: { bin?: string };
  scripts?: Record<string, string>;
  dependencies?: object;
  optionalDependencies?: object;
  peerDependencies?: object;
  workspaces?: unknown[] | { packages?: unknown };
}

export function manifestIn(folder: string): Manifest {
  try {
    return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart()) };
  } catch {
    // Node could not load such a package either.
    return {};
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function isLink(path: string): boolean {
  return lstatSync(path).isSymbolicLink();
}
