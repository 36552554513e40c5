// The types: the compiler's declarations in dist/types/, and a file for each entry that points at them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { ENTRIES, write } from './common.mjs';

/** The compiler only emits here, which takes half as long. `npm run typecheck` does the checking. */
async function compile() {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const child = spawn(process.execPath, [compiler, '--project', '.config/build'], { stdio: 'inherit' });
  // If another part fails, the compiler must not go on writing into the next build.
  process.on('exit', () => child.kill());
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error('The compiler could not write the declarations.');
}

const typesOf = (name) => `'./types/${ENTRIES[name]}.js'`;

export function buildDeclarations() {
  for (const name of Object.keys(ENTRIES)) write(`dist/${name}.d.mts`, `export * from ${typesOf(name)};`);
  // Seen from an ES module, the default export of CommonJS declarations is the whole module.
  write(
    'dist/index.d.mts',
    `export * from ${typesOf('index')};`,
    `export { Class as default } from ${typesOf('index')};`,
  );
  write(
    'dist/aoop.d.mts',
    `import * as aoop from ${typesOf('aoop')};`,
    `export * from ${typesOf('aoop')};`,
    '/** The four together, as `require` gives them. */',
    "declare const all: Omit<typeof aoop, 'default'>;",
    'export default all;',
  );
  const composeClass = [
    `import type { ComposeClass } from ${typesOf('compose-class')};`,
    "/** compose-class's one function. A class or a function is returned as it is. */",
    'declare const composeClass: ComposeClass;',
  ];
  write('dist/compose-class.d.mts', ...composeClass, 'export default composeClass;');
  write('dist/compose-class.d.cts', ...composeClass, 'export = composeClass;');
  return compile();
}
