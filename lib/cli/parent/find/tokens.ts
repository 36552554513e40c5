// Source text as tokens. A parser would not do here, since a folder may hold TypeScript, JSX or CoffeeScript.
import jsTokens from 'js-tokens';
import { LINE_BREAK } from '../../shared/source-file';

export interface Token {
  /** Any string has double quotes here. */
  text: string;
  line: number;
  /** How many brackets are open around it. A bracket itself is outside its pair. */
  depth: number;
}

export function tokensIn(source: string): Token[] {
  const tokens: Token[] = [];
  let [line, depth] = [1, 0];
  for (const { type, value } of jsTokens(source)) {
    const text = /^(StringLiteral|NoSubstitution)/.test(type) ? `"${value.slice(1, -1)}"` : value;
    if (/^[)\]}]$/.test(text) || /^Template(Middle|Tail)/.test(type)) depth -= 1;
    if (!/Comment|Space|Line/.test(type)) tokens.push({ text, line, depth });
    if (/^[([{]$/.test(text) || /^Template(Head|Middle)/.test(type)) depth += 1;
    line += value.match(LINE_BREAK)?.length ?? 0;
  }
  return tokens;
}

export function closerOf(tokens: Token[], opener: number): number {
  let index = opener + 1;
  while (index < tokens.length && tokens[index].depth > tokens[opener].depth) index += 1;
  return index;
}

/** Where each of the comma-separated entries in a pair of brackets starts. */
export function entriesAt(tokens: Token[], opener: number): number[] {
  const starts = [opener + 1];
  for (let index = opener + 1; tokens[index]?.depth > tokens[opener].depth; index += 1) {
    if (tokens[index].text === ',' && tokens[index].depth === tokens[opener].depth + 1) starts.push(index + 1);
  }
  return starts;
}
