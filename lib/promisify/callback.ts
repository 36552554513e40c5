// The one guess: nothing at run time tells `save(doc, options)` from `save(doc, finish)`, so this goes by the tokens.
import { CLOSES, CONTROLS, hasSource, OPENS, tokensOf } from '../reflect/source';
import type { Method } from '../reflect/values';

const CALLBACK_NAME = /callback|^_?(cb|done|next|reply)$/i;
const OPERATOR = /^(await|yield|return|throw|new|void|typeof|async|function|in|instanceof)$/;
const NAME = /^[a-z_$\x80-\uffff]/i;

/** Where a method takes its callback: an index, `Infinity` for after any number of arguments, or -1 for nowhere. */
export function callbackPosition(method: Method): number {
  if (!hasSource(method)) return method.length - 1;
  const { parameters, body } = signatureOf(tokensOf(method));
  if (body.includes('arguments') && isUsedAsCallback('arguments', true, body)) return Infinity;
  const [first = '', second] = parameters.at(-1) ?? [];
  const isRest = first === '...';
  const name = isRest ? second : first;
  const isCallback = CALLBACK_NAME.test(name) || (NAME.test(name) && isUsedAsCallback(name, isRest, body));
  if (!isCallback) return -1;
  return isRest ? Infinity : parameters.length - 1;
}

function signatureOf(tokens: string[]): { parameters: string[][]; body: string[] } {
  const parameters: string[][] = [[]];
  let depth = 0;
  let isInList = false;
  const end = tokens.findIndex((token, index) => {
    if (CLOSES.test(token)) depth -= 1;
    const isBare = depth === 0 && !isInList && tokens[index + 1] === '=>';
    if (depth === 1 && isInList && token === ',') parameters.push([]);
    else if (isBare || (isInList && depth > 0)) parameters.at(-1)!.push(token);
    const isLast = isBare || (isInList && depth === 0);
    isInList ||= depth === 0 && token === '(';
    if (OPENS.test(token)) depth += 1;
    return isLast;
  });
  const body = tokens.slice(end + 1);
  // An arrow with no braces returns what it has.
  if (body[0] === '=>' && body[1] !== '{') body[0] = 'return';
  return { parameters: parameters.filter((each) => each.length > 0), body };
}

function isUsedAsCallback(name: string, isRest: boolean, body: string[]): boolean {
  const use = isRest ? /^\. (pop|at) |^\[.* length / : /^(\?\. )?\(|^\??\. (call|apply|bind) /;
  const isUsed = (token: string, index: number): boolean =>
    token === name && !/^\??\.$/.test(body[index - 1]) && use.test(body.slice(index + 1, index + 7).join(' '));
  return body.some(isUsed) || isHandedOnForNoResult(name, body);
}

/** What becomes of the value of the expression being read, inside one pair of brackets. */
interface Scope {
  kind: 'block' | 'group' | 'arguments' | 'other';
  result: 'ignored' | 'returned' | 'used';
  /** A minifier joins statements with commas, so in `return a(done), b` only the last part turns out to be returned. */
  isHandedOnInReturn?: boolean;
}

/** Whether the name is an argument of a call whose result nothing uses. */
function isHandedOnForNoResult(name: string, body: string[]): boolean {
  const outer: Scope[] = [];
  let scope: Scope = { kind: 'block', result: 'ignored' };
  return body.some((token, index) => {
    const before = body[index - 1] ?? '';
    if (token === ',' && scope.isHandedOnInReturn && (scope.kind === 'block' || scope.kind === 'group')) return true;
    if (scope.kind === 'block' && (token === ',' ? scope.result === 'used' : startsStatement(before, token))) {
      scope = { kind: 'block', result: 'ignored' };
    }
    if (OPENS.test(token)) {
      outer.push(scope);
      scope = scopeOpenedBy(token, before, scope);
    } else if (CLOSES.test(token)) {
      const { kind, isHandedOnInReturn } = scope;
      scope = outer.pop() ?? scope;
      if (kind !== 'block') scope.isHandedOnInReturn ||= isHandedOnInReturn;
    } else if (token === 'return') scope.result = 'returned';
    else if (token === 'void') scope.result = 'ignored';
    else if (/^(await|yield|throw|[-+?|&]*=)$/.test(token) && scope.result === 'ignored') scope.result = 'used';

    const isArgument = scope.kind === 'arguments' && /^[(,]$|^\.{3}$/.test(before) && /^[,)]$/.test(body[index + 1]);
    if (token !== name || !isArgument) return false;
    scope.isHandedOnInReturn ||= scope.result === 'returned';
    return scope.result === 'ignored';
  });
}

function scopeOpenedBy(bracket: string, before: string, { result }: Scope): Scope {
  if (bracket === '{' && /^(|[);{}]|=>|else|try|catch|finally|do)$/.test(before)) {
    return { kind: 'block', result: 'ignored' };
  }
  if (CONTROLS.test(before)) return { kind: 'other', result: 'used' };
  if (bracket !== '(') return { kind: 'other', result };
  return { kind: endsValue(before) || before === '?.' ? 'arguments' : 'group', result };
}

function endsValue(token: string): boolean {
  return (NAME.test(token) || /^[\d#")\]}]/.test(token)) && !OPERATOR.test(token);
}

/** With no semicolon, a statement starts where a name follows a whole value. */
function startsStatement(before: string, token: string): boolean {
  return before === ';' || (endsValue(before) && NAME.test(token) && !/^in(stanceof)?$/.test(token));
}
