import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { verdictsOf } from './budgets.mjs';
import { startArguments } from './start/project.mjs';

const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));

function argumentsFor(job, contender) {
  if (job.kind === 'start') return startArguments(job, contender);
  // Code that is compiled in the background, or thrown away, would change the heap at any moment.
  const flags = job.kind === 'heap' ? ['--expose-gc', '--single-threaded', '--no-flush-bytecode'] : [];
  return [...flags, MEASURE, job.title, contender];
}

function measureOnce(job, contender) {
  const { status, stdout, stderr } = spawnSync(process.execPath, argumentsFor(job, contender), { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${job.title}: ${contender} failed.\n${stderr}`);
  return Number(stdout);
}

/** The contenders take turns, and each keeps its best round: a busy machine only ever adds time. */
export function bestFigures(job, contenders, rounds) {
  // The heap does not depend on the machine's load. A start is a single sample, where other rounds have many.
  const turns = job.kind === 'heap' ? 1 : rounds * (job.turnsPerRound ?? (job.kind === 'start' ? 6 : 1));
  const figures = Object.fromEntries(contenders.map((contender) => [contender, Infinity]));
  function takeTurns(players) {
    for (let turn = 0; turn < turns; turn += 1) {
      for (const contender of players) figures[contender] = Math.min(figures[contender], measureOnce(job, contender));
    }
  }
  takeTurns(contenders);
  // A miss may be noise, so both sides of it get as many rounds again.
  const missed = verdictsOf(job, figures).filter(({ isMet }) => !isMet);
  if (missed.length > 0 && job.kind !== 'heap') takeTurns(['classwright', ...missed.map(({ rival }) => rival)]);
  return figures;
}
