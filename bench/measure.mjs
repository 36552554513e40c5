// One job of one library, in this process alone. Prints nanoseconds, or bytes, per operation.
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { Bench } from 'tinybench';
import { GROWTH, JOBS } from './jobs.mjs';

const OTHER_CLASSES = 50;
const [title, name] = process.argv.slice(2);
const { contenders, helper, argument, batch = 1000, unit } = [...JOBS, ...GROWTH].find((job) => job.title === title);
const loaded = name === 'native' ? undefined : createRequire(import.meta.url)(name);
const library = name === 'stampit' ? (loaded.default ?? loaded) : loaded;

let copies = 0;
/** The comment defeats the compiler's cache, so that no copy shares what the engine has learned about another. */
const fresh = (code) => runInThisContext(`'use strict'; (${code}) // ${(copies += 1)}`);

/** Results are kept, so that the engine cannot drop the work. */
function loop(operation, results) {
  return () => {
    for (let index = 0; index < results.length; index += 1) results[index] = operation(index);
  };
}

function prepare(count) {
  return fresh(loop)(fresh(contenders[name])(library, helper && fresh(helper)(argument)), new Array(count).fill(null));
}

function time(run) {
  const bench = new Bench({ warmupTime: 150, time: 300, iterations: 10, warmupIterations: 5, throws: true }).add(
    title,
    run,
  );
  return (bench.runSync()[0].result.latency.p50 * 1e6) / batch;
}

function heap() {
  const count = 200_000;
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const run = prepare(count);
  const before = used();
  run();
  const bytes = (used() - before) / count;
  // Still in use, so that the instances were not collected before they were counted.
  run();
  return Math.round(bytes);
}

const others = Array.from({ length: OTHER_CLASSES }, () => prepare(batch));
for (let round = 0; round < Math.min(batch, 10); round += 1) others.forEach((run) => run());
console.log(unit === 'B' ? heap() : time(prepare(batch)));
