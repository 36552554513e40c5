import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project';

/** The first cell of each row of the table under a heading of the docs. */
export function casesUnder(page, heading) {
  const section = readFileSync(join(ROOT, page), 'utf8')
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^\| (.*?) \|/gm)].slice(2).map(([, cell]) => cell);
}
