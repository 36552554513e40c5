// Nothing at run time tells `save(doc, options)` from `save(doc, reply)`, so this reads the method's source.
import { codeOf } from './source';
import type { Method } from './values';

const SIGNATURE = /^[^(]*\(([^]*?)\)\s*({|=>)/;
const BRACKETED_OR_TRAILING_COMMA = /\(.*?\)|{[^]*?}|\[.*?]|,\s*$/g;
const CALLBACK_NAME = /callback|^_?(cb|done)$/i;

/** Where a method takes its callback: an index, `Infinity` for after any number of arguments, or -1 for nowhere. */
export function callbackPosition(method: Method): number {
  const code = codeOf(method);
  const [signature, list = ''] = SIGNATURE.exec(code) ?? [''];
  const parameters = list.replace(BRACKETED_OR_TRAILING_COMMA, '').split(',');
  const last = /\barguments\b/.test(code) ? '...arguments' : parameters.at(-1)!;
  const [, dots, name] = /^\s*(\.*)([\w$]*)/.exec(last)!;
  const isCallback = name && (CALLBACK_NAME.test(name) || isUsedAsCallback(name, !!dots, code.slice(signature.length)));
  if (!isCallback) return -1;
  return dots ? Infinity : parameters.length - 1;
}

function isUsedAsCallback(name: string, isRest: boolean, body: string): boolean {
  const word = `(?<![\\w$.])${isRest ? '\\.*' : ''}${name.replaceAll('$', '\\$')}`;
  const called = `${word}\\s*(\\(|\\?\\.\\(|\\.(call|apply|bind)\\b)`;
  const handedOnAndResultIgnored = `(?<!(await|return|=(?!>))[^;{}\\n]*)[(,]\\s*${word}\\s*[,)]`;
  const lastItemTaken = `${word}(\\.(pop|at)\\b|\\[.*length)`;
  return [called, handedOnAndResultIgnored, ...(isRest ? [lastItemTaken] : [])].some((use) => RegExp(use).test(body));
}
