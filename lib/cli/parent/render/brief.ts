import { distinct, KINDS, type ClassReport } from '../../shared/report';
import { printable, type Paint } from './terminal';

/** A line for each finding, which starts with its place, as a compiler's does. */
export function renderBrief(classes: ClassReport[], paint: Paint): string {
  return KINDS.flatMap(({ list, noun, style }) =>
    distinct(classes.flatMap((report) => report[list].map((finding) => ({ location: report.file, ...finding })))).map(
      ({ code, message, location = '' }) =>
        `${printable(location)}: ${paint(style, `${noun} ${code}`)}: ${printable(message)}`,
    ),
  ).join('\n');
}
