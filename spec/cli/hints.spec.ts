import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { node, project, ROOT } from '../support/project';
import { casesUnder } from '../support/tables';
import { itIfThorough } from '../support/thorough';
import { INSPECT, inspect, inspectIn, placed, reportOf, sharedRun } from './command';
import { CASES } from './hint-cases';

const PRELUDE = "const Class = require('classwright'), { create } = Class;\n";
const statement = (text) => (text.startsWith('{') ? `create(${text});` : text);
const fileOf = (code, kind, index) => `${code}/${kind}-${index}.js`;
const hintsIn = (reports) => reports.flatMap(({ hints }) => hints);

describe('the hints of classwright inspect', () => {
  const scripts = Object.entries(CASES).flatMap(([code, kinds]) =>
    Object.entries(kinds).flatMap(([kind, texts]) =>
      texts.map((text, index) => [fileOf(code, kind, index), PRELUDE + statement(text)]),
    ),
  );
  const run = sharedRun(Object.fromEntries(scripts), ...scripts.map(([file]) => file));
  const codesIn = (file) => {
    expect(run().reportsOn(file), run().linesOn(file).join()).not.to.eql([]);
    return hintsIn(run().reportsOn(file)).map(({ code }) => code);
  };

  it('are those of the docs', () => {
    expect(casesUnder('docs/inspection.md', 'Hints')).to.eql(Object.keys(CASES).map((code) => `\`${code}\``));
  });

  for (const [code, { wrong, right }] of Object.entries(CASES)) {
    wrong.forEach((text, index) => {
      it(`give ${code} for ${text}`, () => expect(codesIn(fileOf(code, 'wrong', index))).to.eql([code]));
    });
    right.forEach((text, index) => {
      it(`give none for ${text}`, () => expect(codesIn(fileOf(code, 'right', index))).to.eql([]));
    });
  }

  it('are the same in an ES module, and in TypeScript where Node strips its types', () => {
    const extension = process.features.typescript ? 'mts' : 'mjs';
    const typed = (text) =>
      extension === 'mts' ? `type Unused = string;\n${text.replaceAll('create(', 'create<any>(')}` : text;
    const cases = Object.entries(CASES).flatMap(([code, { wrong }]) => wrong.map((text) => [code, statement(text)]));
    const lines = cases.map(([, text]) => `{ ${text} }`);
    const source = typed(`import Class, { create } from 'classwright';\n${lines.join('\n')}`);
    const codes = hintsIn(reportOf({ [`all.${extension}`]: source }, `all.${extension}`)).map(({ code }) => code);
    expect(codes).to.eql(cases.map(([code]) => code));
  });

  itIfThorough('give none for those correct scripts once they are compiled or minified', () => {
    const all = Object.values(CASES).flatMap(({ right }) => right.map((text) => `(() => { ${statement(text)} })();`));
    const source = PRELUDE + all.join('\n');
    const builds = [transformSync(source, { minify: true, target: 'es2016' }).code];
    // The compilers to ES5 take seconds.
    if (process.env.THOROUGH) {
      const { COMPILERS, minified } = require('../support/downlevel');
      const compiled = ['Babel', 'SWC', 'TypeScript'].map((name) => COMPILERS[name](source));
      builds.push(...compiled, ...[source, compiled[0]].map(minified));
    }
    const files = Object.fromEntries(builds.map((text, index) => [`${index}.js`, text]));
    const { reports, stderr } = sharedRun(files, ...Object.keys(files))();
    expect([stderr, hintsIn(reports)]).to.eql(['', []]);
    expect(reports.length).to.be.at.least(builds.length * all.length);
  });

  itIfThorough('give none for the examples, or for a block of the docs that is not marked as wrong', () => {
    const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
    const blocks = pages.flatMap((page) =>
      [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```js\n([^]*?)^```/gm)].flatMap(([, code], index) =>
        code.includes('// Wrong')
          ? []
          : [[`${page}/${index + 1}.${/^(import|await) /m.test(code) ? 'mjs' : 'js'}`, code]],
      ),
    );
    const cwd = project(Object.fromEntries(blocks));
    for (const name of ['node_modules', 'examples']) symlinkSync(join(ROOT, name), join(cwd, name), 'junction');
    // Apart, since a block may load an example's files in a way of its own.
    for (const folders of [['README.md', 'docs'], ['examples']]) {
      const { stdout, stderr, status } = inspectIn(cwd, ['--json', ...folders]);
      expect(status, stderr).to.equal(0);
      const reports = JSON.parse(stdout);
      expect([placed(hintsIn(reports)), stderr.match(/.*outside the report.*/g)]).to.eql([[], null]);
      expect(reports.filter(({ builder }) => builder === 'classwright')).not.to.eql([]);
    }
  });
});

describe('classwright inspect, on a script', () => {
  const MISTAKE = 'create({ size: () => this.count });';
  const run = sharedRun(
    {
      'app.js': `${PRELUDE}require('./shapes');\nconst Base = create({ __name: 'Base',\nextends: Map });\ncreate({ __name: 'Top', __parent: Base });`,
      'shapes.js': PRELUDE + MISTAKE,
      'app.mjs': `import { create } from 'classwright';\ncreate({\nmixins: [{\nsize: () => this.count }] });`,
      'marked.mjs': "\ufeffimport { create } from 'classwright'; create({ self: () => this });",
      'marked.js': `\ufeff${PRELUDE.trim()} create({ self: a => this });`,
      'start.js': "require('./models'); require('library');",
      'models.js': PRELUDE + MISTAKE,
      'node_modules/library/index.js': PRELUDE + MISTAKE,
      'legacy.js': `require('pixl-class').${MISTAKE}`,
      'composed.js': "require('classwright/compose-class')({ size: () => this.count });",
      'loom.h.js': `${PRELUDE}module.exports = create({ __promisify: true, weave() {} });`,
      'throws.js': `${PRELUDE}const Job = create({ decorators: [(method) => () => method()], run() {} });\nnew Job().run();`,
      'mixed.js': `${PRELUDE}new (create({ mixins: [{ size: () => this.rows.length }] }))().size();`,
      'builds.js': `${PRELUDE}const Fault = create({ __parent: Error, constructor() {} });
        exports.fault = (text) => { const error = new Fault(); error.message = text; return error; };`,
      'hangs.mjs':
        "import { create } from 'classwright';\nawait new (create({ __promisify: true, size: () => 3 }))().size();",
    },
    ...'app.js app.mjs marked.mjs marked.js start.js legacy.js composed.js loom.h.js throws.js mixed.js builds.js hangs.mjs'.split(
      ' ',
    ),
  );
  const hintsOf = (file) => placed(hintsIn(run().reportsOn(file)));

  it("reports the classes that it makes, with their ancestors' and mixins' hints at their lines", () => {
    expect(
      run()
        .reportsOn('app.js')
        .map(({ name }) => name),
    ).to.eql(['Top']);
    expect([hintsOf('app.js'), hintsOf('app.mjs')]).to.eql([['foreign-key app.js:4'], ['arrow-this app.mjs:4']]);
    expect(run().reportsOn('app.js')[0].hints[0].message).to.match(/^In Base: extends .* Write __parent\.$/);
  });

  it('finds an arrow on a line that starts with a byte-order mark', () => {
    expect(hintsOf('marked.mjs')).to.eql(['arrow-this marked.mjs:1']);
    expect(hintsOf('marked.js')).to.eql(['arrow-this marked.js:1']);
  });

  it("reports those of the user's other files if it makes none itself, and otherwise notes their hints", () => {
    expect(hintsOf('start.js')).to.eql(['arrow-this models.js:2']);
    expect(run().linesOn('shapes.js:2').join()).to.include('outside the report, arrow-this');
    expect(run().stderr).not.to.include('library');
  });

  it("has hints only for classwright's own entries, and none for a split header's stubs", () => {
    expect(['legacy.js', 'composed.js', 'loom.h.js'].map(hintsOf)).to.eql([[], ['arrow-this composed.js:1'], []]);
  });

  it('gives the hint that explains why it threw, or never finished', () => {
    expect(run().linesOn('throws.js').join('\n')).to.match(/method is not a function.*\n.*decorator-shape/);
    expect(run().linesOn('mixed.js').join('\n')).to.match(/reading 'length'.*\n.*arrow-this/);
    expect(run().linesOn('hangs.mjs').join('\n')).to.match(/never finished loading.*\n.*:2: .*never-settles/);
  });

  itIfThorough('gives that hint too when a timer keeps the file waiting', () => {
    const text = `import { create } from 'classwright'; setInterval(() => {}, 1000);
      await new (create({ __promisify: true, size: () => 3 }))().size();`;
    expect(inspect({ 'a.mjs': text }, '--timeout', '3', 'a.mjs').stderr).to.match(/in 3 s.*\n.*:2: .*never-settles/);
  });

  it('gives no lost-message if a function in the file sets the message', () => {
    expect([run().reportsOn('builds.js').length, hintsOf('builds.js')]).to.eql([1, []]);
  });

  it("withdraws a base's hint for a subclass in a later file, and keeps the others, though files end the process", () => {
    const made = (members) => `${PRELUDE}module.exports = create({ ${members} });`;
    const exits = `${PRELUDE}process.exit();`;
    const files = {
      'lib/a.js': made('__parent: Error, constructor() {}'),
      'lib/b.js': made("__combine: { route: 'each' }, routes() {}"),
      'lib/c.js': made('__parent: Error, constructor() {}'),
      'lib/d.js': made("__parent: require('./a'), constructor(text) { this.message = text; }"),
      'lib/e.js': exits,
      'lib/f.js': made("__parent: require('./b'), route() {}"),
      'lib/g.js': exits,
    };
    const { reports } = sharedRun(files, 'lib')();
    expect([reports.length, placed(hintsIn(reports))]).to.eql([5, ['lost-message lib/c.js:2']]);
  });

  itIfThorough('does as much work for a late file with a hint as for an early one', () => {
    const mistakes = Object.values(CASES).map(({ wrong }) => statement(wrong[0]));
    // The engine counts each call and each pass through a block, and starts afresh each time that it is asked.
    const counter = `const session = new (require('inspector').Session)();
      session.connect();
      session.post('Profiler.enable');
      session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
      globalThis.printWork = () => session.post('Profiler.takePreciseCoverage', (_, { result }) => {
        const ranges = result.filter(({ url }) => /dist.(cli|index)/.test(url)).flatMap((each) => each.functions);
        console.error('work', ranges.flatMap((each) => each.ranges).reduce((sum, { count }) => sum + count, 0));
      });`;
    // Each file has a class in the report, one outside it, and a plain mixin that no module exports.
    const text = `${PRELUDE}printWork(); ${mistakes.map((each) => `{ ${each} }`).join('\n')}
      exports.Made = create({ mixins: [{ size: () => this.count }] });`;
    const names = Array.from({ length: 30 }, (_, index) => `f${index + 10}.js`);
    const cwd = project({ ...Object.fromEntries(names.map((name) => [name, text])), 'counter.cjs': counter });
    const { stderr } = node(['-r', './counter.cjs', ...INSPECT, '--json', ...names], { cwd });
    const work = stderr.match(/(?<=^work )\d+/gm).map(Number);
    expect(stderr.match(/outside the report/g).length).to.be.at.least(names.length * mistakes.length);
    expect(work.at(-1)).to.be.within(1000, work[4] * 1.02);
  });

  it('gives no hint for a source that the parser does not take, and goes past a debugger statement', () => {
    const { reports, stderr } = sharedRun(
      {
        'a.js': `${PRELUDE}debugger; function Maker() { create({ made: () => [this.count, new.target] }); } Maker();`,
        'b.js': PRELUDE + MISTAKE,
        'c.js': `${PRELUDE}debugger; ${MISTAKE}`,
      },
      ...['a.js', 'b.js', 'c.js'],
    )();
    expect([reports.length, placed(hintsIn(reports)), stderr]).to.eql([
      3,
      ['arrow-this b.js:2', 'arrow-this c.js:2'],
      '',
    ]);
  });

  it('says which fields are no fields, and what a new default drops', () => {
    const text = `${PRELUDE}const Server = create({ __name: 'Server',
      host: String, started: Date, __properties: { port: { option: true, value: 80, type: 'number' } } });
      create({ __parent: Server,
        __properties: { port: 443 } });`;
    const [replaced, stray] = reportOf({ 'a.js': text }, 'a.js')[0].hints;
    expect(placed([replaced, stray])).to.eql(['replaced-option a.js:5', 'not-a-model a.js:3']);
    expect(replaced.message).to.match(/^This drops option and type from the port of Server, .* __properties\.port/);
    expect(stray.message).to.match(/nor check host and started, .* Class\.model\.$/);
  });

  it('prints a hint under its class, and fails neither --check nor __strict for it', () => {
    const { stdout, status } = inspect(
      { 'a.js': `${PRELUDE}create({ __strict: true, extends: Map });` },
      '--check',
      'a.js',
    );
    expect(status).to.equal(0);
    expect(stdout).to.match(/\nNo warnings\.\n\n1 hint\n {2}foreign-key: .*\n {4}at a\.js:2\n$/);
  });

  it("adds nothing to the library's bundles", () => {
    const bundles = readdirSync(join(ROOT, 'dist')).filter((name) => /\.[cm]?js$/.test(name));
    const code = bundles.map((name) => readFileSync(join(ROOT, 'dist', name), 'utf8')).join();
    const codes = ['shared-default', ...Object.keys(CASES)];
    expect(codes.filter((each) => code.includes(each))).to.eql(['shared-default']);
  });
});
