import { expect } from 'chai';
import Class from 'classwright';
import { runInNewContext } from 'node:vm';
import sinon from 'sinon';
import { issuesOf, pathsOf, read, refusesEach } from '../support/models';

const { model } = Class;
const messageFor = (kind, value) => issuesOf(() => read(kind, value))[0].message;

describe("a model's kinds", () => {
  const MOMENT = new Date('2024-02-29T10:30:00Z');
  const KINDS = [
    {
      kind: String,
      takes: [[' a ', ' a ']],
      refuses: [5, ['a'], {}, null, '', ' \t', true, new String('a')],
    },
    {
      kind: Number,
      takes: Object.entries({ ' 3 ': 3, '-0.5': -0.5, '+.5': 0.5, '1e3': 1000, '007': 7, '9007199254740992': 2 ** 53 }),
      refuses: [
        '80a',
        '1,5',
        '1 000',
        '0x10',
        '1e999',
        'Infinity',
        '9007199254740993',
        '9007199254740993.0',
        NaN,
        Infinity,
        true,
        [5],
        5n,
        null,
        '',
      ],
    },
    {
      kind: Boolean,
      takes: [
        ...[true, 1, 'true', 'YES', ' On ', '1'].map((given) => [given, true]),
        ...[false, 0, 'False', 'no', 'off', '0'].map((given) => [given, false]),
      ],
      refuses: ['maybe', 'y', 2, [], null, ''],
    },
    {
      kind: Date,
      takes: [
        ...[MOMENT, +MOMENT, '2024-02-29t10:30z', '2024-02-29 12:30:00+02', '2024-02-29T05:00:00.000000-0530'].map(
          (given) => [given, MOMENT],
        ),
        ...['2024-02-29', '2024-02', '2024-02-29T10:30', '+012024-01-31T00:00:00.000Z', '0001-01-31'].map((text) => [
          text,
          new Date(text),
        ]),
      ],
      refuses: [
        '2023-02-29',
        '2024-04-31T00:00:00Z',
        '0001-13-01',
        '2024-05-01T25:00',
        '03/04/2021',
        'May 1, 2024',
        'room 1',
        '42',
        '1714521600000',
        new Date(NaN),
        1e20,
        {},
        true,
      ],
    },
    {
      kind: BigInt,
      takes: [
        [' -9007199254740993 ', -9007199254740993n],
        [2n, 2n],
      ],
      refuses: [2, '1.5', '0x10'],
    },
    {
      kind: URL,
      takes: [[' https://example.org/a ', new URL('https://example.org/a')]],
      refuses: ['example.org', 'localhost:8080', 'db:5432/shop', {}],
    },
    {
      kind: Array,
      takes: [
        [
          [1, 'a'],
          [1, 'a'],
        ],
      ],
      refuses: ['a', { length: 0 }],
    },
    { kind: Object, takes: [[{ a: 1 }, { a: 1 }]], refuses: [[], new Map(), 'a', null] },
    { kind: Map, takes: [[new Map([[1, 2]]), new Map([[1, 2]])]], refuses: [{}, []] },
    { kind: Buffer, takes: [[Buffer.from('a'), Buffer.from('a')]], refuses: [1e6, 'a'] },
  ];
  for (const { kind, takes, refuses } of KINDS) {
    it(`${kind.name} takes its spellings, and refuses the rest`, () => {
      for (const [given, value] of takes) expect(read(kind, given), String(given)).to.eql(value);
      refusesEach(kind, [...refuses, undefined]);
    });
  }

  it('say which spellings they take', () => {
    expect(messageFor(Number, '1,5')).to.include('1.5').and.include('no commas');
    expect(messageFor(Date, '03/04/2021')).to.include('year-month-day').and.include('2024-05-01');
    expect(messageFor(String, null)).to.equal('is null, but must be text');
    expect(messageFor(Number, '9007199254740993')).to.include('more digits');
    expect(messageFor(Boolean, 'y')).to.include('yes');
    expect(messageFor({ enum: ['live', 'test'] }, 'Live'))
      .to.include('"live", "test"')
      .and.include('case');
  });

  it('take the values of another realm, and dates under fake timers', () => {
    for (const [kind, code] of [
      [Date, 'new Date(0)'],
      [Object, '({})'],
      [Map, 'new Map()'],
    ]) {
      const value = runInNewContext(code);
      expect(read(kind, value)).to.equal(value);
    }
    const clock = sinon.useFakeTimers({ toFake: ['Date'] });
    try {
      expect([Date, { type: Date }, { type: () => Date }].map((kind) => +read(kind, MOMENT.toJSON()))).to.eql(
        Array(3).fill(+MOMENT),
      );
    } finally {
      clock.restore();
    }
  });

  it('keep the instances of a class of any kind', () => {
    function Old() {}
    for (const type of [Old, class {}, Class.create({})]) {
      const instance = new type();
      expect(read({ type }, instance)).to.equal(instance);
      refusesEach({ type }, [{}]);
    }
  });

  it('make a new array, with a path for each bad item', () => {
    const given = [[1], ['2']];
    expect(read([[Number]], given))
      .to.eql([[1], [2]])
      .and.not.equal(given);
    expect(pathsOf(() => read([[Number]], [[1, 'x'], 3, [null]]))).to.eql(['it.0.1', 'it.1', 'it.2.0']);
    expect([read([String], ['']), read([{ enum: ['a'] }], [' a'])]).to.eql([[''], ['a']]);
  });

  it('read an enum from text, alone or after a type', () => {
    const kinds = [{ enum: [1, 2] }, { type: Number, enum: [1, 2] }];
    expect([...kinds.map((kind) => read(kind, ' 2')), read({ enum: ['1', 1] }, '1')]).to.eql([2, 2, '1']);
    for (const kind of kinds) refusesEach(kind, [3, '', null, true]);
    expect(read({ type: String, enum: ['a'], default: 'a' }, ' ')).to.equal('a');
  });

  it('count blank text as missing, except in a text with a default', () => {
    const Settings = model({ port: 80, until: { type: Date, default: null }, title: 'none', note: null });
    expect({ ...new Settings({ port: ' ', until: '', title: '', note: '' }) }).to.eql({
      port: 80,
      until: null,
      title: '',
      note: '',
    });
    expect(pathsOf(() => new Settings({ port: null, until: null, title: null, note: null }))).to.eql(['port', 'title']);
  });
});
