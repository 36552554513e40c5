// What is measured. A job has:
//
//   title       its row
//   budgets     for each rival, the most that classwright may take, as a ratio. With none, the ratio is to `native`
//   contenders  for each library, `(library, argument) => subject`. The subject is usually a class
//   operation   `(subject, argument) => (n) => result`, the measured work. `operations` replaces it for one library
//   check       `(result, n, argument) => boolean`, or a promise of one, which every kept result must pass
//   kind        'time' unless it is 'heap' or 'start'
//   argument, batch, warmUp, sharesNames   optional; see measure.mjs
//
// These functions are compiled again from their text for each class, so they may use nothing but their arguments.
// A name that ends in `$` is a different name in each copy.
import { CALLS } from './calls.mjs';
import { CONSTRUCTORS } from './constructors.mjs';
import { DEFINITION } from './definition.mjs';
import { EVENTS } from './events.mjs';
import { GROWTH } from './growth.mjs';
import { INITIALISERS } from './initialisers.mjs';
import { NATIVE_LINKS } from './native-links.mjs';
import { PROPERTIES } from './properties.mjs';
import { SLOW_PATHS } from './slow-paths.mjs';

const TOPICS = {
  constructors: CONSTRUCTORS,
  initialisers: INITIALISERS,
  'native-links': NATIVE_LINKS,
  properties: PROPERTIES,
  calls: CALLS,
  events: EVENTS,
  definition: DEFINITION,
  'slow-paths': SLOW_PATHS,
  growth: GROWTH,
};

export const JOBS = Object.entries(TOPICS).flatMap(([topic, jobs]) =>
  jobs.map((job) => ({ topic, kind: 'time', budgets: {}, ...job })),
);
