// A job queue made of a parent, a mixin, a decorator, events and a promisified method.
const Class = require('classwright');

const Service = Class.create({
  __construct(label) {
    this.label = label;
  },
  log(message) {
    console.log(`[${this.label}] ${message}`);
  },
});

const Metered = {
  constructor() {
    this.calls = {};
  },
  report() {
    return Object.entries(this.calls)
      .map(([name, count]) => `${name}: ${count}`)
      .join(', ');
  },
};

function counted(name, method) {
  if (name === 'report') return method;
  return function (...args) {
    this.calls[name] = (this.calls[name] ?? 0) + 1;
    return method.apply(this, args);
  };
}

const Queue = Class.create({
  __name: 'Queue',
  __parent: Service,
  mixins: [Metered],
  decorators: [counted],
  __promisify: ['drain'],
  __properties: { jobs: { factory: () => [] } },
  statics: { attempts: 2 },

  push(name, work) {
    this.jobs.push({ name, work, tries: 0 });
    return this;
  },

  drain(done) {
    const results = [];
    const next = () => {
      const job = this.jobs.shift();
      if (!job) return done(null, results);
      this.attempt(job, results);
      return setImmediate(next);
    };
    next();
  },

  attempt(job, results) {
    job.tries += 1;
    try {
      results.push(job.work(job.tries));
      this.emit('done', job.name);
    } catch (error) {
      this.emit('failed', job.name, error);
      if (job.tries < Queue.attempts) this.jobs.push(job);
    }
  },
});

const queue = new Queue('mail');
queue.on('done', (name) => queue.log(`${name} is done`));
queue.on('failed', (name, error) => queue.log(`${name} failed: ${error.message}`));

queue
  .push('invoice', (tries) => {
    if (tries === 1) throw new Error('mailbox busy');
    return 'invoice sent';
  })
  .push('welcome', () => 'welcome sent')
  .drain()
  .then((results) => queue.log(`${results.join(', ')} (${queue.report()})`));
