import Class from 'classwright';
import { exact } from './exact';

// 'merge': the keys of every version, at any depth.
const Retrying = { defaults: { retry: { times: 3, wait: 10 }, tags: ['retry'], since: new Date(), mode: 1 }, toJSON: () => ({ tries: 0 }) };
export const Mailer = Class.create({
  mixins: [Retrying],
  __combine: { defaults: 'merge', toJSON: 'merge' },
  defaults: { retry: { wait: 50, jitter: true }, tags: [1], since: new Date(), mode: 'fast' },
  toJSON() { return { to: 'desk', times: this.defaults.retry.times }; },
});
const mailer = new Mailer();
exact<{ times: number; wait: number; jitter: boolean }>()(mailer.defaults.retry);
exact<(string | number)[]>()(mailer.defaults.tags);
exact<Date>()(mailer.defaults.since);
exact<string>()(mailer.defaults.mode);
exact<{ tries: number; to: string; times: number }>()(mailer.toJSON());
// @ts-expect-error no version has it
mailer.defaults.timeout;
// @ts-expect-error a directive is no member
mailer.__combine;

// Methods that wait are merged once they are done, and an interface of data counts as a plain object.
const Stored = { async load() { return { id: 1 }; }, limits: { low: 1 } as Limits };
interface Limits { low: number; high?: number }
const Profile = Class.create({ mixins: [Stored], __combine: { load: 'merge', limits: 'merge' }, load() { return { name: '' }; }, limits: { step: 1 } });
exact<Promise<{ id: number; name: string }>>()(new Profile().load());
exact<{ low: number; high?: number; step: number }>()(new Profile().limits);

// The rule is inherited and mixed in, and the parent and `__mixins` take part.
export const Bulk = Class.create({ __parent: Mailer, __mixins: [{ defaults: { queue: 'low' } }], defaults: { batch: 10 } });
exact<number>()(new Bulk().defaults.batch + new Bulk().defaults.retry.times);
exact<string>()(new Bulk().defaults.queue);
const Hosting = Class.create({ __parent: class { toJSON() { return { host: true }; } }, mixins: [Mailer], toJSON: () => ({ port: 1n }) });
exact<{ host: boolean; tries: number; to: string; times: number; port: bigint }>()(new Hosting().toJSON());
const Merging = { __combine: { limits: 'merge' }, limits: { low: 1 } } as const;
exact<1>()(new (Class.create({ mixins: [Merging], limits: { high: 2 } }))().limits.low);
export class Native extends Mailer { wait() { return this.defaults.retry.times; } }
exact<number>()(new Native().wait());
const Beyond = Class.create({ __parent: Native, defaults: { extra: '' } });
exact<number>()(new Beyond().defaults.retry.times + new Beyond().defaults.extra.length);

// Without a rule the strongest wins, and a class factory replaces what is beneath it.
// @ts-expect-error not combined
new (Class.create({ mixins: [Retrying], defaults: { batch: 1 } }))().defaults.retry;
const Terse = <Base extends new (...args: any[]) => object>(Base: Base) => class extends Base { toJSON() { return { id: 1 }; } };
exact<{ id: number; own: boolean }>()(new (Class.create({ __parent: Mailer, mixins: [Terse], toJSON: () => ({ own: true }) }))().toJSON());

// 'each': the strongest result, promised if any version waits, for arguments that serve every version.
const Service = Class.create({ __combine: { start: 'each', stop: 'each' }, start(_port: number) {}, stop() { return this; } });
export const Web = Class.create({ __parent: Service, path: '/', start() { return 'up'; } });
exact<string>()(new Web().start(80));
exact<string>()(new Web().stop().path);
// @ts-expect-error the parent's version needs the port
new Web().start();
const Slow = { async start() {} };
exact<Promise<string>>()(new (Class.create({ __parent: Service, mixins: [Slow], start() { return 'up'; } }))().start(80));
const Moody = { start(): void | Promise<void> {} };
exact<string | Promise<string>>()(new (Class.create({ __parent: Service, mixins: [Moody], start() { return 'up'; } }))().start(80));

// 'reverse' differs only in its order.
const Closing = Class.create({ mixins: [{ async stop(_force: boolean) {} }], __combine: { stop: 'reverse' }, stop() { return 'down'; } });
exact<Promise<string>>()(new Closing().stop(true));

// A native subclass overrides a combined method.
const Task = Class.create({ __parent: Class.create({ __combine: { run: 'each' }, run() {} }), run() {} });
export class Chore extends Task { override run() { super.run(); } }

// A function makes what it likes.
export const Weighed = Class.create({ mixins: [{ weight: 1 }], __combine: { weight: (all) => all.join('+') }, weight: 3, label() { return this.weight; } });
exact<string>()(new Weighed().label());

// @ts-expect-error no such rule
Class.create({ __combine: { start: 'both' }, start() {} });
