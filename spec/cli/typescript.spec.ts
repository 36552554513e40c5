import { expect } from 'chai';
import { node, project, ROOT } from '../support/project';
import { INSPECT, placed } from './command';

const FILES = {
  'src/job.mts': `import Class, { type Description } from 'classwright';
    interface Step {
      size: number;
    }
    export const Job = Class.create({
      __parent: Error,
      items: [] as Step[],
      constructor(text: string, code?: number) { this.code = code as number; },
      next: <Item,>(step: Step): number => this.count! + step.size,
    });`,
  'src/level.mts':
    "import { create } from 'classwright'; enum Level { Low } export default create({ level: Level.Low });",
  'src/plain.js': "module.exports = require('classwright').create({});",
};
const HINTS = ['arrow-this src/job.mts:9', 'lost-message src/job.mts:8'];

function inspect(files, ...flags) {
  const { status, stdout, stderr } = node([...flags, ...INSPECT, '--json', '--check', 'src'], { cwd: project(files) });
  return { status, stderr, reports: JSON.parse(stdout) };
}

describe('classwright inspect, on TypeScript in a folder', () => {
  it('loads what this Node can, and notes the rest with the way to load it', function () {
    if (!process.features.typescript) this.skip();
    const { status, stderr, reports } = inspect(FILES);
    expect([status, reports.map(({ file }) => file)]).to.eql([1, ['src/job.mts', 'src/plain.js']]);
    expect(placed([...reports[0].warnings, ...reports[0].hints])).to.eql(['shared-default src/job.mts:7', ...HINTS]);
    expect(stderr).to.match(/^classwright: note: src\/level\.mts: .*--import tsx/m);
  });

  it('names --import tsx on a Node that cannot', function () {
    if (process.features.typescript) this.skip();
    const { status, stderr, reports } = inspect(FILES);
    expect([status, reports.length]).to.eql([0, 1]);
    expect(stderr).to.match(/^(classwright: note: src\/\w+\.mts: it is not loaded.*--import tsx.*\n){2}$/);
  });

  it('loads what a loader compiles, and gives the lines of the file, not those of the compiled code', () => {
    const loader = `require.extensions['.tsx'] = (module, sourcefile) => {
      const { transformSync } = require(${JSON.stringify(`${ROOT}/node_modules/esbuild`)});
      const options = { loader: 'ts', format: 'cjs', minifyWhitespace: true, sourcemap: 'inline', sourcefile };
      module._compile(transformSync(require('fs').readFileSync(sourcefile, 'utf8'), options).code, sourcefile);
    };`;
    const files = { 'src/job.tsx': FILES['src/job.mts'], 'loader.cjs': loader };
    const { reports } = inspect(files, '--enable-source-maps', '-r', './loader.cjs');
    expect([reports[0].location, ...placed([...reports[0].warnings, ...reports[0].hints])]).to.include.members([
      'src/job.tsx:5',
      'shared-default src/job.tsx:7',
      'lost-message src/job.tsx:8',
    ]);
  });
});
