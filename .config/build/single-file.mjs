// The builds whose main entry is one file, since each further file slows the start of a process.
//
// That file holds the whole core, but may export only the public names. So it leaves what lib/core.ts exports under a
// hidden key of `Class`, where the subpaths and the command find it. All then share one ClassError and one emitter.
import { bundle, entryOf, exportsOf, NOTICE, SUBPATHS, write } from './common.mjs';

const CORE_KEY = "Symbol.for('classwright.core')";
const CORE_NAMES = (await exportsOf('core')).join(', ');
const MEMBERS = (await exportsOf('index')).filter((name) => name !== 'Class' && name !== 'default');

/** Puts `contents` in the place of each import that matches. What they import themselves is left out of the bundle. */
function replacing(namespace, filter, contents) {
  return {
    name: namespace,
    setup(plugin) {
      plugin.onResolve({ filter: /^/, namespace }, ({ path }) => ({ path, external: true }));
      plugin.onResolve({ filter }, () => ({ path: 'index', namespace }));
      plugin.onLoad({ filter: /^/, namespace }, () => ({ contents }));
    },
  };
}

/** Takes the core from the main entry, which is at `path` from the bundle. */
export function coreFrom(path, format = 'cjs') {
  const load = format === 'cjs' ? `const main = require('${path}');` : `import main from '${path}';`;
  return replacing('shared-core', /^[./]+\/core$/, `${load} export const { ${CORE_NAMES} } = main[${CORE_KEY}];`);
}

/** For an `import`, esbuild would copy the package's exports to an object of getters. */
const requiredEmitter = replacing('required-emitter', /^eventemitter3$/, "export default require('eventemitter3');");

/**
 * Node would import eventemitter3's ES module, and then search the CommonJS file behind it for names. A line that
 * requires it is quicker by a twentieth of a start. `createRequire` would be too, but bundlers cannot follow it.
 */
const importedEmitter = {
  name: 'imported-emitter',
  setup(plugin) {
    write('dist/eventemitter3.cjs', "const EventEmitter = require('eventemitter3');", 'module.exports = EventEmitter;');
    plugin.onResolve({ filter: /^eventemitter3$/ }, () => ({ path: './eventemitter3.cjs', external: true }));
  },
};

const SHARE_CORE = [
  `import { ${CORE_NAMES} } from './lib/core';`,
  `Object.defineProperty(Class, ${CORE_KEY}, { value: { ${CORE_NAMES} } });`,
];

/** `require` returns `Class` itself. Its members are spelled out so that Node finds them as named exports. */
const COMMONJS_EXPORTS = [
  'exports = module.exports = Class;',
  'exports.Class = exports.default = Class;',
  ...MEMBERS.map((name) => `exports.${name} = Class.${name};`),
];

/** `require` returns compose-class's one function, too. */
const DEFAULT_AS_MODULE = { js: 'module.exports = Object.assign(module.exports.default, module.exports);' };

function buildEntries(folder, extension, options) {
  const isCommonJs = options.format === 'cjs';
  const main = bundle({
    ...options,
    stdin: isCommonJs
      ? entryOf("'use strict';", ...SHARE_CORE, ...COMMONJS_EXPORTS)
      : entryOf(...SHARE_CORE, "export * from './lib/index';", 'export default Class;'),
    outfile: `${folder}/index.${extension}`,
    banner: { js: NOTICE },
    plugins: [isCommonJs ? requiredEmitter : importedEmitter],
  });
  const subpaths = Object.entries(SUBPATHS).map(([name, source]) =>
    bundle({
      ...options,
      entryPoints: [`lib/${source}.ts`],
      outfile: `${folder}/${name}.${extension}`,
      footer: isCommonJs && name === 'compose-class' ? DEFAULT_AS_MODULE : {},
      plugins: [coreFrom(`./index.${extension}`, options.format)],
    }),
  );
  return Promise.all([main, ...subpaths]);
}

export const buildForRequire = () => buildEntries('dist', 'cjs', { format: 'cjs' });
export const buildForImport = () => buildEntries('dist', 'mjs', { format: 'esm' });

/**
 * browserify and webpack 4 ignore `exports`, and parse nothing newer than ES2019. They take `main`, and look for a
 * subpath as a file at the top of the package. The extension is .js, since some set-ups take any other for an asset.
 */
export function buildForOlderTools() {
  for (const name of Object.keys(SUBPATHS)) {
    write(
      `${name}.js`,
      '// Made by build.mjs, for tools that ignore `exports` in package.json.',
      `module.exports = require('./dist/es2019/${name}.js');`,
    );
  }
  // `split` needs a real `import()` to load ES modules, and these tools parse it.
  const supported = { 'dynamic-import': true, 'node-colon-prefix-require': false };
  return buildEntries('dist/es2019', 'js', { format: 'cjs', target: 'es2019', supported });
}
