// An ESLint rule against circles of imports. The usual plugins pass over type imports, which count here.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function fileAt(specifier, importer) {
  const path = resolve(dirname(importer), specifier);
  return specifier.startsWith('.') ? [`${path}.ts`, `${path}/index.ts`].filter(existsSync) : [];
}

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => fileAt(fileName, file));
}

/** The files on a way from one to another, if there is one. */
function wayBetween(start, end) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    if (file === end) return way;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

export const noCircles = {
  create: ({ filename, cwd, report }) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
      const [way] = fileAt(node.source.value, filename).map((file) => wayBetween(file, filename));
      if (way) report({ node, message: `A circle of imports: ${way.map((file) => relative(cwd, file)).join(' → ')}` });
    },
  }),
};
