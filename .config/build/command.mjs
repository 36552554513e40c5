// The `classwright` command, in dist/cli/.
import { bundle, exportsOf, NOTICE, write } from './common.mjs';
import { coreFrom } from './single-file.mjs';

/** The command hooks into Node's own module loader. This comes first, before an import can fail on another runtime. */
const NODE_ONLY = `'use strict';
if (process.versions.bun || process.versions.deno) {
  const runtime = process.versions.bun ? 'Bun' : 'Deno';
  console.error(\`classwright: the command needs Node, though the library works on \${runtime}. Run it with npx classwright.\`);
  process.exit(2);
}`;

const PARSER_NOTICE =
  '/*! Includes acorn, acorn-walk, eslint-scope, esrecurse and estraverse. For their licences, see THIRD-PARTY.txt. */';

function buildFile(source, file, ...banner) {
  return bundle({
    entryPoints: [`lib/cli/${source}.ts`],
    outfile: `dist/cli/${file}`,
    format: file.endsWith('.cjs') ? 'cjs' : 'esm',
    // The hooks run from a data: URL, where a link to a map makes `--enable-source-maps` throw.
    sourcemap: file.endsWith('.cjs'),
    banner: { js: banner.join('\n') },
    plugins: [coreFrom('../index.cjs')],
  });
}

/**
 * The command puts traced builders in the place of these. From their text, Node learns the names that `import` may ask
 * for. They are spelled out, since Node 18 cannot follow a re-export where code generation is off.
 */
async function writeStandIns() {
  write('dist/cli/as-pixl-class.cjs', ...(await exportsOf('index')).map((name) => `exports.${name} = undefined;`));
  for (const name of ['as-compose-class', 'as-own-compose-class']) {
    write(`dist/cli/${name}.cjs`, 'module.exports = {};');
  }
}

export function buildCommand() {
  return Promise.all([
    buildFile('parent/main', 'main.cjs', '#!/usr/bin/env node', NOTICE, NODE_ONLY),
    buildFile('child/main', 'child.cjs', PARSER_NOTICE),
    buildFile('child/load/import-hooks', 'import-hooks.mjs'),
    writeStandIns(),
  ]);
}
