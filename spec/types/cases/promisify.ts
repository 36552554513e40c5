import Class from 'classwright';
import { exact } from './exact';

type Done<Value> = (error: Error | null, value?: Value) => void;

export const Camera = Class.create({
  __promisify: true,
  frames: 36,
  shoot(speed: number, done: Done<string>) { done(null, `${speed}`); },
  wind(done: (error?: Error) => void) { done(); },
  focus(metres: number, done?: Done<boolean>) { done?.(null, metres > 1); },
  async develop(minutes: number) { return (await this.shoot(minutes)).length; },
  async print(done: Done<Date>) { done(null, new Date()); },
  count() { return this.frames; },
  *contacts() { yield 1; },
  get left() { return this.frames; },
  __hook() { return 1; },
});
const camera = new Camera();
exact<Promise<string>>()(camera.shoot(125));
exact<Promise<void>>()(camera.wind());
exact<Promise<boolean>>()(camera.focus(2));
exact<Promise<number>>()(camera.develop(8));
exact<Promise<Date>>()(camera.print());
// At run time it returns a promise, and not its number.
exact<Promise<unknown>>()(camera.count());
exact<number[]>()([...camera.contacts()]);
exact<number>()(camera.left + camera.frames);
exact<number>()(camera.__hook());
// @ts-expect-error speed is a number
camera.shoot('fast');

// Only own methods are promisified, and they stay so in a subclass or a host.
const Child = Class.create({ __parent: Camera, __promisify: true, mixins: [{ flash(done: Done<number>) { done(null, 1); } }] });
exact<Promise<string>>()(new Child().shoot(1));
exact<void>()(new Child().flash(() => {}));
exact<Promise<string>>()(new (Class.create({ __mixins: [Camera] }))().shoot(1));

// @ts-expect-error no such method
Class.create({ __promisify: ['shot'], shoot(done: Done<string>) { done(null); } });

// The map form. A list names the results, which then come as one object.
export const Scanner = Class.create({
  __promisify: { scan: ['width', 'text'], warm: true, legacy: ['first', 'second'], peek: ['page'] },
  scan(dpi: number, done: (error: Error | null, width: number, text?: string) => void) { done(null, dpi, ''); },
  warm(done: Done<boolean>) { done(null, true); },
  legacy(done: any) { done(null, 1, 2); },
  async peek(done: Done<Date>) { done(null, new Date()); },
  plain(done: Done<number>) { done(null, 1); },
  async width() { return (await this.scan(300)).width; },
});
const scanner = new Scanner();
exact<Promise<{ width: number; text: string }>>()(scanner.scan(300));
exact<Promise<boolean>>()(scanner.warm());
exact<Promise<{ first: any; second: any }>>()(scanner.legacy());
exact<Promise<{ page: Date }>>()(scanner.peek());
exact<Promise<number>>()(scanner.width());
exact<void>()(scanner.plain(() => {}));
exact<Promise<{ width: number; text: string }>>()(new (class extends Scanner {})().scan(300));
// @ts-expect-error no such method
Class.create({ __promisify: { shot: true }, shoot(done: Done<string>) { done(null); } });
// @ts-expect-error the names of the results are a list
Class.create({ __promisify: { shoot: 'frame' }, shoot(done: Done<string>) { done(null); } });
