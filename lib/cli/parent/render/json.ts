import { everyAncestor, type ClassReport } from '../../shared/report';
import { unicodeEscape, UNPRINTABLE } from './terminal';

/** Indentation grows with the square of a chain's depth, and past this nobody reads it. */
const MOST_INDENTED_ANCESTORS = 200;

export function renderJson(classes: ClassReport[]): string {
  const isVast = classes.some(({ ancestry }) => everyAncestor(ancestry).length > MOST_INDENTED_ANCESTORS);
  // `stringify` has escaped the line feeds inside strings, so those that are left are its own.
  return JSON.stringify(classes, null, isVast ? 0 : 2).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : unicodeEscape(character),
  );
}
