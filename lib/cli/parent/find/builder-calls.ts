// Traces a file's calls to a class builder: one that it imports, or one that other modules hand on.
import { isAbsolute } from 'node:path';
import { importedFile, isInstalled } from '../../shared/paths';
import { readSource } from '../../shared/source-file';
import { Outline, type Call } from './outline';

const BUILDER = /^"(pixl-class|compose-class|class-plus|classwright|mics)(\/(?!package\.json)[^"]*)?"/;
/** What follows a builder's name in a call that makes a class or a mixin. */
const MAKER = /("(\.Class)?(\.(create|model|mixin))?|mics"\.mix|aoop"\.Mixin|split"\.load(Sync)?)$/;
const LEGACY_MAKER = /^"(pixl|compose)-class"(\.Class)?(\.create)?$/;
/** The members that only work with classes that are made elsewhere. */
const MAKES_NOTHING = /"(\.Class)?\.(ClassError|is|like|update|describe)\b/;
const DIRECTIVE = /^"?__(construct|parent|mixins|static|events|promisify|name|properties|combine|check)"?$/;
/** Stands for a module that uses a builder, and may do so for its importers. */
const HELPER = 'helper';
/** An installed file that does not name a builder is read only up to this length, which a bare re-export is under. */
const LONGEST_RE_EXPORT = 1000;
/** Tokens show no scopes, so in minified code a builder could spread to every name. */
const MOST_MEANINGS = 1000;

/** What a chain of names stands for: `kit.define` may be `"pixl-class".create`. */
type Meanings = Map<string, string>;

function meaningOf(chain: string, meanings: Meanings): string {
  for (let end = chain.length; end > 0; end = chain.lastIndexOf('.', end - 1)) {
    const meaning = meanings.get(chain.slice(0, end));
    if (meaning) return meaning + chain.slice(end);
  }
  return '';
}

/** Gives one chain the meaning of another, and its members those of the other's members. */
function copy(value: string, from: Meanings, target: string, to: Meanings): void {
  const members = [...from].filter(([chain]) => chain.startsWith(`${value}.`));
  for (const [chain, meaning] of [[value, meaningOf(value, from)], ...members]) {
    if (meaning) to.set(target + chain.slice(value.length), meaning);
  }
}

function isMaker(meaning: string): boolean {
  return BUILDER.test(meaning) && MAKER.test(meaning);
}

function trace(path: string, source = readSource(path)) {
  const { imports, assignments, calls, mentions, tokens } = new Outline(source);
  const meanings: Meanings = new Map();
  for (const specifier of imports) {
    if (BUILDER.test(specifier)) meanings.set(specifier, specifier);
    else copy('exports', meaningsIn(specifier, path), specifier, meanings);
  }
  // Twice, since an `export` may stand above its variable.
  for (const [target, value] of [...assignments, ...assignments]) {
    if (meanings.size > 0 && meanings.size < imports.size + MOST_MEANINGS) copy(value, meanings, target, meanings);
  }
  const traced = calls.map((call) => ({ ...call, meaning: meaningOf(call.chain, meanings) }));
  const making = traced.filter(({ meaning }) => isMaker(meaning));
  const mentioned = mentions.map((chain) => meaningOf(chain, meanings));
  const uses = [...traced.map(({ meaning }) => meaning), ...mentioned].filter((meaning) => BUILDER.test(meaning));
  const makesNothing = uses.length > 0 && uses.every((meaning) => MAKES_NOTHING.test(meaning));
  const usesBuilder = making.length > 0 || (!makesNothing && [...imports].some((specifier) => BUILDER.test(specifier)));
  // The builder goes where tokens cannot follow it, and may be called there.
  const losesBuilder = mentioned.some(isMaker);
  return { meanings, tokens, calls: traced, making, usesBuilder, losesBuilder };
}

const meaningsByPath = new Map<string, Meanings>();

function meaningsIn(specifier: string, importer: string): Meanings {
  try {
    const path = importedFile(specifier.slice(1, -1), importer) ?? '';
    // It has none for the files that it imports in a circle.
    if (!meaningsByPath.has(path)) meaningsByPath.set(path, new Map()).set(path, meaningsAt(path));
    return meaningsByPath.get(path)!;
  } catch {
    // Loading the importer reports this, if it is loaded.
    return new Map();
  }
}

function meaningsAt(path: string): Meanings {
  const source = isAbsolute(path) && !/\.(json|node)$/.test(path) ? readSource(path) : '';
  const isLong = isInstalled(path) && source.length > LONGEST_RE_EXPORT;
  if (!source || (isLong && !/(pixl|compose)-class|classwright/.test(source))) return new Map();
  const { meanings, calls, making, usesBuilder, losesBuilder } = trace(path, source);
  // A file that writes each of its specs in full is a class's own, and no helper.
  const writesSpec = ({ keys }: Call) => keys.length > 0 && !keys.includes('...');
  const meetsBuilder = usesBuilder || calls.some(({ meaning }) => BUILDER.test(meaning));
  const isHelper = losesBuilder || (meetsBuilder && !(making.length > 0 && making.every(writesSpec)));
  return isHelper && !meanings.has('exports') ? meanings.set('exports', HELPER) : meanings;
}

/** The lines that are known to call pixl-class or compose-class. */
export function legacyCallLines(path: string): number[] {
  return trace(path).making.flatMap(({ meaning, line }) => (LEGACY_MAKER.test(meaning) ? line : []));
}

/** `surely` if a file imports a builder, or calls one that it is handed. `maybe` if it only looks as if it does. */
export function makesClasses(path: string): 'surely' | 'maybe' | undefined {
  const { tokens, calls, usesBuilder, losesBuilder } = trace(path);
  const namesBuilder = tokens.some(({ text }) => BUILDER.test(text));
  const mayLoadBuilder = ({ chain, args: [name] }: Call) =>
    /(require|import)[^.]*$/i.test(chain) &&
    (name.startsWith('"') ? chain !== 'import' && BUILDER.test(name) : namesBuilder);
  const mayMakeClass = ({ chain, meaning, args, keys }: Call & { meaning: string }) =>
    (meaning.startsWith(HELPER) && args.includes('{')) ||
    /(^|\.)Class\.(create|model)$/.test(chain) ||
    (chain === 'model' && args[0] === '{') ||
    (/(^|\.)(create|model)$/.test(chain) && keys.some((key) => DIRECTIVE.test(key)));
  if (usesBuilder) return 'surely';
  return losesBuilder || calls.some(mayLoadBuilder) || calls.some(mayMakeClass) ? 'maybe' : undefined;
}
