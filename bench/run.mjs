import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chartOf } from './chart.mjs';
import { JOBS } from './jobs/index.mjs';
import { bestFigures } from './rounds.mjs';
import { slowestNewOf, tableOf, verdictsOf } from './tables.mjs';

const USAGE = `Usage: node bench/run.mjs [WORD...] [options]

Measures the built package under the Node that runs this file. A WORD chooses the jobs that have it in their title or
topic. With none, all run.

  --list      name the jobs, and run none
  --rounds N  keep the best of N rounds (5)
  --rivals    leave out the contenders that no ratio needs
  --chart     redraw docs/performance.svg, after a full run
  --write     that, and replace the figures in docs/performance.md`;

function refuse(reason) {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function readCommandLine() {
  const flag = { type: 'boolean' };
  const options = { help: flag, list: flag, rivals: flag, chart: flag, write: flag, rounds: { type: 'string' } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return { ...values, rounds: Number(values.rounds ?? 5), words: positionals };
  } catch (error) {
    return refuse(error.message);
  }
}

function jobsFor(words) {
  const plain = (text) => text.replaceAll('`', '').toLowerCase();
  const has = ({ topic, title }, word) => plain(`${topic}: ${title}`).includes(plain(word));
  const unknown = words.find((word) => !JOBS.some((job) => has(job, word)));
  if (unknown) refuse(`No job has "${unknown}" in its title or topic.`);
  return words.length > 0 ? JOBS.filter((job) => words.some((word) => has(job, word))) : JOBS;
}

function contendersOf({ contenders, budgets }, onlyRivals) {
  if (!onlyRivals) return Object.keys(contenders);
  const rivals = Object.keys(budgets).length > 0 ? Object.keys(budgets) : ['native'];
  return ['classwright', ...rivals.filter((rival) => rival in contenders)];
}

/** Prints each row as soon as it is measured. A job that fails is reported, and the others still run. */
function measureAll(jobs, { rounds, rivals }, print) {
  const machine = `${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}`;
  print(`Node ${process.versions.node} on ${machine}; best of ${rounds} rounds.`);
  return jobs.flatMap((job, index) => {
    const table = tableOf(job);
    if (index === 0 || table !== tableOf(jobs[index - 1])) print('', ...table.header);
    try {
      const figures = bestFigures(job, contendersOf(job, rivals), rounds);
      print(table.rowOf(job, figures));
      return [{ job, figures }];
    } catch (error) {
      console.error(error.message);
      process.exitCode = 1;
      return [];
    }
  });
}

function writeFigures(lines) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const marked = /(?<=<!-- figures -->\n)[^]*(?=\n<!-- end of figures -->)/;
  const text = readFileSync(page, 'utf8');
  if (!marked.test(text)) throw new Error('docs/performance.md has no <!-- figures --> and <!-- end of figures -->.');
  writeFileSync(
    page,
    text.replace(marked, () => lines.join('\n')),
  );
}

function run(jobs, options) {
  const lines = [];
  const results = measureAll(jobs, options, (...more) => {
    lines.push(...more);
    console.log(more.join('\n'));
  });
  if (results.length < JOBS.length) {
    if (options.chart || options.write) console.error('Nothing was written, since a job failed.');
    return;
  }
  const slowest = slowestNewOf(results);
  console.log(`\n${slowest}`);
  if (options.chart || options.write) {
    const verdicts = results.flatMap(({ job, figures }) => verdictsOf(job, figures));
    writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf(verdicts));
  }
  if (options.write) writeFigures([...lines, '', slowest]);
}

const options = readCommandLine();
const jobs = jobsFor(options.words);
if (!Number.isInteger(options.rounds) || options.rounds < 1) refuse('--rounds takes a whole number, 1 or more.');
if ((options.chart || options.write) && jobs.length < JOBS.length) refuse('--chart and --write need a full run.');

if (options.help) console.log(USAGE);
else if (options.list) console.log(jobs.map(({ topic, title }) => `${topic}: ${title}`).join('\n'));
else run(jobs, options);
