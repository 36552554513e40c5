import { codeOf, type Method } from '../../core';

const CONTROLS = /^(if|for|while|switch|with|catch|await)$/;

/** The code of what a function returns, for each `return` of its own that has a value. */
export function resultsOf(fn: Method): string[] {
  const results: string[] = [];
  const tokens = codeOf(fn).split(' ');
  /** For each open bracket, whether it is a function's body, or its list of parameters. */
  const open: boolean[] = [];
  let bodies = 0;
  let followsParameters = false;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1] ?? '';
    const isBody = token === '{' && (followsParameters || before === '=>');
    followsParameters = token === ')' && open.at(-1)!;
    if (token === '(' || token === '{') open.push(token === '(' ? index < 2 || !CONTROLS.test(before) : isBody);
    else if ((token === ')' || token === '}') && open.pop() && token === '}') bodies -= 1;
    if (isBody) bodies += 1;

    const isReturn = token === 'return' && before !== '.' && bodies === 1;
    const isBareArrow = token === '=>' && open.length === 0 && tokens[index + 1] !== '{';
    const result = (isReturn || isBareArrow) && /^[^;}]*/.exec(tokens.slice(index + 1).join(' '))![0].trim();
    if (result) results.push(result);
  });
  return results;
}
