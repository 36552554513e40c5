// From the command's arguments to the files to load.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { isInstalled, locationOf, moduleAt, slashed } from '../../shared/paths';
import type { Report, Target } from '../../shared/report';
import { hasShebang, isWide, JAVASCRIPT, TYPESCRIPT, WIDE_CURE, WITH_TSX } from '../../shared/source-file';
import { makesClasses } from './builder-calls';
import { dependentsIn, isPlugAndPlay, projectAround, type Package } from './dependencies';
import { isDirectory, isLink } from './folders';
import { isProgramOf } from './programs';

const PASSED_OVER_FOLDER = /^(\.|(node_modules|tests?|specs?|__tests__|__mocks__)$)/i;
const PASSED_OVER_FILE = /^(\.|tests?[-_.])|([-_.]tests?|\.spec|\.d)\.\w+$/i;
const OTHER_LANGUAGE = /\.([cm]?ts|[jt]sx|es\d*|jsm|babel|coffee|vue|svelte)$/i;
const UNTRACED = 'it may make classes through a helper or a global, and is not loaded. Name it, if it is safe to run.';

export type Found = Omit<Report, 'classes'> & { targets: Target[] };

export function findFiles(given: string[], { dependencies = false } = {}): Found {
  const search = new Search(given);
  // A program that meets pixl-class only in its dependencies must not have its main file run for that.
  for (const file of given) search.addGiven(file, { mayTakeMain: !dependencies });
  const projects = dependencies ? (given.length > 0 ? given : ['.']).map(projectAround) : [];
  for (const project of new Set(projects)) search.addDependencies(project);
  return search.found;
}

class Search {
  readonly found: Found = { targets: [], failures: [], notes: [] };
  /** For each file that has been met, why it is not loaded, if it is not. */
  private readonly obstacles = new Map<string, string | undefined>();
  /** How many files have been met that import a builder, and how many of those can be loaded. */
  private readonly met = { importing: 0, loadable: 0 };

  constructor(private readonly given: string[]) {}

  addGiven(file: string, { mayTakeMain }: { mayTakeMain: boolean }): void {
    const before = { ...this.met };
    const isFolder = isDirectory(file);
    if (isFolder) this.search(file);
    if (isFolder && (this.met.loadable > before.loadable || !mayTakeMain)) return;
    const path = moduleAt(resolve(file));
    // Its note says that it is not loaded.
    if (isFolder && path && this.obstacles.get(path) === UNTRACED) return;
    const lack = this.met.importing > before.importing ? 'can be loaded' : 'names a class builder';
    const reason = isFolder ? `nothing in it ${lack}, and it has no main file` : 'no such file';
    if (path) this.found.targets.push({ file, path, origin: isFolder ? 'main' : 'named' });
    else this.found.failures.push({ file, reason });
  }

  addDependencies(project: string | undefined): void {
    if (!project) return this.note('.', 'no packages are installed, so no dependency is checked. Install them first.');
    if (isPlugAndPlay(project) && !process.versions.pnp) {
      const message = 'only Yarn can find its dependencies, so they are not checked.';
      this.note(locationOf({ path: project }) || '.', `${message} Put "yarn exec" in front of this command.`);
    }
    for (const dependent of dependentsIn(project)) {
      const before = this.met.importing;
      const folder = locationOf({ path: dependent.folder });
      const { main, aliases } = dependent;
      this.search(folder, dependent);
      // A main file may be named as a test is.
      if (main) this.attempt(folder, () => this.consider(locationOf({ path: main }), main, dependent));
      for (const [alias, original] of aliases) {
        const message = `it installs ${original} as ${alias}, so the classes that it makes through that name are not checked.`;
        this.note(folder, message);
      }
      if (this.met.importing > before || aliases.length > 0) continue;
      this.note(folder, 'it depends on a class builder, but no file of it is seen to import one, so none is loaded.');
    }
  }

  /** Links come last, so that a file goes by its own place if it has one here. Each folder is entered once. */
  private search(root: string, dependent?: Package): void {
    const entered = new Set<string>();
    const links = [root];
    const enter = (folder: string) => {
      const real = realpathSync(folder);
      if (entered.has(real)) return;
      entered.add(real);
      for (const name of readdirSync(real).sort()) {
        const [file, path] = [join(folder, name), join(real, name)];
        this.attempt(file, () => {
          const stats = statSync(path, { throwIfNoEntry: false });
          if (stats?.isFile() && !PASSED_OVER_FILE.test(name)) this.consider(file, realpathSync(path), dependent);
          if (!stats?.isDirectory() || PASSED_OVER_FOLDER.test(name)) return;
          if (isLink(path)) links.push(file);
          else enter(file);
        });
      }
    };
    for (const link of links) this.attempt(link, () => enter(link));
  }

  private consider(file: string, path: string, dependent?: Package): void {
    if (!JAVASCRIPT.test(file) && !OTHER_LANGUAGE.test(file) && (extname(file) || !hasShebang(path))) return;
    const verdict = makesClasses(path);
    if (!verdict) return;
    const obstacle = verdict === 'maybe' ? UNTRACED : obstacleIn(path, dependent);
    this.met.importing += 1;
    if (!obstacle) this.met.loadable += 1;
    if (this.obstacles.has(path)) return;
    this.obstacles.set(path, obstacle);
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

function obstacleIn(path: string, dependent?: Package): string | undefined {
  if (OTHER_LANGUAGE.test(path) && !canLoad(path)) {
    const cure = /\.([cm]?ts|[jt]sx)$/.test(path) && !isInstalled(path) ? ` ${WITH_TSX}` : '';
    return `it is not loaded. Compile it, and inspect the result.${cure}`;
  }
  if (isWide(path)) return `it is not loaded. ${WIDE_CURE}`;
  const isProgram = dependent ? isProgramOf(dependent, path) : !extname(path);
  return isProgram ? 'it is a program, and is not run. Name it to inspect it.' : undefined;
}

/** Node itself takes TypeScript from 22.18, but not in a package. The child gets this process's loaders, such as tsx. */
function canLoad(path: string): boolean {
  const hasLoaderFor = (extension: string) => extension in require.extensions;
  const takesTypeScript = (process.features as { typescript?: unknown }).typescript || hasLoaderFor('.ts');
  return !isInstalled(path) && (TYPESCRIPT.test(path) ? !!takesTypeScript : hasLoaderFor(extname(path)));
}
