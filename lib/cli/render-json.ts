import { everyAncestor, type ClassReport } from './report';

/** Indentation grows with the square of a chain's depth, and past this nobody reads it. */
const MOST_INDENTED_ANCESTORS = 200;

export function renderJson(classes: ClassReport[]): string {
  const isVast = classes.some(({ ancestry }) => everyAncestor(ancestry).length > MOST_INDENTED_ANCESTORS);
  return JSON.stringify(classes, null, isVast ? 0 : 2);
}
