// From the command's arguments to the files to load.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { locationOf, moduleAt, slashed } from '../../shared/paths';
import type { Failure, Note, Target } from '../../shared/report';
import { hasShebang, isWide, WIDE_CURE } from '../../shared/source-file';
import { makesClasses } from './builder-calls';
import { dependentsIn, isPlugAndPlay, projectAround, type Package } from './dependencies';
import { isProgramOf } from './programs';

const PASSED_OVER_FOLDER = /^(\.|(node_modules|tests?|specs?|__tests__|__mocks__)$)/i;
const PASSED_OVER_FILE = /^(\.|tests?[-_.])|([-_.]tests?|\.spec|\.d)\.\w+$/i;
const JAVASCRIPT = /\.[cm]?js$/i;
const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx|es\d*|jsm|babel|coffee|vue|svelte)$/i;

export interface Found {
  targets: Target[];
  failures: Failure[];
  notes: Note[];
}

export function findFiles(given: string[], { dependencies = false } = {}): Found {
  const search = new Search(given);
  // A program that meets pixl-class only in its dependencies must not have its main file run for that.
  for (const file of given) search.addGiven(file, { mayTakeMain: !dependencies });
  if (dependencies) {
    const starts = given.length > 0 ? given : ['.'];
    for (const project of new Set(starts.map(projectAround))) search.addDependencies(project);
  }
  return search.found;
}

class Search {
  readonly found: Found = { targets: [], failures: [], notes: [] };
  private readonly visited = new Set<string>();
  /** How many files have been met that import a builder, and how many of those can be loaded. */
  private readonly met = { importing: 0, loadable: 0 };

  constructor(private readonly given: string[]) {}

  addGiven(file: string, { mayTakeMain }: { mayTakeMain: boolean }): void {
    const before = this.met.loadable;
    const isFolder = isDirectory(file);
    if (isFolder) this.attempt(file, () => this.search(file, []));
    if (isFolder && (this.met.loadable > before || !mayTakeMain)) return;
    const path = moduleAt(resolve(file));
    const reason = isFolder ? 'nothing in it names a class builder, and it has no main file' : 'no such file';
    if (path) this.found.targets.push({ file, path, origin: isFolder ? 'main' : 'named' });
    else this.found.failures.push({ file, reason });
  }

  addDependencies(project: string | undefined): void {
    if (!project) return this.note('.', 'no packages are installed, so no dependency is checked. Install them first.');
    if (isPlugAndPlay(project) && !process.versions.pnp) {
      const cure = 'Put "yarn exec" in front of this command.';
      this.note(
        locationOf({ path: project }) || '.',
        `only Yarn can find its dependencies, so they are not checked. ${cure}`,
      );
    }
    for (const dependent of dependentsIn(project)) {
      const before = this.met.importing;
      const folder = locationOf({ path: dependent.folder });
      const { main, aliases } = dependent;
      this.attempt(folder, () => {
        this.search(folder, [], dependent);
        // A main file may be named as a test is.
        if (main) this.consider(locationOf({ path: main }), dependent);
      });
      for (const [alias, original] of aliases) {
        this.note(
          folder,
          `it installs ${original} as ${alias}, so the classes that it makes through that name are not checked.`,
        );
      }
      if (this.met.importing > before || aliases.length > 0) continue;
      this.note(folder, 'it depends on a class builder, but no file of it is seen to import one, so none is loaded.');
    }
  }

  private search(folder: string, enclosing: string[], dependent?: Package): void {
    const real = realpathSync(folder);
    // A link may lead back to a folder above it.
    if (enclosing.includes(real)) return;
    for (const name of readdirSync(folder).sort()) {
      const file = join(folder, name);
      this.attempt(file, () => {
        const stats = statSync(file, { throwIfNoEntry: false });
        if (stats?.isDirectory() && !PASSED_OVER_FOLDER.test(name)) this.search(file, [...enclosing, real], dependent);
        else if (stats?.isFile() && !PASSED_OVER_FILE.test(name)) this.consider(file, dependent);
      });
    }
  }

  private consider(file: string, dependent?: Package): void {
    if (!JAVASCRIPT.test(file) && !NEEDS_COMPILING.test(file) && (extname(file) || !hasShebang(file))) return;
    const path = realpathSync(file);
    const verdict = makesClasses(path);
    if (!verdict) return;
    const obstacle =
      verdict === 'maybe'
        ? 'it may make classes through a helper, and is not loaded. Name it to inspect it.'
        : NEEDS_COMPILING.test(file)
          ? 'it is not loaded. Compile it, and inspect the result.'
          : isWide(path)
            ? `it is not loaded. ${WIDE_CURE}`
            : (dependent ? isProgramOf(dependent, path) : !extname(path))
              ? 'it is a program, and is not run. Name it to inspect it.'
              : undefined;
    this.met.importing += 1;
    if (!obstacle) this.met.loadable += 1;
    if (this.visited.has(path)) return;
    this.visited.add(path);
    if (!obstacle) this.found.targets.push({ file: slashed(file), path, origin: dependent ? 'dependency' : 'folder' });
    else if (!this.given.some((each) => resolve(each) === resolve(file))) this.note(slashed(file), obstacle);
  }

  private note(location: string, message: string): void {
    this.found.notes.push({ location, message });
  }

  private attempt(file: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.found.failures.push({ file: slashed(file), reason: `it cannot be read: ${(error as Error).message}` });
    }
  }
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
