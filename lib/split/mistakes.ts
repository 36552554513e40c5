// What to say when a header and its code files disagree.
import { basename } from 'node:path';
import { isFunction } from '../core';
import { namedExports } from './exports';
import { folded, type ClassFiles, type CodeFile } from './folder';
import { INIT, type Header } from './header';

/** A file gives a public method for which the header has no stub. */
export function notAwaited(header: Header, files: ClassFiles, file: CodeFile, name: string): string {
  const problem = `${header.name} awaits no method ${name}`;
  const member = [...header.before.values()].map((members) => members.get(name)).find(Boolean);
  if (name === 'constructor' || (name === 'init' && !member)) {
    return `${problem}. The constructor's body is called ${INIT}. Any other method is declared in ${files.header}.`;
  }
  if (isFunction(member?.value)) {
    return `${problem}, since it has code for it already. Keep one, or make it throw "Not implemented" in ${files.header}.`;
  }
  if (member) {
    const kind = 'value' in member ? 'a value' : 'an accessor';
    return `${problem}, since that is ${kind} in ${files.header}. Only a method can have a code file.`;
  }
  const awaited = [...header.awaited.keys()].join(', ');
  const rename = awaited && `Rename ${file.method === undefined ? 'it' : 'the file'} if you meant one of: ${awaited}. `;
  return `${problem}. ${rename}Declare a new method in ${files.header}, or start its name with "_".`;
}

/** A file is named after a method that it neither exports nor patches. */
export function noMethodIn({ type, awaited, isFactory }: Header, module: unknown, name: string): string {
  const others = [...namedExports(module).keys()].filter((each) => each !== name).join(', ');
  const holder = (awaited.get(name) ?? type.prototype) === type.prototype ? 'prototype' : 'class';
  const patch = isFactory ? '' : `, or set ${name} on the header's ${holder}`;
  return `gives no method ${name}${others && `, but exports ${others}`}. Export a function, as the default or as ${name}${patch}.`;
}

export function missingCode({ name }: Header, { stem, strays, pathFor }: ClassFiles, missing: string[]): string {
  const cures = missing.map((method) => {
    const stray = strays.find((path) => folded(basename(path)).startsWith(folded(`${stem}.${method}.`)));
    return `${pathFor(method)}${stray ? ` (${stray} is passed over)` : ''}`;
  });
  return `${name} has no code for ${missing.join(', ')}. Add ${cures.join(', ')}.`;
}
