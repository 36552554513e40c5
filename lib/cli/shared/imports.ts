// What a file imports, and under which names.
import { reads, type Token } from './tokens';

export interface Import {
  specifier: Token;
  /** The variables that it fills. */
  names: string[];
  /** Written as an `import` statement. */
  isStatic: boolean;
}

const NAME = /^[\p{L}_$]/u;
const DECLARES = /^(var|let|const|import|export)$/;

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

/** The names to the left of `from`, of `= require` or of `: require`. */
export function namesBefore(tokens: Token[], end: number, isStatic: boolean): string[] {
  const { depth } = tokens[end];
  // In an object: `{ Kind: require('…') }`.
  if (reads(tokens, end - 1, ':') && /^[{,]$/.test(tokens[end - 3]?.text)) return [tokens[end - 2].word];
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
