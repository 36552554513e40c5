// Builds a release from its commit, for the specs and the benchmark. The release's own build script runs, with the tools
// of its own lockfile, so the result is the code that its users have.
const { execFileSync, execSync, spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');

const COMMITS = {
  '1.0.0': 'fb6604ab3fdc1ca33abce3fc52efe8a452cf0ba2',
  '1.1.0': 'b7d3ceb0c9cc1eea883610854906413e3beff2cd',
  '1.2.0': '63171e81c6d034b353b8b35377eaca01d4959320',
};

const ROOT = join(__dirname, '../..');
/** A change to this file leaves the builds of the earlier one unused. */
const RECIPE = createHash('sha256').update(fs.readFileSync(__filename)).digest('hex').slice(0, 8);
const CACHE = join(ROOT, 'node_modules/.cache/classwright-releases', RECIPE);

/** The flags that the specs run under, such as the ban on code generation, are not meant for the build's tools. */
const inFolder = (cwd) => ({ cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, NODE_OPTIONS: '' } });
const readJson = (...path) => JSON.parse(fs.readFileSync(join(...path), 'utf8'));

/** Why a release cannot be built in this clone, if it cannot. */
function whyMissing(version) {
  if (spawnSync('git', ['cat-file', '-e', COMMITS[version]], inFolder(ROOT)).status === 0) return undefined;
  return `Release ${version} is built from commit ${COMMITS[version].slice(0, 7)}, which git cannot find here. Use a full clone, or run git fetch --unshallow.`;
}

/** The folder of the built package. It stands in a `node_modules` beside its dependency, as if installed. */
function buildRelease(version, { declarations = false } = {}) {
  const project = join(CACHE, declarations ? `${version}-declarations` : version);
  if (!fs.existsSync(project)) {
    // Compilers treat sources under a `node_modules` differently, so the build happens elsewhere.
    const source = fs.mkdtempSync(join(tmpdir(), 'classwright-release-'));
    try {
      checkOut(COMMITS[version], source);
      provideTools(source, [
        'esbuild',
        'js-tokens',
        'eventemitter3',
        ...(declarations ? ['typescript', '@types/node'] : []),
      ]);
      runBuild(source, declarations);
      moveIntoCache(source, project);
    } finally {
      fs.rmSync(source, { recursive: true, force: true });
    }
  }
  return join(project, 'node_modules/classwright');
}

function checkOut(commit, source) {
  // In a subfolder, such as Stryker's sandbox, git would archive that folder alone.
  const top = execFileSync('git', ['rev-parse', '--show-toplevel'], inFolder(ROOT)).trim();
  execFileSync('git', ['archive', '--output', join(source, 'source.tar'), commit], inFolder(top));
  execFileSync('tar', ['-xf', 'source.tar'], inFolder(source));
}

/** Borrows the installed tools while they have the versions that the release locked, and downloads those otherwise. */
function provideTools(source, names) {
  const { packages } = readJson(source, 'package-lock.json');
  const locked = names.flatMap((name) => {
    const version = packages[`node_modules/${name}`]?.version;
    return version ? [{ name, version }] : [];
  });
  const isInstalled = ({ name, version }) =>
    fs.existsSync(join(ROOT, 'node_modules', name)) &&
    readJson(ROOT, 'node_modules', name, 'package.json').version === version;
  let from = ROOT;
  if (!locked.every(isInstalled)) {
    from = join(source, 'tools');
    fs.mkdirSync(from);
    const dependencies = Object.fromEntries(locked.map(({ name, version }) => [name, version]));
    fs.writeFileSync(join(from, 'package.json'), JSON.stringify({ dependencies }));
    execSync('npm install --prefix . --ignore-scripts --no-audit --no-fund', inFolder(from));
  }
  fs.symlinkSync(join(from, 'node_modules'), join(source, 'node_modules'), 'junction');
}

/** Leaves out the browser bundles, and the declarations unless they are wanted. Those take nearly all of the time. */
function runBuild(source, declarations) {
  const file = join(source, 'build.mjs');
  const script = fs
    .readFileSync(file, 'utf8')
    .replace(/^import .* from 'terser';/m, '')
    .replace(/^async function forBrowser\(.*/m, '$& return;')
    .replace(/^import .* buildForPages .*|^ +buildForPages\(\),/gm, '')
    .replace(/^declarations\(\);|^ +buildDeclarations\(\),/m, declarations ? '$&' : '');
  fs.writeFileSync(file, script);
  execFileSync(process.execPath, [file], inFolder(source));
}

/** Copies the package that is built in `source`, and its dependency, into a project's `node_modules`. */
function install(source, project) {
  const copy = (from, to) =>
    fs.cpSync(join(source, from), join(project, 'node_modules', to), { recursive: true, dereference: true });
  for (const part of ['dist', 'package.json']) copy(part, `classwright/${part}`);
  copy('node_modules/eventemitter3', 'eventemitter3');
}

/** The project appears whole or not at all. Of two processes that build it at once, the first to finish wins. */
function moveIntoCache(source, project) {
  fs.mkdirSync(dirname(project), { recursive: true });
  const unfinished = fs.mkdtempSync(`${project}-unfinished-`);
  try {
    install(source, unfinished);
    fs.renameSync(unfinished, project);
  } catch (error) {
    fs.rmSync(unfinished, { recursive: true, force: true });
    if (!fs.existsSync(project)) throw error;
  }
}

module.exports = { VERSIONS: Object.keys(COMMITS), buildRelease, install, whyMissing };
