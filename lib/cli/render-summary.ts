import { groupBy } from './group-by';
import type { Remark, Survey } from './report';
import { counted, painter, printable, WIDTH, wrapped } from './terminal';

/** For each of its four lists, so that the whole fits 24 lines. */
const MOST_ROWS = 4;

export function renderSummary({ classes, failures, notes }: Survey, colour: boolean): string {
  const files = new Set(classes.map(({ file }) => file));
  const changed = classes.filter(({ differences }) => differences.length > 0);
  const warnings = distinct(classes.flatMap((report) => report.warnings));
  const section = (heading: string, rows: string[]) => (rows.length > 0 ? [heading, ...shortened(rows)] : []);
  return [
    painter(colour)('bold', `Summary: ${counted(classes.length, 'class')} in ${counted(files.size, 'file')}`),
    changed.length > 0 ? `The swap could change ${changed.length} of them:` : 'The swap changes none of them.',
    ...shortened(byCode(distinct(changed.flatMap((report) => report.differences)))),
    warnings.length > 0 ? `${counted(warnings.length, 'warning')}:` : 'No warnings.',
    ...shortened(byCode(warnings)),
    ...section(`${counted(failures.length, 'file')} could not be inspected:`, packed(failures.map(({ file }) => file))),
    ...section(`${counted(notes.length, 'note')} on what is left out:`, packed(notes.map((note) => note.location))),
  ].join('\n');
}

/** What an ancestor has is reported with each class that is built on it, and counts once. */
function distinct(remarks: Remark[]): Remark[] {
  const identity = ({ code, location, message }: Remark) => `${code} ${location} ${message.replace(/^In .*?: /, '')}`;
  return [...new Map(remarks.map((remark) => [identity(remark), remark])).values()];
}

/** A row for each code, the commonest first, with as many of its places as fit. */
function byCode(remarks: Remark[]): string[] {
  return [...groupBy(remarks, ({ code }) => code)]
    .sort(([, left], [, right]) => right.length - left.length)
    .map(([code, group]) => {
      const label = `${code} (${group.length})  `;
      const [first = '', ...rest] = packed(
        group.flatMap(({ location }) => location ?? []),
        WIDTH - label.length - 3,
      );
      return label + first + (rest.length > 0 ? '  …' : '');
    });
}

function packed(places: string[], width = WIDTH): string[] {
  return wrapped([...new Set(places)].map(printable), width - 2);
}

function shortened(rows: string[]): string[] {
  const shown = rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS - 1), '… and more above'] : rows;
  return shown.map((row) => `  ${row}`);
}
