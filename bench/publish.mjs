// The figures for users, in docs/performance.md: classwright beside native classes and other libraries.
import { readFileSync, writeFileSync } from 'node:fs';
import { chartOf } from './chart.mjs';
import { isPeer } from './libraries.mjs';
import { header, listOf, row, withUnit } from './markdown.mjs';

/** A job is lost if classwright costs this many times as much as the best of the others, or more. */
const LOST = 1.25;

/** A job with its ratio to the best of the others. Nothing if no other does it. */
function comparisonOf({ job, figures }) {
  const peers = Object.keys(figures).filter((contender) => isPeer(contender) && !job.floors?.includes(contender));
  const [best] = [...peers].sort((one, other) => figures[one] - figures[other]);
  if (!best) return [];
  const ratio = figures.classwright / figures[best];
  const label = `${Number(ratio.toPrecision(2)).toLocaleString('en')} × ${best}`;
  return { job, figures, peers, ratio, label, isLost: ratio >= LOST };
}

function cellsOf({ job, figures, peers }) {
  return [
    job.title,
    withUnit(job, figures.classwright),
    peers.includes('native') ? withUnit(job, figures.native) : '',
    listOf(
      job,
      figures,
      peers.filter((peer) => peer !== 'native'),
    ),
  ];
}

function tablesOf(level, lost) {
  const columns = ['job', 'classwright', 'native class', 'other libraries'];
  return [
    ...header(...columns),
    ...level.map((comparison) => row(...cellsOf(comparison))),
    '',
    `On these jobs classwright costs at least ${LOST} times as much as the best of the others:`,
    '',
    ...header(...columns, 'ratio'),
    ...lost.map((comparison) => row(...cellsOf(comparison), comparison.label)),
  ];
}

export function publish(results, conditions) {
  const comparisons = results.flatMap(comparisonOf);
  const level = comparisons.filter(({ job, isLost }) => !isLost && !job.isDetail);
  const lost = comparisons.filter(({ isLost }) => isLost);

  const page = new URL('../docs/performance.md', import.meta.url);
  const marked = /(?<=<!-- figures -->\n)[^]*?(?=<!-- end of figures -->)/;
  const text = readFileSync(page, 'utf8');
  if (!marked.test(text)) throw new Error('docs/performance.md has no <!-- figures --> and <!-- end of figures -->.');
  const figures = [conditions, '', ...tablesOf(level, lost), ''].join('\n');
  writeFileSync(
    page,
    text.replace(marked, () => figures),
  );
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf([...level, ...lost]));
}
