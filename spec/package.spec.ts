// The files that the build makes. .ci/bundlers.mjs takes them through real bundlers.
import { expect } from 'chai';
import { build, buildSync, transformSync } from 'esbuild';
import jsTokens from 'js-tokens';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { node, project, ROOT } from './support/project';

const SUBPATHS = ['compose-class', 'mics', 'aoop', 'split'];
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const MANIFEST = JSON.parse(read('package.json'));

/** Each way to load the package, as the text of a function from a subpath to what it exports. */
const WAYS = {
  require: { load: "(path) => require('classwright' + path)", files: ['dist/index.cjs'] },
  import: { load: "(path) => import('classwright' + path)", files: ['dist/index.mjs', 'dist/eventemitter3.cjs'] },
  // Given a path, Node too goes by `main` and by the names of files.
  'a tool that ignores exports': {
    load: "(path) => require('./node_modules/classwright' + path)",
    files: ['dist/es2019/index.js'],
  },
};

/** Runs a function in a project that has its own copy of these parts of the package, and returns its result. */
function runWith(parts, load, program, files = {}) {
  const cwd = project({ ...files, 'main.cjs': `(${program})(${load}).then(JSON.stringify).then(console.log)` });
  for (const part of ['package.json', ...parts]) {
    const filter = (path) => !/(\.map|[\\/]types)$/.test(path);
    cpSync(join(ROOT, part), join(cwd, 'node_modules/classwright', part), { recursive: true, filter });
  }
  const { stdout, stderr } = node(['main.cjs'], { cwd });
  expect(stderr).to.equal('');
  return JSON.parse(stdout);
}

const CODE = MANIFEST.files.filter((part) => part === 'dist' || part.endsWith('.js'));

for (const [way, { load, files }] of Object.entries(WAYS)) {
  describe(`the package, loaded by ${way},`, () => {
    it(`needs only ${files.join(' and ')}, and reads source text once those are gone`, () => {
      const program = `async (load) => {
        const { create } = await load('');
        require('node:fs').rmSync('node_modules', { recursive: true });
        const Bell = create({ ring: () => 'ding' });
        return new (create({ __parent: Bell, ring() { return super.ring() + ' dong'; } }))().ring();
      }`;
      expect(runWith(files, load, program)).to.equal('ding dong');
    });

    it('has one ClassError and one emitter for all its entries', () => {
      const program = `async (load) => {
        const [{ create, ClassError }, compose, mics, aoop, split] = await Promise.all(
          ['', '/compose-class', '/mics', '/aoop', '/split'].map(load),
        );
        const mistakes = [() => compose.default(null), () => mics.mix(1), () => aoop.Mixin(1), () => split.loadSync('none')];
        const errors = await Promise.all(mistakes.map(async (make) => make()).map((made) => made.catch((error) => error)));
        return [
          ...errors.map((error) => Object.prototype.isPrototypeOf.call(ClassError.prototype, error)),
          compose.default({ __events: true }).prototype.on === create({}).prototype.on,
        ];
      }`;
      expect(runWith(CODE, load, program)).to.eql([true, true, true, true, true]);
    });

    it('joins a split class of ES modules', () => {
      const program = "async (load) => new (await (await load('/split')).load('.')).Bell().ring()";
      const bell = {
        'interface/Bell.h.mjs': "export default class Bell { ring() { throw new Error('Not implemented'); } }",
        'src/Bell.ring.c.mjs': "export default await Promise.resolve(function () { return 'ding'; });",
      };
      expect(runWith(CODE, load, program, bell)).to.equal('ding');
    });
  });
}

describe('the built package', () => {
  it('gives require plain values, and no getters', () => {
    const members = Object.values(Object.getOwnPropertyDescriptors(require('classwright')));
    expect(members.filter((member) => member.get)).to.eql([]);
  });

  it('has no syntax past ES2019 for tools that ignore exports, but for import()', () => {
    const compiled = (file, target) =>
      transformSync(read(file), { target, supported: { 'dynamic-import': true } }).code;
    const isEs2019 = (file) => compiled(file, 'es2019') === compiled(file, 'esnext');
    const files = [MANIFEST.main, ...SUBPATHS.flatMap((name) => [`${name}.js`, `dist/es2019/${name}.js`])];
    expect([...files, 'dist/index.cjs'].filter((file) => !isEs2019(file))).to.eql(['dist/index.cjs']);
  });

  for (const platform of ['browser', 'node', 'neutral'] as const) {
    it(`lets a bundler for the ${platform} platform leave out what is not imported`, () => {
      const hasEmitter = (name) => {
        const contents = `import { ${name} } from 'classwright'; console.log(${name});`;
        const options = { stdin: { contents, resolveDir: project({}) }, bundle: true, write: false, platform };
        return buildSync(options).outputFiles[0].text.includes('MaxListenersExceededWarning');
      };
      expect([hasEmitter('is'), hasEmitter('create')]).to.eql([false, true]);
    });
  }

  it('has a tokeniser that gives the tokens of js-tokens', async () => {
    const { inlineTokens } = await import('../.config/build/inline-tokens.mjs');
    const { outputFiles } = await build({
      stdin: { contents: "import tokenise from 'js-tokens'; globalThis.tokenise = tokenise;", resolveDir: ROOT },
      bundle: true,
      write: false,
      plugins: [inlineTokens],
    });
    const tokenise = runInNewContext(`${outputFiles[0].text}; tokenise`);
    const awkward = '#!hash\nreturn <a> /[/]\\/é/gu / 0x1_Fn `a${{ b: `c` }}` #größe\u00a0\\u{61} "open\n/* open';
    for (const text of [awkward, read('dist/classwright.min.js')]) {
      expect(JSON.stringify([...tokenise(text)]) === JSON.stringify([...jsTokens(text)])).to.equal(true);
    }
  });

  it('has no Unicode pattern that an engine must check at each start', () => {
    for (const file of ['dist/index.cjs', 'dist/index.mjs']) {
      const patterns = [...jsTokens(read(file))].filter(({ type }) => type === 'RegularExpressionLiteral');
      expect(patterns.filter(({ value }) => value.includes('\\p{'))).to.eql([]);
    }
  });
});
