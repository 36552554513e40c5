import { CONTROLS, tokensOf, type Method } from '../../core';

/** The arguments of a call count as parameters, since no brace can follow them. */
type Bracket = 'parameters' | 'body' | 'other';

/** The code of what a function returns, for each `return` of its own that has a value. */
export function resultsOf(fn: Method): string[] {
  const tokens = tokensOf(fn);
  const results: string[] = [];
  const open: Bracket[] = [];
  let closed: Bracket | undefined;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1] ?? '';
    if (token === '(') open.push(index > 1 && startsCondition(before) ? 'other' : 'parameters');
    else if (token === '{') open.push(closed === 'parameters' || before === '=>' ? 'body' : 'other');
    closed = token === ')' || token === '}' ? open.pop() : undefined;

    const isReturn = token === 'return' && before !== '.' && open.lastIndexOf('body') === 0;
    const isBareArrow = token === '=>' && open.length === 0 && tokens[index + 1] !== '{';
    if (isReturn || isBareArrow) results.push(expressionAt(tokens, index + 1));
  });
  return results.filter(Boolean);
}

function startsCondition(keyword: string): boolean {
  return CONTROLS.test(keyword) || keyword === 'catch' || keyword === 'await';
}

function expressionAt(tokens: string[], start: number): string {
  let end = start;
  while (end < tokens.length && tokens[end] !== ';' && tokens[end] !== '}') end += 1;
  return tokens.slice(start, end).join(' ');
}
