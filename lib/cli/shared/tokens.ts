// Source text as tokens, and how to step through them.
import jsTokens from 'js-tokens';

export interface Token {
  text: string;
  /** What a string says, or what a name is called. */
  word: string;
  isString: boolean;
  offset: number;
  line: number;
  /** From 0, as the engine counts. */
  column: number;
  /** How many brackets are open around it. A bracket itself is outside its pair. */
  depth: number;
}

/** The engine's, so that lines agree with those of a stack trace. */
const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

export function tokensIn(source: string): Token[] {
  const tokens: Token[] = [];
  let [offset, line, lineStart, depth] = [0, 1, 0, 0];
  for (const { type, value: text } of jsTokens(source)) {
    const isString = type === 'StringLiteral' || type === 'NoSubstitutionTemplate';
    if (/^[)\]}]$/.test(text) || /^Template(Middle|Tail)/.test(type)) depth -= 1;
    if (!/Comment|Space|Line/.test(type)) {
      tokens.push({
        text,
        word: isString ? text.slice(1, -1) : text,
        isString,
        offset,
        line,
        column: offset - lineStart,
        depth,
      });
    }
    if (/^[([{]$/.test(text) || /^Template(Head|Middle)/.test(type)) depth += 1;
    for (const lineBreak of text.matchAll(LINE_BREAK)) {
      line += 1;
      lineStart = offset + lineBreak.index + lineBreak[0].length;
    }
    offset += text.length;
  }
  return tokens;
}

export function reads(tokens: Token[], start: number, ...texts: string[]): boolean {
  return texts.every((text, index) => tokens[start + index]?.text === text);
}

export function closerOf(tokens: Token[], opener: number): number {
  let index = opener + 1;
  while (index < tokens.length && tokens[index].depth > tokens[opener].depth) index += 1;
  return index;
}
