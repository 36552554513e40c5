// Holds the tables of docs/differences.md, the originals and the command's differences to one another.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project';

/** `create`, and the codes of what the command would find in the classes that it has made. */
export function watched(create, compare) {
  const findings = [];
  function watching(spec) {
    const finish = compare(spec);
    const made = create(spec);
    if (finish) findings.push(finish(made));
    return made;
  }
  const codes = () => [...new Set(findings.flatMap((find) => find()).map(({ code }) => code))];
  return { create: watching, codes };
}

/** What a function gives, or the name of the error that it throws. */
export function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** For each spec: `made` if its class can be defined and constructed, or else the name of the error. */
export function verdicts(create, ...specs) {
  return specs.map((spec) =>
    outcomeOf(() => {
      new (create(spec))();
      return 'made';
    }),
  );
}

/** Each row's case, and its code if the table has codes. */
function rowsUnder(heading) {
  const page = readFileSync(join(ROOT, 'docs/differences.md'), 'utf8');
  const section = page.split(/^## /m).find((text) => text.startsWith(heading));
  return [...section.matchAll(/^\| (.*) \|$/gm)]
    .map(([, row]) => row.split(' | '))
    .filter(([first]) => !/^(case|---)$/.test(first))
    .map(([title, , , code]) => [title, code?.replaceAll('`', '')]);
}

/**
 * Each row is `[case, code, observe(create), with the original, with classwright]`. Where a case cannot be shown without
 * meeting another, `code` is a list that starts with its own.
 */
export function showsEachRow({ heading, original, standIn, compare }, rows) {
  it('has the rows of the guide, and no others', () => {
    expect(rows.map(([title, code]) => [title, [code].flat()[0]])).to.eql(rowsUnder(heading));
  });
  for (const [title, code, observe, was, is] of rows) {
    it(title, async () => {
      const { create, codes } = watched(standIn, compare);
      expect(was).not.to.eql(is);
      expect(await outcomeOf(() => observe(original)), 'the original').to.eql(was);
      expect(await outcomeOf(() => observe(create)), 'classwright').to.eql(is);
      expect(codes(), 'the differences').to.have.members([code].flat().filter(Boolean));
    });
  }
}
