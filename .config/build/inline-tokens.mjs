// Bundles js-tokens so that it costs next to nothing until a spec needs it. spec/package.spec.ts holds the result to
// the original's tokens.
import { readFileSync } from 'node:fs';

/** No function's source has JSX. These are its patterns, the way into it, and the states that read it. */
const JSX_PARTS = [/^JSX\w+ = .*\n/gm, /^(\t+)if \(jsx && [^]*?^\1}\n/m, /^\t{3}case "JSXTag":[^]*?(?=^\t{2}})/m];

/** An engine checks each such literal as it parses the file, even if it never runs, and these take a millisecond. */
const PATTERN_LITERAL = /^(\w+) = \/(.+)\/(\w*);$/gm;
const asString = (_line, name, text, flags) => `${name} = RegExp(${JSON.stringify(text)}, '${flags}');`;

function replaced(source, [part, replacement]) {
  const result = source.replace(part, replacement);
  if (result === source) throw new Error(`js-tokens no longer has ${part}. Adapt .config/build/inline-tokens.mjs.`);
  return result;
}

function compiledOnFirstUse(source) {
  const edits = [...JSX_PARTS.map((part) => [part, '']), [PATTERN_LITERAL, asString], ['module.exports =', 'return']];
  return `function compileTokeniser() {\n${edits.reduce(replaced, source)}\n}
    let tokeniser;
    export default (text) => (tokeniser ??= compileTokeniser())(text);`;
}

export const inlineTokens = {
  name: 'inline-tokens',
  setup(plugin) {
    plugin.onLoad({ filter: /[\\/]js-tokens[\\/]index\.js$/ }, ({ path }) => ({
      contents: compiledOnFirstUse(readFileSync(path, 'utf8')),
    }));
  },
};
