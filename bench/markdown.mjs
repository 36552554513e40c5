export const row = (...cells) => `| ${cells.join(' | ')} |`;
export const header = (...cells) => [row(...cells), row(...cells.map(() => '---'))];

const TIME_UNITS = { ms: 1e6, µs: 1e3, ns: 1 };
const HEAP_UNITS = { kB: 1e3, B: 1 };

/** A figure in nanoseconds or bytes, to three digits, in the largest unit that fits. */
export function withUnit({ kind }, figure) {
  const units = Object.entries(kind === 'heap' ? HEAP_UNITS : TIME_UNITS);
  const [unit, size] = units.find(([, size]) => figure >= size) ?? units.at(-1);
  return `${Number((figure / size).toPrecision(3)).toLocaleString('en')} ${unit}`;
}

export const listOf = (job, figures, contenders) =>
  contenders.map((contender) => `${contender}: ${withUnit(job, figures[contender])}`).join(', ');
