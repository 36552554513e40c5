// Passing and failing assertions on guarded instances. Each test tool runs these, with its own words for `tool`.
const Class = require('classwright');

const NOW = Date.UTC(2020, 0, 1);

/** Each makes a class with a checked `day` and `size`, and a `next` that takes anything. */
const CLASSES = {
  'a class from create': (spec) =>
    Class.create({
      __properties: {
        day: { option: true, type: Date },
        size: { option: true, type: 'number' },
        next: { value: null, type: 'any' },
      },
      ...spec,
    }),
  'a model': (spec) => Class.model({ day: Date, size: Number, next: null, ...spec }),
};

module.exports = function declareCases(test, tool) {
  const { equal, differs, contains, useFakeTimers } = tool;

  /** The assertion must fail as an assertion, and not by a stack overflow. */
  function failure(assertion) {
    try {
      assertion();
    } catch (error) {
      equal(error.name === 'AssertionError' || 'matcherResult' in error, true);
      return error;
    }
    throw new Error('The assertion passed.');
  }

  for (const [title, define] of Object.entries(CLASSES)) {
    const visitOf = (Visit, size = 1) => new Visit({ day: '2024-05-01', size });

    test(`${title} passes true assertions`, () => {
      const Visit = define();
      const visit = visitOf(Visit);
      contains([visit], visit);
      equal(visit, visitOf(Visit, '1'));
      differs(visit, visitOf(Visit, 2));
    });

    test(`${title} fails false ones, in a cycle and as an error too`, () => {
      for (const __parent of [undefined, Error]) {
        const Visit = define({ __parent });
        const visit = visitOf(Visit);
        failure(() => contains([visitOf(Visit)], visit));
        visit.next = visit;
        failure(() => equal(visit, { size: 2 }));
      }
      const Visit = define();
      failure(() => equal(visitOf(Visit), visitOf(Visit, 2)));
    });

    test(`${title} equals a new instance once its listeners have gone`, () => {
      const Visit = define();
      const visit = visitOf(Visit).once('ring', () => {});
      visit.emit('ring');
      equal(visit, visitOf(Visit));
    });

    test(`${title} reads dates, if it is made before, under or after fake timers`, () => {
      const Before = define();
      const realDay = new Date('2024-05-01');
      const restore = useFakeTimers(NOW);
      let Under, fakeDay;
      try {
        equal(Date.now(), NOW);
        [Under, fakeDay] = [define(), new Date('2024-05-01')];
        check([Before, Under]);
      } finally {
        restore();
      }
      check([Before, Under, define()]);

      function check(classes) {
        for (const Visit of classes) {
          for (const day of ['2024-05-01', +realDay, realDay, fakeDay]) {
            equal(new Visit({ day, size: 1 }).day.getTime(), +realDay);
          }
        }
      }
    });
  }
};
