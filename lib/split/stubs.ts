// Which methods of a header only stand in for code.
import { codeOf, isClass, isFunction, sourceOf } from '../core';

/** In a message, an error's class or a code: "Not yet implemented", `NotImplementedError`, `ERR_NOT_IMPLEMENTED`. */
const NOT_IMPLEMENTED = /(?:not|n['’]t)[\s_-]*(?:(?:yet|been)[\s_-]*){0,2}implemented|unimplemented/i;

const DIRECTIVES = /^(?:\s|""|;)*/;
const THROW = /^throw\b/;
const CALL = /^(?:return\s)?\s*[\w$]+(?:\s*\.\s*[\w$]+)*\s*\(/;
const KEYWORD = /^(?:if|for|while|switch)\b/;

/**
 * A `required` stub must have a code file. An `optional` one takes a file if there is one, but may be meant as it is:
 * an empty hook, or a method that throws until a subclass overrides it.
 */
export function stubKindOf(member: unknown): 'required' | 'optional' | undefined {
  if (!isFunction(member) || isClass(member)) return undefined;
  const body = bodyOf(codeOf(member));
  const saysSo = NOT_IMPLEMENTED.test(sourceOf(member));
  if (THROW.test(body)) return saysSo ? 'required' : 'optional';
  const throwsByHelper = saysSo && CALL.test(body) && !KEYWORD.test(body);
  return throwsByHelper || body.startsWith('}') ? 'optional' : undefined;
}

/** A function's code from its first statement on. */
function bodyOf(code: string): string {
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(/[()[\]{]|=>\s*{?/g)) {
    if (mark === '(' || mark === '[') depth += 1;
    else if (mark === ')' || mark === ']') depth -= 1;
    else if (depth === 0) return code.slice(index + mark.length).replace(DIRECTIVES, '');
  }
  return code;
}
