// The installed packages that depend on pixl-class or compose-class. Only manifests are read here.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { moduleAt } from '../../shared/paths';
import { manifestIn, namesIn, type Manifest } from './folders';
import { membersOf } from './workspaces';

export interface Package {
  folder: string;
  manifest: Manifest;
  main?: string;
  /** Each other name under which it installs pixl-class or compose-class, with the real one. */
  aliases: string[][];
}

/** The part of Yarn's Plug'n'Play API that lists the packages. */
interface PlugAndPlay {
  getAllLocators(): unknown[];
  getPackageInformation(locator: unknown): { packageLocation: string };
}

const ORIGINAL = /^(pixl|compose)-class$/;
/** Where pnpm, Bun, Deno, and Yarn with pnpm's layout, keep every package. */
const STORES = /^\.(pnpm|bun|deno|store)$/;

/** The nearest folder at or above a path in which, or in whose workspace, packages are installed. */
export function projectAround(path: string): string | undefined {
  const hasPackages = (folder: string) => isPlugAndPlay(folder) || namesIn(modulesOf(folder)).some(isPackageName);
  return foldersFrom(resolve(path)).find((folder) => hasPackages(folder) || membersOf(folder).some(hasPackages));
}

export function isPlugAndPlay(project: string): boolean {
  return ['.pnp.cjs', '.pnp.js'].some((name) => existsSync(join(project, name)));
}

export function dependentsIn(project: string): Package[] {
  const own = realpathSync(project);
  // With a store outside the project, only a member has a link to what it needs.
  const members = new Set(membersOf(own).map((folder) => realpathSync(folder)));
  const folders = new Set([own, ...members, ...(isPlugAndPlay(own) ? packagesKnownToYarn(own) : [])]);
  const dependents: Package[] = [];
  for (const folder of folders) {
    const manifest = manifestIn(folder);
    const versions = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies };
    const needs = Object.keys(versions);
    const aliases = Object.entries(versions)
      .map(([name, version]) => [name, /^npm:([^@]+)/.exec(String(version))?.[1] ?? ''])
      .filter(([name, real]) => ORIGINAL.test(real) && name !== real);
    if (folder !== own && (aliases.length > 0 || needs.some((name) => ORIGINAL.test(name)))) {
      dependents.push({ folder, manifest, main: moduleAt(folder + sep), aliases });
    }
    // A package that is linked from elsewhere has its own tools installed, which are no part of this project.
    const isInProject = members.has(folder) || `${folder}${sep}`.startsWith(`${own}${sep}`);
    const inside = isInProject ? packagesIn(modulesOf(folder)) : [];
    // A workspace's packages may be installed above it, and pnpm puts a package's beside it.
    const above = foldersFrom(folder).map(modulesOf);
    const needed = needs.flatMap((name) => above.map((modules) => join(modules, name)).find(existsSync) ?? []);
    for (const each of [...inside, ...needed]) if (existsSync(each)) folders.add(realpathSync(each));
  }
  return dependents.sort((left, right) => (left.folder < right.folder ? -1 : 1));
}

function packagesIn(modules: string): string[] {
  return namesIn(modules).flatMap((name) => {
    const path = join(modules, name);
    if (name.startsWith('@')) return packagesIn(path);
    if (!STORES.test(name)) return isPackageName(name) ? path : [];
    return namesIn(path).flatMap((each) => [join(path, each, 'package'), ...packagesIn(modulesOf(join(path, each)))]);
  });
}

/** The packages are in zip files, which only a process that Yarn has started can read. */
function packagesKnownToYarn(project: string): string[] {
  if (!process.versions.pnp) return [];
  const yarn: PlugAndPlay = createRequire(join(project, 'package.json'))('pnpapi');
  return yarn.getAllLocators().map((locator) => resolve(yarn.getPackageInformation(locator).packageLocation));
}

/** Tools keep their caches in `node_modules` too, under names with a dot. */
function isPackageName(name: string): boolean {
  return !name.startsWith('.') || STORES.test(name);
}

function modulesOf(folder: string): string {
  return join(folder, 'node_modules');
}

function foldersFrom(path: string): string[] {
  return path === dirname(path) ? [path] : [path, ...foldersFrom(dirname(path))];
}
