import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { HEADER, rowOf, summaryOf } from './budgets.mjs';
import { JOBS } from './jobs/index.mjs';
import { publish } from './publish.mjs';
import { bestFigures } from './rounds.mjs';

const USAGE = `Usage: node bench/run.mjs [WORD...] [options]

Measures the built package under the Node that runs this file. A WORD chooses the job of that title, or else the jobs
that have it in their title or topic. With none, all run.

  --list      name the jobs, and run none
  --rounds N  keep the best of N rounds (5)
  --rivals    leave out the contenders that no budget needs
  --write     after a full run, replace the figures in docs/performance.md and redraw docs/performance.svg`;

function refuse(reason) {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function readCommandLine() {
  const flag = { type: 'boolean' };
  const options = { help: flag, list: flag, rivals: flag, write: flag, rounds: { type: 'string' } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return { ...values, rounds: Number(values.rounds ?? 5), words: positionals };
  } catch (error) {
    return refuse(error.message);
  }
}

function jobsNamed(word) {
  const plain = (text) => text.replaceAll('`', '').toLowerCase();
  const exact = JOBS.filter(({ title }) => plain(title) === plain(word));
  const found =
    exact.length > 0 ? exact : JOBS.filter(({ topic, title }) => plain(`${topic}: ${title}`).includes(plain(word)));
  return found.length > 0 ? found : refuse(`No job has "${word}" in its title or topic.`);
}

/** Prints each row as soon as it is measured. A job that fails is reported, and the others still run. */
function measureAll(jobs, { rounds, rivals }) {
  return jobs.flatMap((job) => {
    try {
      const contenders = rivals ? ['classwright', ...Object.keys(job.budgets)] : Object.keys(job.contenders);
      const figures = bestFigures(job, contenders, rounds);
      console.log(rowOf(job, figures));
      return [{ job, figures }];
    } catch (error) {
      console.error(error.message);
      process.exitCode = 1;
      return [];
    }
  });
}

function run(jobs, options) {
  const machine = `${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}`;
  const conditions = `Node ${process.versions.node} on ${machine}; best of ${options.rounds} rounds.`;
  console.log([conditions, '', ...HEADER].join('\n'));
  const results = measureAll(jobs, options);
  console.log(`\n${summaryOf(results)}`);
  if (!options.write) return;
  if (results.length < jobs.length) console.error('Nothing was written, since a job failed.');
  else publish(results, conditions);
}

const options = readCommandLine();
const jobs = options.words.length > 0 ? [...new Set(options.words.flatMap(jobsNamed))] : JOBS;
if (!Number.isInteger(options.rounds) || options.rounds < 1) refuse('--rounds takes a whole number, 1 or more.');
if (options.write && (options.rivals || jobs.length < JOBS.length)) refuse('--write needs every job and contender.');

if (options.help) console.log(USAGE);
else if (options.list) console.log(jobs.map(({ topic, title }) => `${topic}: ${title}`).join('\n'));
else run(jobs, options);
