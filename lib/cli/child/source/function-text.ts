// What the text of a function tells: its parameters, its own statements, and what it returns.
import { isFunction, sourceOf, type Method } from '../../../core';
import { closerOf, reads, tokensIn, type Token } from '../../shared/tokens';

export interface FunctionText {
  isArrow: boolean;
  /** The tokens of each parameter. */
  parameters: Token[][];
  /** What follows the parameters, with the functions that are written in it. */
  body: Token[];
}

const CONDITION = /^(if|for|while|switch|with|catch|await)$/;
/** What stands before a value, so that a brace after it opens an object and not a block. */
const BEFORE_A_VALUE = /^(return|yield|await|default|[(,[?]|\.{3}|[|&?]{2}|[|&?]*=)$|\$\{$/;

/** A bound, proxied or built-in function has no text to read, and neither has a value that is no function. */
export function textOf(fn: unknown): FunctionText | undefined {
  if (!isFunction(fn) || /\[native code]\s*}\s*$/.test(sourceOf(fn))) return undefined;
  const tokens = tokensIn(sourceOf(fn));
  const start = tokens.findIndex(({ text, depth }) => depth === 0 && /^(\(|\{|=>)$/.test(text));
  if (!reads(tokens, start, '(')) {
    const isArrow = reads(tokens, start, '=>');
    return { isArrow, parameters: isArrow ? [[tokens[start - 1]]] : [], body: tokens.slice(start) };
  }
  const end = closerOf(tokens, start);
  const parameters: Token[][] = [[]];
  for (const token of tokens.slice(start + 1, end)) {
    if (token.text === ',' && token.depth === 1) parameters.push([]);
    else parameters.at(-1)!.push(token);
  }
  const body = tokens.slice(end + 1);
  return { isArrow: reads(body, 0, '=>'), parameters: parameters.filter((each) => each.length > 0), body };
}

/** Where a variable or a keyword stands. A property or a key of that name does not count. */
export function usesOf(name: string, tokens: Token[]): number[] {
  return tokens.flatMap(({ text }, index) => {
    if (text !== name) return [];
    const before = tokens[index - 1]?.text ?? '';
    return /^\??\.$/.test(before) || (/^[{,]$/.test(before) && reads(tokens, index + 1, ':')) ? [] : index;
  });
}

/** The code less the bodies of the functions and classes in it. Arrows stay by default, since they share `this`. */
export function withoutInnerBodies(tokens: Token[], { keepsArrows = true } = {}): Token[] {
  const kept: Token[] = [];
  const parameterEnds = new Set<number>();
  /** By depth. In an object, `catch (…) {` is a method. */
  const holdsValues: boolean[] = [];
  let classDepth: number | undefined;
  for (let index = 0; index < tokens.length; index += 1) {
    const { text, depth } = tokens[index];
    const before = tokens[index - 1]?.text ?? '';
    kept.push(tokens[index]);
    if (/^[([{]$/.test(text)) {
      holdsValues[depth + 1] = text !== '{' || BEFORE_A_VALUE.test(before) || (before === ':' && holdsValues[depth]);
    }
    // The arguments of a call count as parameters, since no brace can follow them.
    if (text === '(' && (holdsValues[depth] || !CONDITION.test(before))) parameterEnds.add(closerOf(tokens, index));
    if (text === 'class' && before !== '.' && /^[\w${]/.test(tokens[index + 1]?.text ?? '')) classDepth = depth;
    const isArrowBody = before === '=>' && index > 1 && !keepsArrows;
    if (text === '{' && (classDepth === depth || parameterEnds.has(index - 1) || isArrowBody)) {
      if (classDepth === depth) classDepth = undefined;
      index = closerOf(tokens, index) - 1;
    }
  }
  return kept;
}

/** The expression of each `return` of a function's own that has a value. */
export function returnedBy({ body }: FunctionText): Token[][] {
  const own = withoutInnerBodies(body, { keepsArrows: false });
  if (reads(own, 0, '=>') && !reads(own, 1, '{')) return [own.slice(1)];
  return usesOf('return', own)
    .map((index) => expressionAt(own, index + 1))
    .filter((expression) => expression.length > 0);
}

/** The same as code, with one space between tokens, and `""` for any string. */
export function resultsOf(fn: Method): string[] {
  const text = textOf(fn);
  return (text ? returnedBy(text) : []).map(codeIn);
}

export function codeIn(tokens: Token[]): string {
  return tokens.map(({ text, isString }) => (isString ? '""' : text)).join(' ');
}

export function expressionAt(tokens: Token[], start: number): Token[] {
  const { depth } = tokens[start - 1];
  const endsAt = (index: number) => {
    const [before, token] = [tokens[index - 1], tokens[index]];
    // With no semicolon, a statement ends where a name on a new line follows a whole value.
    const isNextStatement = token.line > before.line && /[\w$)\]}'"`]$/.test(before.text) && /^[\w$]/.test(token.text);
    return token.depth < depth || (token.depth === depth && (token.text === ';' || isNextStatement));
  };
  let end = start;
  while (end < tokens.length && !endsAt(end)) end += 1;
  return tokens.slice(start, end);
}
