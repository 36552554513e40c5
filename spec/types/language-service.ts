// One file in an editor. Each question names its place by some text, in which `|` is the cursor.
import { join } from 'node:path';
import ts from 'ts5';
import { project } from '../support/project';

/** How much of a type VS Code asks for. */
const HOVER_LENGTH = 500;
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};
const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ');

/**
 * An editor on a file that begins with `prelude`. Each question adds its text to the file, and returns a function that
 * gives the answer. Put all the questions before the first answer, and the compiler reads the file only once.
 */
export function editorOn(prelude) {
  const folder = project({});
  const file = join(folder, 'open.mts').replaceAll('\\', '/');
  let text = prelude;
  const read = (name) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === file || ts.sys.fileExists(name),
    readFile: read,
  });

  /** Adds a block, so that unfinished code spoils no other. Returns where it starts and ends, and where the cursor is. */
  function type(code) {
    const start = text.length + '\n{ '.length;
    text += `\n{ ${code.replace('|', '')}\n}`;
    return { start, cursor: start + code.indexOf('|'), end: text.length };
  }

  function errorsBetween(from, to) {
    return service
      .getSemanticDiagnostics(file)
      .filter(({ start }) => start >= from && start < to)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  }

  const question = (answer) => (code) => {
    const place = type(code);
    return () => answer(place);
  };

  return {
    hover: question(({ cursor }) => {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(file, cursor, HOVER_LENGTH);
      return { shown: oneLine(displayParts), doc: oneLine(documentation) };
    }),
    signature: question(({ cursor }) => {
      const [item] = service.getSignatureHelpItems(file, cursor, {}).items;
      const parameters = item.parameters.map(({ displayParts }) => oneLine(displayParts)).join(', ');
      return { shown: oneLine(item.prefixDisplayParts) + parameters + oneLine(item.suffixDisplayParts) };
    }),
    completions: question(({ cursor }) => {
      const { entries } = service.getCompletionsAtPosition(file, cursor, { includeCompletionsWithInsertText: true });
      return entries.map(({ name }) => name);
    }),
    errors: question(({ start, end }) => errorsBetween(start, end)),
    errorsInPrelude: () => errorsBetween(0, prelude.length),
  };
}
