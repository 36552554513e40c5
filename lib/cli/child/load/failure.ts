// Why a file did not load, and where.
import { spawnSync } from 'node:child_process';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ClassError } from '../../../core';
import { importedFile, locationOf, pathOf, type Place } from '../../shared/paths';
import type { Failure, Target } from '../../shared/report';
import { isWide, readSource, TYPESCRIPT, WIDE_CURE, WITH_TSX } from '../../shared/source-file';
import { isUsersFile } from '../source/engine';
import { importedIn, treeOf } from '../source/syntax';

/** What Node says of the syntax and the imports that only Babel, TypeScript or a bundler takes. */
const FOR_A_COMPILER =
  /^SyntaxError: (Cannot use import statement|Unexpected token '(export|<)'|Named export .* CommonJS)|^ReferenceError: (require|module|exports) is not defined in ES module|ERR_UNSUPPORTED_(DIR_IMPORT|TYPESCRIPT)|ERR_UNKNOWN_FILE_EXTENSION|ERR_IMPORT_(ASSERTION_TYPE|ATTRIBUTE)_MISSING/;
/** TypeScript may also import a type as if it were a value, use decorators, or rename a folder in its tsconfig.json. */
const FOR_TYPESCRIPT = /^SyntaxError|MODULE_NOT_FOUND/;
const FRAME = /^\s+at (?:async )?(?:.*? \()??((?:file:|\/|\w:\\).*):(\d+):\d+\)?$/;

export function failureOf(thrown: unknown, { file, path, origin }: Target): Failure {
  const said = firstLineOf(thrown);
  const error = thrown instanceof Error ? (thrown as NodeJS.ErrnoException) : undefined;
  const [, missing, importer] = /Cannot find \w+ '(.*)' imported from (.*)/.exec(said) ?? [];
  const place = importer ? placeOfImport(missing, importer) : error && placeOfError(error, path);
  const failure = (reason: string, note?: string) => ({ file, reason, location: place && locationOf(place), note });
  if (thrown instanceof ClassError) return failure(`classwright refuses a class: ${said}`);
  if (isWide(path)) return failure(WIDE_CURE.replace('It', 'it'));

  const isTypeScript = TYPESCRIPT.test(path);
  const signs = isTypeScript ? [FOR_A_COMPILER, FOR_TYPESCRIPT] : [FOR_A_COMPILER];
  const lacksExtension = importer && isAbsolute(missing) && importedFile(missing, importer);
  if (lacksExtension || signs.some((sign) => sign.test(`${said} ${error?.code}`))) {
    const cure = `Compile it, and inspect the result.${isTypeScript ? ` ${WITH_TSX}` : ''}`;
    const reason = `it is written for a compiler. ${cure} Node says: ${said}`;
    // In a folder, TypeScript that Node cannot load is a note on every version of Node.
    return failure(reason, isTypeScript && origin !== 'named' ? reason : undefined);
  }
  // A package often has a file for each database or service that it can use, and its users install one driver.
  const driver = origin === 'dependency' && /(?:Cannot find \w+ '|tried to access )(@?\w[\w./-]*)[', ]/.exec(said)?.[1];
  const note = driver ? `it needs ${driver}, which is not installed, so it is not checked.` : undefined;
  return failure(`it threw while loading: ${said}`, note);
}

function firstLineOf(thrown: unknown): string {
  try {
    return String(thrown).split('\n')[0];
  } catch {
    return 'an object';
  }
}

function placeOfError(error: Error, path: string): Place | undefined {
  const place = firstPlaceIn(String(error.stack));
  if (place || error.name !== 'SyntaxError') return place;
  // Node prints the place of an ES module's syntax error, but does not put it in the error. This only parses the file.
  return firstPlaceIn(spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' }).stderr ?? '');
}

/** A syntax error has its place on a line of its own, above the frames. */
function firstPlaceIn(stack: string): Place | undefined {
  for (const text of stack.split('\n')) {
    const [, script, line] = FRAME.exec(text) ?? /^(\S.*):(\d+)$/.exec(text) ?? [];
    if (script && isUsersFile(pathOf(script))) return { path: pathOf(script), line: Number(line) };
  }
  return undefined;
}

/** An import that is not found fails before any line runs. Node names a package as written, and a file by its path. */
function placeOfImport(missing: string, path: string): Place {
  const isMissing = (name: string) =>
    name.startsWith('.')
      ? pathOf(new URL(name, pathToFileURL(path)).href) === missing
      : `${name}/`.startsWith(`${missing}/`);
  const specifier = importedIn(treeOf(readSource(path))).find(({ value }) => isMissing(String(value)));
  return { path, line: specifier?.loc!.start.line };
}
