// What only a function's source text can tell.
import type { Method } from './values';

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|.)*?\1|`(?:\\.|[^])*?`|(?<=[=(,:!&|?]\s*)\/(?:\\.|.)+?\//g;

export function sourceOf(fn: unknown): string {
  return Function.prototype.toString.call(fn);
}

/** The source less comments, strings and regular expressions. A template keeps its substitutions. */
export function codeOf(fn: unknown): string {
  return sourceOf(fn).replace(COMMENT_OR_LITERAL, (text) => (text[0] === '`' && text.match(/\${[^]*}/)?.[0]) || ' ');
}

export function usesSuper(member: unknown): boolean {
  // Only shorthand methods and accessors can, and they have no prototype.
  return (
    typeof member === 'function' &&
    !('prototype' in member) &&
    sourceOf(member).includes('super') &&
    /(?<![\w$.])super\s*[.[]/.test(codeOf(member))
  );
}

/** `#private` members, as written or as TypeScript, Babel and esbuild compile them. */
export function usesPrivate(type: Method): boolean {
  const pattern = /#[\w$]|classPrivateField|__privateAdd/;
  // Most classes have no match at all, and are spared the stripping of their source.
  return pattern.test(sourceOf(type)) && pattern.test(codeOf(type));
}

export function isBuiltIn(fn: Method): boolean {
  return /^[^{]*{\s*\[native code]/.test(sourceOf(fn));
}

export function isArrow(fn: Method): boolean {
  return /^(\(|[^(]+=>)/.test(sourceOf(fn));
}

/** `AsyncFunction`, `GeneratorFunction` or `AsyncGeneratorFunction`, and nothing for a plain function. */
export function flavourOf(fn: Method): string | undefined {
  return (fn as Method & { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}
