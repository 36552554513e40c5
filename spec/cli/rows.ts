// Holds the porting guide's tables, the originals and the command's differences to one another.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project';

/** `create`, and what the command would find in each class that it has made. */
export function watched(create, compare) {
  const findings = new Map();
  function watching(spec) {
    const finish = compare(spec);
    const made = create(spec);
    if (finish) findings.set(made, finish(made));
    return made;
  }
  const codesOf = (made) => (findings.get(made)?.() ?? []).map(({ code }) => code);
  return { create: watching, codesOf, allCodes: () => [...new Set([...findings.keys()].flatMap(codesOf))] };
}

/** What a function gives, or the name of the error that it throws. */
export function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** Each row's case, and its code if the table has codes. */
function rowsUnder(heading) {
  const guide = readFileSync(join(ROOT, 'docs/porting.md'), 'utf8');
  const section = guide.split(/^## /m).find((text) => text.startsWith(heading));
  return [...section.matchAll(/^\| (.*) \|$/gm)]
    .map(([, row]) => row.split(' | '))
    .filter(([first]) => !/^(case|---)$/.test(first))
    .map(([title, , , code]) => [title, code?.replaceAll('`', '')]);
}

/** Each row is `[case, code, observe(create), with the original, with classwright]`. */
export function showsEachRow({ heading, original, standIn, compare }, rows) {
  it('has the rows of the guide, and no others', () => {
    expect(rows.map(([title, code]) => [title, code])).to.eql(rowsUnder(heading));
  });
  for (const [title, code, observe, was, is] of rows) {
    it(title, async () => {
      const { create, allCodes } = watched(standIn, compare);
      expect(was).not.to.eql(is);
      expect(await outcomeOf(() => observe(original)), 'the original').to.eql(was);
      expect(await outcomeOf(() => observe(create)), 'classwright').to.eql(is);
      expect(allCodes(), 'the differences').to.eql(code ? [code] : []);
    });
  }
}
