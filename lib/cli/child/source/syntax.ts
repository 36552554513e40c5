// Source text as a tree, in which each node knows its parent.
import { parse, type AnyNode, type Function as FunctionNode, type Literal, type Options } from 'acorn';
import { full, fullAncestor } from 'acorn-walk';
import { isFunction, sourceOf } from '../../../core';
import { cached } from '../../shared/maps';

declare module 'acorn' {
  interface Node {
    /** Only a `Program` has none. */
    parent: AnyNode;
  }
}

export type { AnyNode };
export type Fn = AnyNode & FunctionNode;

/** The engine has taken the text already. A function's is cut from its place, and a file may be either kind of module. */
const LENIENT: Options = {
  ecmaVersion: 'latest',
  locations: true,
  ranges: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

export function treeOf(text: string): AnyNode | undefined {
  try {
    const program = parse(text, LENIENT);
    fullAncestor(program, (node, _, path) => (node.parent = path.at(-2)!));
    return program;
  } catch {
    // Syntax that is newer than the parser gets no hint.
    return undefined;
  }
}

/** A method's text is no expression, so it goes inside an object. */
const syntaxIn = cached((text: string) =>
  nodesIn(treeOf(`(${text})`) ?? treeOf(`({${text}})`)).findLast(isFunctionOrClass),
);

/** The tree of a function or a class. A bound or built-in one has none, and neither has any other value. */
export function syntaxOf(value: unknown): AnyNode | undefined {
  return isFunction(value) ? syntaxIn(sourceOf(value)) : undefined;
}

export function functionOf(value: unknown): Fn | undefined {
  const node = syntaxOf(value);
  return node && 'params' in node ? node : undefined;
}

function isFunctionOrClass(node: AnyNode): boolean {
  return 'params' in node || 'superClass' in node;
}

/** A node and all that is inside it, the innermost first. */
export function nodesIn(root: AnyNode | undefined): AnyNode[] {
  const nodes: AnyNode[] = [];
  if (root) full(root, (node) => nodes.push(node));
  return nodes;
}

/** The nodes around one, the nearest first. */
export function nodesAround({ parent }: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  for (let node = parent; node; node = node.parent) nodes.push(node);
  return nodes;
}

/** The function or the class's field that gives a node its `this`, `super` and `arguments`. An arrow gives none. */
export function ownerOf(node: AnyNode): AnyNode | undefined {
  return nodesAround(node).find(({ type }) => /^(Function|PropertyDefinition|StaticBlock)/.test(type));
}

/** The nodes of a function, less those of the functions and fields in it that have a `this` of their own. */
export function ownNodesIn(fn: AnyNode | undefined): AnyNode[] {
  return nodesIn(fn).filter((node) => (ownerOf(node) ?? fn) === fn);
}

/** What a function returns: the value of each `return` of its own, or an arrow's one expression. */
export function resultsOf(fn: Fn | undefined): AnyNode[] {
  if (fn?.expression) return [fn.body];
  return nodesIn(fn).flatMap((node) =>
    node.type === 'ReturnStatement' && nodesAround(node).find(isFunctionOrClass) === fn ? (node.argument ?? []) : [],
  );
}

export function returnsOtherThanThis(construct: unknown): boolean {
  return resultsOf(functionOf(construct)).some(({ type }) => type !== 'ThisExpression');
}

/** The strings that name the modules in a file's `import` and `export` statements. */
export function importedIn(tree: AnyNode | undefined): Literal[] {
  return tree?.type === 'Program' ? tree.body.flatMap((node) => ('source' in node && node.source) || []) : [];
}
