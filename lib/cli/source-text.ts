// What the text of a file tells: what it imports, and the lines of a spec's keys.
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

export interface Import {
  specifier: Token;
  /** The variables that it fills. */
  names: string[];
  /** Written as an `import` statement. */
  isStatic: boolean;
}

const NAME = /^[\p{L}_$]/u;
/** The engine's, so that lines agree with those of a stack trace. */
const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;
const DECLARES = /^(var|let|const|import|export)$/;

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

export function importsIn(tokens: Token[]): Import[] {
  return tokens.flatMap((specifier, index) => {
    // CoffeeScript's `require` needs no brackets.
    const isStatic = /^(from|import|require)$/.test(tokens[index - 1]?.text ?? '');
    // A bundler renames `require`, and so do those who make one with `createRequire`.
    const isCall = tokens[index - 1]?.text === '(' && /require|^import$/i.test(tokens[index - 2]?.text ?? '');
    if (!specifier.isString || !(isStatic || isCall)) return [];
    // A compiler wraps the call in a helper: `_interopRequireDefault(require('…'))`.
    const isWrapped =
      isCall && reads(tokens, index - 3, '(') && /^_.*(interop|import|toESM)/i.test(tokens[index - 4]?.text);
    const start = index - (isStatic ? 1 : isWrapped ? 4 : 2);
    // What `require('…').create(spec)` gives is no longer the module.
    const isUsedUp =
      isCall && (reads(tokens, index + 2, '(') || (reads(tokens, index + 2, '.') && reads(tokens, index + 4, '(')));
    return { specifier, isStatic, names: isUsedUp ? [] : namesBefore(tokens, start, isStatic) };
  });
}

/** The names to the left of `from` or of `= require`. */
export function namesBefore(tokens: Token[], end: number, isStatic: boolean): string[] {
  const { depth } = tokens[end];
  const fillsNames = isStatic ? tokens[end].text === 'from' : tokens[end - 1]?.text === '=';
  if (!fillsNames) return [];
  const names: string[] = [];
  for (let index = end - (isStatic ? 1 : 2); index >= 0 && !DECLARES.test(tokens[index].text); index -= 1) {
    if (NAME.test(tokens[index].text)) names.push(tokens[index].text);
    // An assignment has one name, or one pair of braces.
    if (!isStatic && tokens[index].depth === depth && tokens[index].text !== '}') break;
  }
  return names;
}

export function reads(tokens: Token[], start: number, ...texts: string[]): boolean {
  return texts.every((text, index) => tokens[start + index]?.text === text);
}

export function closerOf(tokens: Token[], opener: number): number {
  let index = opener + 1;
  while (index < tokens.length && tokens[index].depth > tokens[opener].depth) index += 1;
  return index;
}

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
