// The lines that the engine does not give: that of a spec's key, and that on which a class starts.
import { closerOf, reads, type Token } from '../../shared/tokens';

/** The line of a key in the first brackets at or after an offset: a call's arguments. The outermost one counts. */
export function keyLine(tokens: Token[], offset: number, key: string): number | undefined {
  let opener = indexAt(tokens, offset);
  while (opener < tokens.length && tokens[opener].text !== '(') opener += 1;
  opener = declarationOf(tokens, opener) ?? opener;
  let found: Token | undefined;
  for (let index = opener + 1, end = closerOf(tokens, opener); index < end; index += 1) {
    const token = tokens[index];
    const isKey =
      token.word === key &&
      token.depth <= tokens[opener].depth + 3 &&
      /^([{,*]|get|set|async)$/.test(tokens[index - 1].text) &&
      /^[:(,}]$/.test(tokens[index + 1]?.text);
    if (isKey && (!found || token.depth < found.depth)) found = token;
  }
  return found?.line;
}

/** Where the one argument of a call is a variable, the start of the object that was last given to it. */
function declarationOf(tokens: Token[], opener: number): number | undefined {
  if (!reads(tokens, opener + 2, ')')) return undefined;
  const { text } = tokens[opener + 1];
  const start = tokens.findLastIndex((_, index) => index < opener && reads(tokens, index, text, '=', '{'));
  return start < 0 ? undefined : start + 2;
}

/** The line of the class whose constructor is on a line, or else that line. */
export function classLine(tokens: Token[], line: number): number {
  const construct = tokens.find((token) => token.line === line && token.word === 'constructor');
  if (!construct) return line;
  const opens = ({ text, depth, offset }: Token) =>
    text === 'class' && depth === construct.depth - 1 && offset < construct.offset;
  return tokens.findLast(opens)?.line ?? line;
}

function indexAt(tokens: Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
