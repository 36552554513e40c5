// As in a user's ES module, Node's loader of modules has started before the clock does.
import job from './job.cjs';

const start = process.hrtime.bigint();
job.defineWith((await import(job.specifier)).default, start);
