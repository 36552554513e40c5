// From a position that the engine gives to the syntax that stands there, and to a line of the user's file.
import { findNodeAround } from 'acorn-walk';
import { existsSync } from 'node:fs';
import { findSourceMap, type SourceMapping } from 'node:module';
import { isWrittenAsClass, type Method } from '../../../core';
import { cached } from '../../shared/maps';
import { pathOf, type Place } from '../../shared/paths';
import { JAVASCRIPT, LINE_BREAK, readSource } from '../../shared/source-file';
import { positionOf, textRunAs, type Position } from './engine';
import { keyOf } from './shapes';
import { nodesAround, nodesIn, treeOf, type AnyNode, type Fn } from './syntax';
import { valuesOf } from './values';

const scriptAt = cached((path: string) => {
  // Asking the engine is slow, and plain JavaScript runs as it is. Code that was compiled from a string may name any file.
  const isPlain = JAVASCRIPT.test(path) && !findSourceMap(path) && existsSync(path);
  const text = isPlain ? readSource(path).replace(/^\ufeff/, '') : (textRunAs(path) ?? '');
  const lineEnds = [...text.matchAll(LINE_BREAK)].map(({ index, 0: lineBreak }) => index + lineBreak.length);
  return { tree: treeOf(text), lineStarts: [0, ...lineEnds] };
});

/** The innermost node of a type at a position. */
export function nodeAt({ path, line, column }: Position, type: RegExp): AnyNode | undefined {
  const { tree, lineStarts } = scriptAt(path);
  const offset = lineStarts[line - 1] + column;
  const found = tree && findNodeAround(tree, offset, (_, node) => type.test(node.type) && node.end > offset);
  return found?.node as AnyNode | undefined;
}

/** A function in the tree of its file, which shows what the names around it mean. This asks the engine, so it is slow. */
export function functionInFile(fn: Method): Fn | undefined {
  const position = positionOf(fn);
  return position && (nodeAt(position, /Function/) as Fn | undefined);
}

/** A loader such as tsx moves the lines of a file as it compiles it, and leaves a map back. */
export function placeAt({ path, line, column }: Position): Place {
  const { originalSource = '', originalLine = 0 }: Partial<SourceMapping> =
    findSourceMap(path)?.findEntry(line - 1, column) ?? {};
  return { path, line: pathOf(originalSource) === path ? originalLine + 1 : line };
}

/** Where a key stands in the arguments of a call, or in the variables that it is given. The outermost one counts. */
export function placeOfKey(call: Position, key: string): Place | undefined {
  const node = nodeAt(call, /^CallExpression$/);
  const [outermost] = (node?.type === 'CallExpression' ? node.arguments : [])
    .flatMap(valuesOf)
    .flatMap(nodesIn)
    .filter((each) => each.type === 'Property' && keyOf(each) === key)
    .sort((left, right) => nodesAround(left).length - nodesAround(right).length);
  return outermost && placeAt({ ...call, ...outermost.loc!.start });
}

/** Where a function or a native class is written. The engine places a class at its constructor. */
export function placeOfFunction(fn: Method): Place | undefined {
  const position = positionOf(fn);
  const written = position && isWrittenAsClass(fn) ? nodeAt(position, /^Class(Decl|Expr)/) : undefined;
  return position && placeAt({ ...position, ...written?.loc!.start });
}
