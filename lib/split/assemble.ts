import type { Constructor } from '../core';
import { exportsOnlyConstants } from './exports';
import { failAt } from './failure';
import { scan, type ClassFiles, type CodeFile } from './folder';
import { readHeader, type Header } from './header';
import { join } from './join';
import { memory } from './memory';
import { collectMethods, type Methods } from './methods';
import type { Loaded } from './modules';

/** The work of `load` and `loadSync`. It yields each file that it needs, and is resumed with that file's exports. */
export function* assemble(folder: string | URL): Generator<string, Record<string, Constructor>, Loaded> {
  const { joined } = memory<Header>();
  const headers = new Map<Header, ClassFiles>();
  const all = scan(folder);
  for (const files of all) {
    const { exports } = yield files.header;
    if (files.code.length === 0 && exportsOnlyConstants(exports)) continue;
    const header = readHeader(files, exports);
    const other = [...headers].find(([{ name }]) => name === header.name);
    if (other) failAt(files.header, `declares ${header.name}, as ${other[1].header} does. Rename one.`);
    headers.set(header, files);
  }
  if (headers.size === 0) failAt(all[0].header, 'exports no class, nor does any other header. Export one.');

  // Every class is checked before any is joined.
  const pending = new Map<Header, Methods>();
  for (const [header, files] of headers) {
    if (joined.has(header)) continue;
    const modules = new Map<CodeFile, unknown>();
    for (const file of files.code) modules.set(file, (yield file.path).exports);
    pending.set(header, collectMethods(header, files, modules));
  }
  // A class is joined after its ancestors, whose `_init` it must know of.
  const depthOf = ({ type }: Header) =>
    [...headers.keys()].filter((other) => type.prototype instanceof other.type).length;
  for (const [header, methods] of [...pending].sort(([left], [right]) => depthOf(left) - depthOf(right))) {
    if (!joined.has(header)) joined.set(header, join(header, methods));
  }
  return Object.fromEntries([...headers.keys()].map((header) => [header.name, joined.get(header)!]));
}
