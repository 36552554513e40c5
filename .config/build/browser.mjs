// The two minified files for a page with no bundler. They hold eventemitter3 too.
import { readFileSync } from 'node:fs';
import { minify } from 'terser';
import { bundle, entryOf, NOTICE, write } from './common.mjs';

/** A second pass, by terser, makes it smaller when gzipped than esbuild alone does. */
async function buildMinified(name, format, contents) {
  const outfile = `dist/${name}`;
  await bundle({ stdin: entryOf(contents), outfile, format, platform: 'browser', external: [], minify: true });
  const { code, map } = await minify(readFileSync(outfile, 'utf8'), {
    ecma: 2020,
    module: format === 'esm',
    format: { preamble: NOTICE },
    sourceMap: { content: readFileSync(`${outfile}.map`, 'utf8'), includeSources: true, url: `${name}.map` },
  });
  write(outfile, code);
  write(`${outfile}.map`, map);
}

export function buildForPages() {
  return Promise.all([
    buildMinified(
      'classwright.min.js',
      'iife',
      "'use strict'; import { Class } from './lib/class'; globalThis.Class = Class;",
    ),
    buildMinified('classwright.min.mjs', 'esm', "export * from './lib/index'; export { default } from './lib/index';"),
  ]);
}
