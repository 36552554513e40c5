// npm run bench [-- <part of a job's title>]. With --write, a full run replaces the figures and the chart in docs/.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chartOf } from './chart.mjs';
import { GROWTH, JOBS } from './jobs.mjs';

const {
  values: options,
  positionals: [wanted = ''],
} = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '7' } },
  allowPositionals: true,
});
if (options.write && wanted) throw new Error('--write needs a full run.');
const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** The contenders take turns, and each keeps its best round: a busy machine only ever adds time. */
function measure(job) {
  const figures = {};
  for (let round = 0; round < Number(options.rounds); round += 1) {
    for (const name of Object.keys(job.contenders)) {
      const figure = Number(execFileSync(process.execPath, ['--expose-gc', pathOf('measure.mjs'), job.title, name]));
      figures[name] = Math.min(figure, figures[name] ?? Infinity);
    }
  }
  return figures;
}

const lines = [];
function print(...more) {
  lines.push(...more);
  console.log(more.join('\n'));
}
const row = (...cells) => `| ${cells.join(' | ')} |`;
const header = (...cells) => [row(...cells), row(...cells.map(() => '---'))];
const rounded = (figure) => Number(figure.toPrecision(3)).toLocaleString('en');

print(
  `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}; best of ${options.rounds} rounds.`,
  '',
);
print(...header('job', 'classwright', 'ratio', 'goal', 'the others'));
const results = JOBS.filter(({ title }) => title.includes(wanted)).map((job) => {
  const {
    title,
    unit = 'ns',
    limit: [limit, rival],
  } = job;
  const { classwright, ...others } = measure(job);
  const ratio = classwright / others[rival];
  const isMet = Number(ratio.toFixed(2)) <= limit;
  const rest = Object.entries(others)
    .map(([name, figure]) => `${name} ${rounded(figure)}`)
    .join(', ');
  print(
    row(
      title,
      `${rounded(classwright)} ${unit}`,
      `${ratio.toFixed(2)} × ${rival}`,
      `${limit}, ${isMet ? 'met' : '**missed**'}`,
      rest,
    ),
  );
  return { title, rival, ratio, limit, isMet };
});

print('', ...header('`create` with', 'classwright', 'per item', 'pixl-class, per item', 'listing the keys, per item'));
for (const job of GROWTH.filter(({ title }) => title.includes(wanted))) {
  const { classwright, 'pixl-class': original, native } = measure(job);
  print(
    row(
      job.title,
      `${rounded(classwright / 1e6)} ms`,
      ...[classwright, original, native].map((figure) => (figure ? `${rounded(figure / job.argument)} ns` : '')),
    ),
  );
}

if (options.write) {
  const page = pathOf('../docs/performance.md');
  const figures = /(<!-- figures -->\n)[^]*(\n<!-- end of figures -->)/;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(figures, (_, start, end) => start + lines.join('\n') + end),
  );
  writeFileSync(pathOf('../docs/performance.svg'), chartOf(results));
}
