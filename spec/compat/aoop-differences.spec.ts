// Our side of each row of the table in the docs. aoop itself cannot be installed to show the other.
import { expect } from 'chai';
import { Mixin, Property } from 'classwright/aoop';
import { casesUnder } from '../support/tables';

function hostOf(settings) {
  const host = {};
  new Property(host, { name: 'gauge', ...settings });
  return host;
}

const ROWS = {
  '`Mixin` of three or more classes'() {
    const having = (name) => Object.assign(function () {}, { prototype: { [name]: true, first: name } });
    expect(new (Mixin(...['oar', 'sail', 'keel', 'mast'].map(having)))()).to.include({
      first: 'oar',
      keel: true,
      mast: true,
    });
  },
  'a string for `type`'() {
    const written = (type, gauge) => Object.assign(hostOf({ type }), { gauge }).gauge;
    expect([written('string', 2), written('number', '2'), written('boolean', 2), written('any', '2')]).to.eql([
      '2',
      2,
      true,
      '2',
    ]);
  },
  "a first `value` of `0`, `''`, `false` or `null`"() {
    const values = [0, '', false, null];
    expect(values.map((value) => hostOf({ value }).gauge)).to.eql(values);
  },
};

describe('the differences from aoop', () => {
  it('are the rows of the table', () => {
    expect(casesUnder('docs/mics-and-aoop.md', 'Differences from aoop')).to.eql(Object.keys(ROWS));
  });

  for (const [row, test] of Object.entries(ROWS)) it(row, test);
});
