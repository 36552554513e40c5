// Finds the files of a split folder. It loads none of them.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { failureOf, mismatch } from '../core';
import { failAt } from './failure';

export interface CodeFile {
  path: string;
  /** Absent for `<name>.c.js`, which may hold several methods. */
  method?: string;
}

export interface ClassFiles {
  /** `<name>`, as the header's file spells it. */
  stem: string;
  header: string;
  code: CodeFile[];
  /** The folder's files that are neither header nor code, among which a misnamed one would be. */
  strays: string[];
  /** Where the code file of a method would be. */
  pathFor(method: string): string;
}

// A name that starts with a dot, `#` or `~` is an editor's or a file manager's. Other strays fail to match at the end.
const HEADER = /^(?![.#~])(.+)\.h\.[cm]?js$/i;
const CODE = /^(?![.#~])(.+)\.c\.[cm]?js$/i;

/** Names compare without case, and whichever way the file system composes accents. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

export function scan(folder: string | URL): ClassFiles[] {
  const root = toPath(folder);
  const headerFolder = subfolder(root, 'interface') ?? failWithoutHeaders(root);
  // With no src/, each method that lacks its file is named, which says more than that the folder is missing.
  const codeFolder = subfolder(root, 'src');
  const headers = filesIn(headerFolder, HEADER);
  const code = codeFolder ? filesIn(codeFolder, CODE) : { matches: [], strays: [] };
  const classes = new Map<string, ClassFiles>();

  for (const [path, stem] of headers.matches) {
    const other = classes.get(folded(stem));
    if (other) failAt(path, `declares the same class as ${other.header}. Keep one.`);
    classes.set(folded(stem), {
      stem,
      header: path,
      code: [],
      strays: [...code.strays, ...headers.strays],
      pathFor: (method) => join(codeFolder ?? join(root, 'src'), `${stem}.${method}.c${extensionOf(path)}`),
    });
  }
  if (classes.size === 0) failAt(headerFolder, 'holds no header. Name one <name>.h.js, .h.cjs or .h.mjs.');

  for (const [path, name] of code.matches) {
    const dot = classes.has(folded(name)) ? -1 : name.lastIndexOf('.');
    const stem = dot < 0 ? name : name.slice(0, dot);
    const owner = classes.get(folded(stem));
    if (!owner) {
      const header = join(headerFolder, `${stem}.h${extensionOf(path)}`);
      const stems = headers.matches.map(([, each]) => each).join(', ');
      failAt(
        path,
        `has no header. Add ${header}, or name it <name>.<method>.c${extensionOf(path)} after one of: ${stems}.`,
      );
    }
    owner.code.push({ path, method: dot < 0 ? undefined : name.slice(dot + 1) });
  }
  return [...classes.values()];
}

function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

function toPath(folder: unknown): string {
  const text = folder instanceof URL ? folder.href : folder;
  const refuse = () => failureOf('classwright/split')('ARGUMENT', mismatch('the folder', text, 'a path or a file URL'));
  if (typeof text !== 'string' || text === '') return refuse();
  try {
    return resolve(folder instanceof URL || text.startsWith('file:') ? fileURLToPath(text) : text);
  } catch {
    return refuse();
  }
}

function failWithoutHeaders(root: string): never {
  const isInside = ['interface', 'src'].includes(folded(basename(root)));
  const cure = isInside
    ? `Give the folder above, ${dirname(root)}.`
    : 'Put the headers there, or give the folder that has it.';
  return failAt(join(root, 'interface'), `is not a readable folder (ENOENT). ${cure}`);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const cures: Record<string, string> = {
      ENOENT: ` Give the one that holds interface/ and src/. A relative path starts at ${process.cwd()}.`,
      ENOTDIR: ' It is a file.',
    };
    return failAt(folder, `is not a readable folder (${code}).${cures[code] ?? ''}`, error);
  }
}

function subfolder(root: string, name: string): string | undefined {
  const names = namesIn(root);
  const found = names.includes(name) ? name : names.find((each) => folded(each) === name);
  return found && join(root, found);
}

/** The path of each matching file with its name less the ending, and the paths of all else. */
function filesIn(folder: string, pattern: RegExp): { matches: [path: string, name: string][]; strays: string[] } {
  const files: ReturnType<typeof filesIn> = { matches: [], strays: [] };
  for (const name of namesIn(folder)) {
    const match = pattern.exec(name);
    const path = join(folder, name);
    if (match && statSync(path, { throwIfNoEntry: false })?.isFile()) files.matches.push([path, match[1].normalize()]);
    else files.strays.push(path);
  }
  return files;
}
