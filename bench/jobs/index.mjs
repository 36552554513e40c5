// What is measured. A job has:
//
//   title       its row
//   budgets     for each rival, the most that classwright may take, as a ratio. The last release is a rival of every job
//   contenders  for each library, `(library, argument) => subject`. The subject is usually a class
//   operation   `(subject, argument) => (n) => result`, the measured work. `operations` replaces it for one library
//   check       `(result, n, argument) => boolean`, or a promise of one, which every kept result must pass
//   kind        'time' unless it is 'heap' or 'start'
//   isNew       the last release cannot do this job
//   isDetail    users see this row only if classwright loses it
//   floors      contenders that do less than the job, and so are not shown to users
//   uses        a package, which is given as the argument
//   argument, batch, warmUp, sharesNames, loadsBy, turnsPerRound   optional; see measure.mjs and rounds.mjs
//
// These functions are compiled again from their text for each class, so they may use nothing but their arguments.
// A name that ends in `$` is a different name in each copy.
import { RELEASE } from '../libraries.mjs';
import { CALLS } from './calls.mjs';
import { CONSTRUCTORS } from './constructors.mjs';
import { DEFINITION } from './definition.mjs';
import { EVENTS } from './events.mjs';
import { GROWTH } from './growth.mjs';
import { INITIALISERS } from './initialisers.mjs';
import { MODELS } from './models.mjs';
import { NATIVE_LINKS } from './native-links.mjs';
import { OPTIONS } from './options.mjs';
import { PROPERTIES } from './properties.mjs';
import { SLOW_PATHS } from './slow-paths.mjs';

const TOPICS = {
  constructors: CONSTRUCTORS,
  initialisers: INITIALISERS,
  'native-links': NATIVE_LINKS,
  properties: PROPERTIES,
  options: OPTIONS,
  models: MODELS,
  calls: CALLS,
  events: EVENTS,
  definition: DEFINITION,
  'slow-paths': SLOW_PATHS,
  growth: GROWTH,
};

/** The ratio to the last release that still counts as no slower. The heap is counted, and has little noise. */
const NOISE = { time: 1.1, start: 1.1, heap: 1.02 };

function againstRelease({ contenders, budgets, ...job }) {
  return {
    ...job,
    contenders: { ...contenders, [RELEASE]: contenders.classwright },
    budgets: { [RELEASE]: NOISE[job.kind], ...budgets },
  };
}

export const JOBS = Object.entries(TOPICS)
  .flatMap(([topic, jobs]) => jobs.map((job) => ({ topic, kind: 'time', budgets: {}, ...job })))
  .map((job) => (job.isNew ? job : againstRelease(job)));
