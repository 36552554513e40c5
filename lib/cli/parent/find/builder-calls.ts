// Where a file calls a class builder: one that it imports, or one that another module hands on.
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { importsIn, namesBefore, type Import } from '../../shared/imports';
import { isInstalled } from '../../shared/paths';
import { readSource } from '../../shared/source-file';
import { closerOf, reads, tokensIn, type Token } from '../../shared/tokens';

const BUILDER = /^(pixl-class|compose-class|class-plus|classwright|mics)(\/|$)/;
export const ORIGINAL = /^(pixl|compose)-class$/;
const PIXL_DIRECTIVE = /^__(construct|parent|mixins|static|events|promisify)$/;
/** An installed file that does not name a builder is read only up to this length, which a bare re-export is under. */
const LONGEST_RE_EXPORT = 1000;

interface Call {
  /** The last name before the arguments. Its line is the one that a stack trace gives. */
  callee: Token;
  /** The names that lead to what is called, as in `core.Kind.create`. */
  chain: string[];
  /** One of the arguments is an object literal. */
  hasLiteral: boolean;
}

/** A file that imports a builder, and may be handing it on. */
interface Relay {
  /** Its names for the builder, `exports` among them if that is all that it exports. */
  names: Set<string>;
  /** The builder is pixl-class or compose-class. */
  isOriginal: boolean;
}

const relays = new Map<string, Relay | undefined>();

function relayAt({ specifier }: Import, importer: string): Relay | undefined {
  if (BUILDER.test(specifier.word)) return undefined;
  try {
    const path = createRequire(importer).resolve(specifier.word);
    if (!isAbsolute(path)) return undefined;
    // It is none to the files that it imports in a circle.
    if (!relays.has(path)) relays.set(path, undefined).set(path, relayIn(path));
    return relays.get(path);
  } catch {
    // Loading the importer reports this, if it is loaded.
    return undefined;
  }
}

function relayIn(path: string): Relay | undefined {
  const source = readSource(path);
  if (isInstalled(path) && source.length > LONGEST_RE_EXPORT && !/(pixl|compose)-class|classwright/.test(source)) {
    return undefined;
  }
  const tokens = tokensIn(source);
  const imports = importsIn(tokens).filter(
    (each) => BUILDER.test(each.specifier.word) || relayAt(each, path)?.names.has('exports'),
  );
  if (imports.length === 0) return undefined;
  const isOriginal = imports.some((each) => ORIGINAL.test(each.specifier.word) || relayAt(each, path)?.isOriginal);
  const names = namesFrom(imports, tokens);
  if (!callsOn(imports, tokens).some(({ hasLiteral }) => hasLiteral)) return { names, isOriginal };
  // A file that writes specs itself is most often a class's, and hands the builder on only if it plainly does.
  const exported = [...names].filter((name) => name === 'exports' || isExported(name, tokens));
  return exported.length > 0 ? { names: new Set(exported), isOriginal } : undefined;
}

function isExported(name: string, tokens: Token[]): boolean {
  const listsIt = (opener: number) =>
    tokens
      .slice(opener, closerOf(tokens, opener))
      .some(
        ({ text, depth }, at) =>
          text === name && depth === tokens[opener].depth + 1 && /^[,:}]$/.test(tokens[opener + at + 1]?.text),
      );
  return tokens.some(
    (_, index) =>
      reads(tokens, index, 'exports', '.', name, '=') ||
      reads(tokens, index, 'export', 'const', name) ||
      (reads(tokens, index, 'exports', '=', '{') && listsIt(index + 2)) ||
      (reads(tokens, index, 'export', '{') && listsIt(index + 1)),
  );
}

/** The variables that the imports fill, and those that are set from them: `const define = Class.create`. */
function namesFrom(imports: Import[], tokens: Token[]): Set<string> {
  const names = new Set(imports.flatMap((each) => each.names));
  tokens.forEach(({ text, line }, index) => {
    if (!names.has(text) || !/^[=:]$/.test(tokens[index - 1]?.text)) return;
    const next = tokens[index + (reads(tokens, index + 1, '.', 'create') ? 3 : 1)];
    const endsThere = !next || /^[;,}]$/.test(next.text) || (next.line > line && next.text !== '.');
    if (endsThere) for (const name of namesBefore(tokens, index, false)) names.add(name);
  });
  return names;
}

/** The calls of what the imports give, or of a member of it. */
function callsOn(imports: Import[], tokens: Token[]): Call[] {
  const names = namesFrom(imports, tokens);
  const specifiers = new Set(imports.map(({ specifier }) => specifier));
  return tokens.flatMap((token, index) => {
    const isImport = specifiers.has(token) && reads(tokens, index + 1, ')');
    if (!isImport && (!names.has(token.text) || /^(\.|new)$/.test(tokens[index - 1]?.text))) return [];
    let last = isImport ? index + 1 : index;
    const chain = isImport ? [] : [token.text];
    for (; reads(tokens, last + 1, '.'); last += 2) chain.push(tokens[last + 2]?.text);
    const members = chain.slice(isImport ? 0 : 1).filter((name) => name !== 'default');
    if (members.length > 1 && members.at(-1) !== 'create') return [];
    // A compiler writes `(0, builder.create)(spec)`.
    const opener = reads(tokens, last + 1, ')', '(') && reads(tokens, index - 2, '0', ',') ? last + 2 : last + 1;
    if (!reads(tokens, opener, '(')) return [];
    const closer = closerOf(tokens, opener);
    // With a body after it, this is a method of the same name.
    return reads(tokens, closer + 1, '{')
      ? []
      : { callee: tokens[last], chain, hasLiteral: hasLiteral(tokens.slice(opener + 1, closer)) };
  });
}

function hasLiteral(args: Token[]): boolean {
  return args.some(
    ({ text, depth }, index) =>
      text === '{' && depth === args[0].depth && (index === 0 || args[index - 1].text === ','),
  );
}

/** The calls that are known to be of a builder that another module hands on. */
function relayedCalls(imported: Import, relay: Relay | undefined, tokens: Token[]): Call[] {
  const isBuilder = ({ chain }: Call) =>
    ['exports', ...chain.slice(chain.at(-1) === 'create' ? -2 : -1)].some((name) => relay!.names.has(name));
  return relay ? callsOn([imported], tokens).filter(isBuilder) : [];
}

/** The lines that are known to call pixl-class or compose-class. */
export function legacyCallLines(path: string): number[] {
  const tokens = tokensIn(readSource(path));
  const calls = importsIn(tokens).flatMap((each) => {
    if (ORIGINAL.test(each.specifier.word)) return callsOn([each], tokens);
    const relay = relayAt(each, path);
    return relay?.isOriginal ? relayedCalls(each, relay, tokens) : [];
  });
  return calls.map(({ callee }) => callee.line);
}

/**
 * `surely` if a file imports a builder or calls one that it is handed. `maybe` if it gives a relay an object, or is a
 * module that writes pixl-class's keys for a `create` that cannot be traced, such as a global one.
 */
export function makesClasses(path: string): 'surely' | 'maybe' | undefined {
  const tokens = tokensIn(readSource(path));
  const imports = importsIn(tokens);
  const callsClass = ({ names }: Import): boolean =>
    names.includes('Class') && tokens.some((_, index) => reads(tokens, index, 'Class', '.', 'create', '('));
  if (imports.some((each) => BUILDER.test(each.specifier.word) || callsClass(each))) return 'surely';
  if (imports.some((each) => relayedCalls(each, relayAt(each, path), tokens).length > 0)) return 'surely';
  const relayed = imports.filter((each) => relayAt(each, path));
  const isModule = imports.length > 0 || tokens.some(({ text }) => text === 'exports');
  const writesSpec = (_: Token, index: number) =>
    reads(tokens, index, '.', 'create', '(', '{') &&
    tokens.slice(index, closerOf(tokens, index + 3)).some(({ word }) => PIXL_DIRECTIVE.test(word));
  const isInDoubt = callsOn(relayed, tokens).some((call) => call.hasLiteral) || (isModule && tokens.some(writesSpec));
  return isInDoubt ? 'maybe' : undefined;
}
