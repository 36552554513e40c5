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
