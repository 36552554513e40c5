import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { specifierOf } from './libraries.mjs';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

function argumentsFor({ kind, title, contenders, check, batch }, contender) {
  const measure = [pathOf('measure.mjs'), title, contender];
  if (kind === 'time') return measure;
  // Code that is compiled in the background, or thrown away, would change the heap at any moment.
  if (kind === 'heap') return ['--expose-gc', '--single-threaded', '--no-flush-bytecode', ...measure];
  const job = { specifier: specifierOf(contender), define: String(contenders[contender]), check: String(check), batch };
  return [pathOf('start.cjs'), JSON.stringify(job)];
}

function measureOnce(job, contender) {
  const { status, stdout, stderr } = spawnSync(process.execPath, argumentsFor(job, contender), { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${job.title}: ${contender} failed.\n${stderr}`);
  return Number(stdout);
}

/** The contenders take turns, and each keeps its best round: a busy machine only ever adds time. */
export function bestFigures(job, contenders, rounds) {
  // The heap does not depend on the machine's load. A start is a single sample, where other rounds have many.
  const turns = { time: rounds, heap: 1, start: rounds * 4 }[job.kind];
  const figures = Object.fromEntries(contenders.map((contender) => [contender, Infinity]));
  for (let turn = 0; turn < turns; turn += 1) {
    for (const contender of contenders) figures[contender] = Math.min(figures[contender], measureOnce(job, contender));
  }
  return figures;
}
