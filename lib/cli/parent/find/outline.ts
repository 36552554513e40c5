// What a file imports, assigns and calls, as chains of names: `kit.Kind.create`. A chain may start with a module, in
// quotes: `"./kit".Kind`. What the file exports is `exports`, and no chain has `default`.
import { closerOf, entriesAt, tokensIn, type Token } from './tokens';

export interface Call {
  chain: string;
  /** The one that a stack trace gives. */
  line: number;
  /** The first token of each argument, or `{` for a variable with an object, and of each entry of those written here. */
  args: string[];
  keys: string[];
}

const NAME = /^[\p{L}_$]/u;
/** A bundler renames `require`. */
const REQUIRE = /^(import|(require\.main\.)?require|_+(\w*webpack_)?require_*\d*)$/;
/** A compiler wraps an import in a helper: `_interopRequireDefault(require('…'))`. */
const INTEROP = /^_.*(interop|import|toESM)/i;

export class Outline {
  readonly imports = new Set<string>();
  readonly assignments: [target: string, value: string][] = [];
  readonly calls: Call[] = [];
  /** The chains that are used in some other way, as in `register(kit.Kind)` or `own ?? kit.Kind`. */
  readonly mentions: string[] = [];
  readonly tokens: Token[];
  /** The variables that hold a `require`, and those that hold an object literal. */
  private readonly requires = new Set<string>();
  private readonly objects = new Set<string>();
  /** The tokens that an import or an assignment has accounted for. */
  private readonly followed = new Set<Token>();

  constructor(source: string) {
    this.tokens = tokensIn(source);
    this.tokens.forEach(({ text }, index) => {
      if (/^(\??\.|new|typeof|function)$/.test(this.text(index - 1))) return;
      if (text === 'import' || text === 'export') this.readStatement(index + 1, text === 'export' ? 'exports' : '');
      const [chain, end] = text === '{' ? ['', closerOf(this.tokens, index) + 1] : this.chainAt(index);
      // In `kit: Kit = …`, the chain is a type.
      const isTarget = this.text(end) === '=' && this.text(index - 1) !== ':';
      if (chain && text !== 'await') return isTarget ? this.assign(chain, end + 1) : this.readUse(chain, index, end);
      for (const [key, name] of isTarget && text === '{' ? this.namesAt(index) : []) this.assign(name, end + 1, key);
    });
  }

  private text(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  /** The chain that starts at a token, which is empty if none does, and where it ends. */
  private chainAt(start: number): [chain: string, end: number] {
    if (this.text(start) === 'await') return this.chainAt(start + 1);
    let [chain, end] = [NAME.test(this.text(start)) ? this.text(start) : '', start + 1];
    // Brackets change nothing in a helper, in `(await import('…'))`, or in a compiler's `(0, builder.create)(spec)`.
    const opener = INTEROP.test(chain) ? end : start;
    const inner = opener + (this.text(opener + 1) === '0' ? 3 : 1);
    if (this.text(opener) === '(' && (inner > start + 1 || this.text(inner) === 'await')) {
      [chain, end] = [this.chainAt(inner)[0], closerOf(this.tokens, opener) + 1];
    }
    [chain, end] = this.withMembers(chain, end);
    const makesRequire = chain.endsWith('createRequire') && this.text(end) === '(';
    if (makesRequire) [chain, end] = ['require', closerOf(this.tokens, end) + 1];
    // CoffeeScript's `require` needs no brackets. TypeScript's `import('…').Type` loads nothing.
    const [specifier, after] = this.text(end) === '(' ? [this.text(end + 1), end + 3] : [this.text(end), end + 1];
    const isType = chain === 'import' && /^\.[A-Z]/.test(this.text(after) + this.text(after + 1));
    if (!specifier.startsWith('"') || isType || !(REQUIRE.test(chain) || this.requires.has(chain))) return [chain, end];
    this.imports.add(specifier);
    return this.withMembers(specifier, after);
  }

  private withMembers(chain: string, end: number): [chain: string, end: number] {
    if (!chain || !/^\??\.$/.test(this.text(end))) return [chain, end];
    return this.withMembers(joined(chain === 'module' ? '' : chain, this.text(end + 1)), end + 2);
  }

  /** The entries of `{ a, b: c }` or `{ a, b as c }`. */
  private namesAt(opener: number): [key: string, name: string][] {
    for (const token of this.tokens.slice(opener, closerOf(this.tokens, opener))) this.followed.add(token);
    const nameAt = (at: number) => this.text(/^(:|as)$/.test(this.text(at + 1)) ? at + 2 : at);
    return entriesAt(this.tokens, opener).map((at) => [this.text(at), nameAt(at)]);
  }

  private assign(target: string, start: number, member = ''): void {
    for (const at of this.text(start) === '{' ? entriesAt(this.tokens, start) : []) {
      if (this.text(at) === '...') this.assign(target, at + 1);
      else this.assign(joined(target, this.text(at).replaceAll('"', '')), this.text(at + 1) === ':' ? at + 2 : at);
    }
    const [chain, end] = this.chainAt(start);
    if (this.text(start) === '{') this.objects.add(target);
    if (!chain || /^[(<[]$/.test(this.text(end))) return;
    for (const token of this.tokens.slice(start, end)) this.followed.add(token);
    if (chain === 'require') this.requires.add(target);
    this.assignments.push([target, joined(chain, member)]);
  }

  /** What follows `import` or `export`. One that starts with `type` has none of these forms. */
  private readStatement(start: number, holder: string): void {
    if (/^(default|=)$/.test(this.text(start))) return this.assign(holder, start + 1);
    if (/^(const|let|var)$/.test(this.text(start))) {
      const declared = this.text(start + 1) === '{' ? this.namesAt(start + 1) : [['', this.text(start + 1)]];
      return declared.forEach(([, name]) => this.assignments.push([joined(holder, name), name]));
    }
    const hasDefault = NAME.test(this.text(start)) && /^(,|from)$/.test(this.text(start + 1));
    const names = hasDefault ? [['', this.text(start)]] : [];
    let last = hasDefault && this.text(start + 1) === ',' ? start + 2 : start;
    if (this.text(last) === '*') names.push(['', this.text(last + 1) === 'as' ? this.text((last += 2)) : '']);
    else if (this.text(last) === '{') {
      names.push(...this.namesAt(last));
      last = closerOf(this.tokens, last);
    }
    const specifier = names.length > 0 && this.text(last + 1) === 'from' ? this.text(last + 2) : '';
    if (specifier) this.imports.add(specifier);
    for (const [key, name] of names) this.assignments.push([joined(holder, name), joined(specifier, key)]);
  }

  private readUse(chain: string, start: number, end: number): void {
    if (this.text(end) === '(') return this.readCall(chain, end);
    const isDeclared = /^(import|as|const|let|var)$/.test(this.text(start - 1));
    if (!isDeclared && !this.followed.has(this.tokens[start])) this.mentions.push(chain);
  }

  private readCall(chain: string, opener: number): void {
    // With a body after it, this is a method of the same name.
    if (this.text(closerOf(this.tokens, opener) + 1) === '{') return;
    const starts = entriesAt(this.tokens, opener);
    const args = starts.map((at) => (this.objects.has(this.text(at)) ? '{' : this.text(at)));
    const entries = starts.flatMap((at) => (this.text(at) === '{' ? entriesAt(this.tokens, at) : []));
    this.calls.push({ chain, line: this.tokens[opener - 1].line, args, keys: entries.map((at) => this.text(at)) });
  }
}

function joined(...names: string[]): string {
  return names.filter((name) => name && name !== 'default').join('.');
}
