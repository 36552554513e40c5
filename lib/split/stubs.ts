// Which methods of a header only stand in for code.
import { codeOf, isClass, isFunction, sourceOf } from '../core';

/** In a message, an error's class or a code: "Not yet implemented", `NotImplementedError`, `ERR_NOT_IMPLEMENTED`. */
const NOT_IMPLEMENTED = /(?:not|n['’]t)[\s_-]*(?:(?:yet|been)[\s_-]*){0,2}implemented|unimplemented/i;

/** A header that says it in other words must still load with no code file, so only these demand one. */
const DEMANDS_CODE = /not\s*implemented/i;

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
  const source = sourceOf(member);
  if (THROW.test(body)) return DEMANDS_CODE.test(source) ? 'required' : 'optional';
  const throwsByHelper = NOT_IMPLEMENTED.test(source) && CALL.test(body) && !KEYWORD.test(body);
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
