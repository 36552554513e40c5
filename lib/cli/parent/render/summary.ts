import { groupBy } from '../../shared/maps';
import { distinct, type Finding, type Report } from '../../shared/report';
import { counted, printable, WIDTH, wrapped, type Paint } from './terminal';

/** A screen of 24 lines, less one for the prompt. */
const MOST_LINES = 23;

type Section = [heading: string, rows: string[]];

export function renderSummary({ classes, failures, notes }: Report, paint: Paint): string {
  const files = new Set(classes.map(({ file }) => file));
  const changed = classes.filter(({ differences }) => differences.length > 0);
  const warnings = distinct(classes.flatMap((report) => report.warnings));
  const hints = distinct(classes.flatMap((report) => report.hints));
  const hasSwap = classes.some(({ builder = '' }) => /^(pixl-class|compose-class|class-plus)$/.test(builder));
  const sections: Section[] = [];
  const add = (isDue: unknown, heading: string, rows: string[] = []) => isDue && sections.push([heading, rows]);
  const differences = distinct(changed.flatMap((report) => report.differences));
  add(changed.length, `The swap could change ${changed.length} of them:`, byCode(differences));
  add(hasSwap && changed.length === 0, 'No differences from the swap were found.');
  add(true, warnings.length > 0 ? `${counted(warnings.length, 'warning')}:` : 'No warnings.', byCode(warnings));
  add(hints.length, `${counted(hints.length, 'hint')}:`, byCode(hints));
  const [failed, noted] = [failures.map(({ file }) => file), notes.map(({ location }) => location)];
  add(failed.length, `${counted(failed.length, 'file')} could not be inspected:`, packed(failed));
  add(noted.length, `${counted(noted.length, 'note')} on what is left out:`, packed(noted));
  const title = `Summary: ${counted(classes.length, 'class')} in ${counted(files.size, 'file')}`;
  return [paint('bold', title), ...fitted(sections, MOST_LINES - 1)].join('\n');
}

/** A row for each code, the commonest first, with as many of its places as fit. */
function byCode(findings: Finding[]): string[] {
  return [...groupBy(findings, ({ code }) => code)]
    .sort(([, left], [, right]) => right.length - left.length)
    .map(([code, group]) => {
      const label = `${code} (${group.length})  `;
      const places = group.flatMap(({ location }) => location ?? []);
      const [first = '', ...rest] = packed(places, WIDTH - label.length - 3);
      return label + first + (rest.length > 0 ? '  …' : '');
    });
}

function packed(places: string[], width = WIDTH): string[] {
  return wrapped([...new Set(places)].map(printable), width - 2);
}

/** The sections' lines, with the longest lists cut until all fit. */
function fitted(sections: Section[], room: number): string[] {
  for (let most = room; ; most -= 1) {
    const lines = sections.flatMap(([heading, rows]) => {
      const shown = rows.length > most ? [...rows.slice(0, most - 1), '… and more above'] : rows;
      return [heading, ...shown.map((row) => `  ${row}`)];
    });
    if (lines.length <= room) return lines;
  }
}
