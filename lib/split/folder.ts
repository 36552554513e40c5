// Finds the files of a split folder. It loads none of them.
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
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
  /** Where the code file of a method would be. */
  pathFor(method: string): string;
}

// A name that starts with a dot, `#` or `~` is an editor's or a file manager's. Other strays fail to match at the end.
const HEADER = /^(?![.#~])(.+)\.h\.([cm]?js)$/i;
const CODE = /^(?![.#~])(.+)\.c\.[cm]?js$/i;

/** Names compare without case, and whichever way the file system composes accents. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

export function scan(folder: string | URL): ClassFiles[] {
  const root = toPath(folder);
  const [headerFolder, codeFolder] = [subfolder(root, 'interface'), subfolder(root, 'src')];
  const classes = new Map<string, ClassFiles>();

  for (const [path, stem, extension] of filesIn(headerFolder, HEADER)) {
    const other = classes.get(folded(stem));
    if (other) failAt(path, `declares the same class as ${other.header}. Keep one.`);
    classes.set(folded(stem), {
      stem,
      header: path,
      code: [],
      pathFor: (method) => join(codeFolder, `${stem}.${method}.c.${extension}`),
    });
  }
  if (classes.size === 0) failAt(headerFolder, 'holds no header. Add <name>.h.js.');

  for (const [path, name] of filesIn(codeFolder, CODE)) {
    const dot = classes.has(folded(name)) ? -1 : name.lastIndexOf('.');
    const stem = dot < 0 ? name : name.slice(0, dot);
    const owner =
      classes.get(folded(stem)) ??
      failAt(path, `has no header. Add ${join(headerFolder, `${stem}.h.js`)}, or rename it.`);
    owner.code.push({ path, method: dot < 0 ? undefined : name.slice(dot + 1) });
  }
  return [...classes.values()];
}

function toPath(folder: unknown): string {
  const text = folder instanceof URL ? folder.href : folder;
  if (typeof text !== 'string' || text === '' || (folder instanceof URL && folder.protocol !== 'file:')) {
    return failureOf('classwright/split')('ARGUMENT', mismatch('the folder', text, 'a path or a file URL'));
  }
  return resolve(text.startsWith('file:') ? fileURLToPath(text) : text);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    return failAt(
      folder,
      `is not a readable folder (${(error as NodeJS.ErrnoException).code}). Give one that holds interface/ and src/.`,
      error,
    );
  }
}

function subfolder(root: string, name: string): string {
  const names = namesIn(root);
  return join(root, names.includes(name) ? name : (names.find((each) => folded(each) === name) ?? name));
}

/** The path of each matching file, then the pattern's groups. */
function filesIn(folder: string, pattern: RegExp): string[][] {
  return namesIn(folder).flatMap((name) => {
    const match = pattern.exec(name);
    const path = join(folder, name);
    return match && statSync(path, { throwIfNoEntry: false })?.isFile()
      ? [[path, ...match.slice(1).map((group) => group.normalize())]]
      : [];
  });
}
