// One file in an editor. Each question names its place by some text, in which `|` is the cursor.
import { join } from 'node:path';
import ts from 'ts5';
import { project } from '../support/project';

/** How much of a type VS Code asks for. */
const HOVER_LENGTH = 500;
const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ');

/** An editor on a file that begins with `prelude`. The text of each question is put after it. */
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

  /** Returns where the cursor is. */
  function type(code) {
    text = `${prelude}\n${code.replace('|', '')}`;
    return prelude.length + 1 + code.indexOf('|');
  }

  return {
    hover(code) {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(file, type(code), HOVER_LENGTH);
      return { shown: oneLine(displayParts), doc: oneLine(documentation) };
    },
    signature(code) {
      const [item] = service.getSignatureHelpItems(file, type(code), {}).items;
      const parameters = item.parameters.map(({ displayParts }) => oneLine(displayParts)).join(', ');
      return oneLine(item.prefixDisplayParts) + parameters + oneLine(item.suffixDisplayParts);
    },
    completions(code) {
      const { entries } = service.getCompletionsAtPosition(file, type(code), {
        includeCompletionsWithInsertText: true,
      });
      return entries.map(({ name }) => name);
    },
    errors(code) {
      type(code);
      return service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  };
}
