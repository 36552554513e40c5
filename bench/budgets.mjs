// The report for maintainers: each job against its budgets.
import { header, listOf, row, withUnit } from './markdown.mjs';

/** The ratio is judged as it is printed. */
export function verdictsOf({ title, budgets }, figures) {
  return Object.entries(budgets).map(([rival, budget]) => {
    const ratio = (figures.classwright / figures[rival]).toFixed(2);
    return { title, rival, ratio, budget, isMet: Number(ratio) <= budget };
  });
}

export const HEADER = header('job', 'classwright', 'ratio', 'budget', 'the others');

export function rowOf(job, figures) {
  const verdicts = verdictsOf(job, figures);
  const others = Object.keys(figures).filter((contender) => contender !== 'classwright');
  return row(
    job.title,
    withUnit(job, figures.classwright),
    verdicts.map(({ ratio, rival }) => `${ratio} × ${rival}`).join('; '),
    verdicts.map(({ budget, isMet }) => `${budget}, ${isMet ? 'met' : '**missed**'}`).join('; '),
    listOf(job, figures, others),
  );
}

export function summaryOf(results) {
  const verdicts = results.flatMap(({ job, figures }) => verdictsOf(job, figures));
  const missed = verdicts.filter(({ isMet }) => !isMet);
  return [
    `${verdicts.length - missed.length} of ${verdicts.length} budgets are met.`,
    ...missed.map(({ title, ratio, rival, budget }) => `- ${title}: ${ratio} × ${rival}, over ${budget}`),
  ].join('\n');
}
