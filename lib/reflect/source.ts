// What only a function's source text can tell. Each question makes a cheap test of the text before it reads tokens.
import jsTokens from 'js-tokens';
import type { Method } from './values';

export function sourceOf(fn: unknown): string {
  return Function.prototype.toString.call(fn);
}

/** Bound, proxied, built-in and bytecode functions have none. */
export function hasSource(fn: Method): boolean {
  const source = sourceOf(fn);
  return /[{=]/.test(source) && !/\[(native |byte)code]\s*}\s*$/.test(source.slice(-30));
}

/** Of the functions with no source, only these keep their name in the text. JavaScriptCore gives all proxies one name. */
export function isBuiltIn(fn: Method): boolean {
  return /^function (?!ProxyObject\()\w+\(\) {\s*\[native code]/.test(sourceOf(fn));
}

export function startsWithClass(fn: Method): boolean {
  return sourceOf(fn).startsWith('class');
}

export function isArrow(fn: Method): boolean {
  return /^(\(|[\w$]+\s*=>)/.test(sourceOf(fn));
}

/** A literal stands as `""`, and a template as the list of its substitutions. */
const PLACEHOLDERS: Record<string, string | undefined> = {
  StringLiteral: '""',
  RegularExpressionLiteral: '""',
  NoSubstitutionTemplate: '""',
  TemplateHead: '[',
  TemplateMiddle: ',',
  TemplateTail: ']',
};

/** The source less comments and white space. */
export function tokensOf(fn: unknown): string[] {
  const tokens: string[] = [];
  for (const { type, value } of jsTokens(sourceOf(fn))) {
    if (!/Comment|Space|Line/.test(type)) tokens.push(PLACEHOLDERS[type] ?? value);
  }
  return tokens;
}

/** The tokens, with one space between them. */
export function codeOf(fn: unknown): string {
  return tokensOf(fn).join(' ');
}

export const OPENS = /^[([{]$/;
export const CLOSES = /^[)\]}]$/;
/** A keyword whose parentheses are no call and no list of parameters. */
export const CONTROLS = /^(if|for|while|switch|with)$/;

/** The same, less the bodies of the functions and classes inside it. Arrows stay, since they share `this` and `super`. */
function ownCodeOf(fn: Method): string {
  const tokens = tokensOf(fn);
  const brackets: { isBody: boolean; takesBody: boolean }[] = [];
  let bodies = 0;
  let bodyMayFollow = false;
  let classDepth = -1;
  const own = tokens.filter((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isBody = token === '{' && (bodyMayFollow || classDepth === brackets.length);
    bodyMayFollow = false;
    if (token === 'class' && before !== '.' && /^[\w${]/.test(after)) classDepth = brackets.length;
    else if (OPENS.test(token)) {
      if (isBody && classDepth === brackets.length) classDepth = -1;
      const isCondition = index > 1 && (CONTROLS.test(before) || before === 'catch' || before === 'await');
      brackets.push({ isBody, takesBody: token === '(' && !isCondition });
      if (isBody) bodies += 1;
    } else if (CLOSES.test(token)) {
      const closed = brackets.pop();
      bodyMayFollow = !!closed?.takesBody;
      if (closed?.isBody) bodies -= 1;
    }
    return bodies <= 1;
  });
  return own.join(' ');
}

function says(fn: Method, hint: RegExp, pattern: RegExp, read: (fn: Method) => string = ownCodeOf): boolean {
  return hint.test(sourceOf(fn)) && pattern.test(` ${read(fn)} `);
}

/** Only shorthand methods and accessors can, and they have no prototype. */
export function usesSuper(fn: Method): boolean {
  return !('prototype' in fn) && says(fn, /super/, /(?<! \??\.) super [.[]/) && !isArrow(fn);
}

/** The helpers that esbuild, Babel and SWC put in the place of `super`: by name, or minified and known by their arguments. */
const LOWERED_SUPER =
  / _+(super_?(prop_?)?(get|set|wrapper)\d* \(|[gs]et\d* \( _get_?proto)|[^.] [\w$]{1,3} \( [\w$]+( \( [\w$]+ \))? , (this , ""|"" , this) /i;

/** The same, or it may after a compiler, or there is no text to tell. */
export function mayUseSuper(fn: Method): boolean {
  // Every method of a subclass is asked, and few have any of these in their text.
  if (!/super|_get_?[pP]roto|,this[,)]|code]|^[^{=]*$/.test(sourceOf(fn))) return false;
  if (!hasSource(fn)) return !isBuiltIn(fn) && !('prototype' in fn);
  return usesSuper(fn) || says(fn, /_super|_get_?[pP]roto|,this[,)]/, LOWERED_SUPER, codeOf);
}

/** `#private` members, as written or as TypeScript, Babel and esbuild compile them. */
export function usesPrivate(type: Method): boolean {
  return says(type, /#/, / #/) || says(type, /private/i, / _+(class_?private_?(field|method)|privateAdd)/i, codeOf);
}

/** For more than its name or its prototype. */
export function readsNewTarget(fn: Method): boolean {
  return says(fn, /new\s*\.\s*target/, / new \. target (?!\. (name|prototype) )/, codeOf);
}

/** Babel's and SWC's check: by name, or minified and known by its arguments, `this` and the function itself. */
const CALL_CHECK = /class_?call_?check|^ function ([\w$]+) .*?(?<! \.) (?:[\w$]{1,3}|}|} \)) \( this , \1 \)/i;

/** A class that Babel or SWC has compiled refuses to run on another class's instance. */
export function checksItsCall(fn: Method): boolean {
  return says(fn, /class_?call_?check|\(this,[\w$]+\)/i, CALL_CHECK);
}

/** `Parent.call(this)`, or `apply`. */
export function callsByHand(fn: Method): boolean {
  return says(fn, /call|apply/, / \. (call|apply) \( this /);
}

/** Whether a class gives its first argument to `super()` as it is, which one with no constructor does too. */
export function passesArgumentOn(type: Method): boolean {
  const passesIt = / constructor \( (\.{3} )?(\S+) .* super \( (\.{3} )?(\2|arguments) [,)]/;
  return !says(type, /super/, / super \( /, codeOf) || passesIt.test(codeOf(type));
}

/** `length` leaves out a parameter that has a default. */
export function hasParameters(fn: Method): boolean {
  return !/^[^(=]*\(\)/.test(sourceOf(fn));
}

/** `this._events = …`, with any kind of assignment. */
export function writesEventsField(fn: Method): boolean {
  return says(fn, /\._events\b/, / \. _events (\|\||\?\?)?= /, codeOf);
}

/** A subclass that was compiled to ES5 goes on with `Parent.call(this) || this`. */
export function takesParentResult(fn: Method): boolean {
  return says(fn, /\|\|\s*this/, / \) \|\| this [^.[]/);
}

/** What a `function` that could be a constructor or a class factory looks like. */
export function looksOf(fn: Method): 'constructor' | 'factory' | 'either' {
  const source = sourceOf(fn);
  // Few factories have a second parameter, so one that does must show a subclass, as written or compiled.
  const mayBeFactory = source.includes('return') && (fn.length < 2 || /extends|\(this,/.test(source));
  const code = mayBeFactory ? ownCodeOf(fn) : '';
  if (code.includes(' this ') || !/ return [^;{}]/.test(code)) return 'constructor';
  return code.includes(' extends ') ? 'factory' : 'either';
}

/** Whether it has a `return` with a value, or there is no text to tell. */
export function mayReturnValue(fn: Method): boolean {
  return !hasSource(fn) || says(fn, /return/, / return [^;}]/);
}
