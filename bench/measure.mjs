// node bench/measure.mjs TITLE CONTENDER
// One job of one library, in this process alone, which is also the way to profile it. Prints nanoseconds, or bytes, per
// operation.
import { inspect } from 'node:util';
import { Bench } from 'tinybench';
import { newCopy } from './copies.cjs';
import { JOBS } from './jobs/index.mjs';
import { libraryOf } from './libraries.mjs';

const WARM_UP_ROUNDS = 4;

const [title, contender] = process.argv.slice(2);
const job = JOBS.find((candidate) => candidate.title === title);
if (!job?.contenders[contender]) throw new Error(`No job "${title}" has the contender "${contender}".`);
const { batch = job.kind === 'heap' ? 50_000 : 1000, warmUp = { classes: 50, batch: 100 } } = job;
const argument = job.uses ? libraryOf(job.uses) : job.argument;
const library = libraryOf(contender);

/** Each result is stored where it outlives the loop, so that the engine cannot drop the work. */
function loop(operation, results) {
  return () => {
    for (let n = 0; n < results.length; n += 1) results[n] = operation(n);
  };
}

/** The job on a class that shares no code with any other: `run` does `count` operations, and `verify` checks them. */
function prepare(count) {
  const compile = newCopy(job);
  const subject = compile(job.contenders[contender])(library, argument);
  const operation = compile(job.operations?.[contender] ?? job.operation)(subject, argument);
  const results = new Array(count).fill(null);
  async function verify() {
    const check = compile(job.check);
    for (const [n, result] of results.entries()) {
      if (!(await check(result, n, argument))) {
        throw new Error(`Operation ${n} gave a wrong result: ${inspect(result)}`);
      }
    }
  }
  return { run: compile(loop)(operation, results), results, verify };
}

/** From the fastest batch. Where cores are shared, even the median of one round can be nearly twice the next one's. */
function nanosecondsOf({ run }) {
  const bench = new Bench({ warmupTime: 80, time: 80, warmupIterations: 3, iterations: 7, throws: true });
  return (bench.add(title, run).runSync()[0].result.latency.min * 1e6) / batch;
}

function heapUsed() {
  // A single reading can be a page too high.
  const readings = Array.from({ length: 6 }, () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  });
  return Math.min(...readings);
}

/** The growth over a second run, while the first one's instances are kept. The first pays for the compiled code. */
function bytesOf({ run, results }) {
  run();
  const earlier = [...results];
  const before = heapUsed();
  run();
  return Math.round((heapUsed() - before) / earlier.length);
}

const others = Array.from({ length: warmUp.classes }, () => prepare(warmUp.batch));
for (let round = 0; round < WARM_UP_ROUNDS; round += 1) others.forEach(({ run }) => run());

const measured = prepare(batch);
const figure = (job.kind === 'heap' ? bytesOf : nanosecondsOf)(measured);

// Checking them last also keeps every class and result alive while the figure is taken.
for (const { verify } of [measured, ...others]) await verify();
console.log(figure);
