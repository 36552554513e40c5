// Figures as Markdown. Each table has a header, and a row for a job and its figures by contender.

const row = (...cells) => `| ${cells.join(' | ')} |`;
const header = (...cells) => [row(...cells), row(...cells.map(() => '---'))];
const rounded = (figure) => Number(figure.toPrecision(3)).toLocaleString('en');

const UNITS = { time: ['ns', 1], heap: ['B', 1], start: ['ms', 1e6] };

function withUnit({ kind }, figure) {
  const [unit, size] = UNITS[kind];
  return `${rounded(figure / size)} ${unit}`;
}

function othersOf(job, figures) {
  return Object.entries(figures)
    .filter(([contender]) => contender !== 'classwright')
    .map(([contender, figure]) => `${contender}: ${withUnit(job, figure)}`)
    .join(', ');
}

/** The job against each of its budgets. The ratio is judged as it is printed. */
export function verdictsOf({ title, budgets }, figures) {
  return Object.entries(budgets).map(([rival, budget]) => {
    const ratio = figures.classwright / figures[rival];
    return { title, rival, ratio, budget, isMet: Number(ratio.toFixed(2)) <= budget };
  });
}

const BUDGETED = {
  header: header('job', 'classwright', 'ratio', 'budget', 'the others'),
  rowOf(job, figures) {
    const verdicts = verdictsOf(job, figures);
    return row(
      job.title,
      withUnit(job, figures.classwright),
      verdicts.map(({ ratio, rival }) => `${ratio.toFixed(2)} × ${rival}`).join('; '),
      verdicts.map(({ budget, isMet }) => `${budget}, ${isMet ? 'met' : '**missed**'}`).join('; '),
      othersOf(job, figures),
    );
  },
};

const SLOW_PATHS = {
  header: header('job with no budget', 'classwright', 'ratio', 'the others'),
  rowOf: (job, figures) =>
    row(
      job.title,
      withUnit(job, figures.classwright),
      `${(figures.classwright / figures.native).toFixed(2)} × native`,
      othersOf(job, figures),
    ),
};

const GROWTH = {
  header: header('`create` with', 'classwright', 'per item', 'pixl-class, per item', 'listing the keys, per item'),
  rowOf: (job, { classwright, 'pixl-class': original, native }) =>
    row(
      job.title,
      `${rounded(classwright / 1e6)} ms`,
      ...[classwright, original, native].map((figure) => (figure ? withUnit(job, figure / job.argument) : '')),
    ),
};

export const tableOf = ({ topic }) => ({ 'slow-paths': SLOW_PATHS, growth: GROWTH })[topic] ?? BUDGETED;

export function slowestNewOf(results) {
  const [{ job, figures }] = results
    .filter(({ job }) => job.title.startsWith('`new`, '))
    .sort((one, other) => other.figures.classwright - one.figures.classwright);
  return `The slowest way to \`new\` is "${job.title.replace('`new`, ', '')}", at ${withUnit(job, figures.classwright)}.`;
}
