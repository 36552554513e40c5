import Class from 'classwright';
import composeClass from 'classwright/compose-class';
import { EventEmitter, once } from 'node:events';
import { exact } from './exact';

export const Radio = Class.create({
  __events: Class.events<{ tuned: [band: string, hertz: number] }>(),
  tune() { return this.emit('tuned', 'FM', 98); },
});
const Alarm = Class.create({ __events: Class.events<{ ring: [] }>() });
export const ClockRadio = Class.create({
  __parent: Radio,
  mixins: [Alarm],
  __events: Class.events<{ snooze: [minutes: number] }>(),
  snooze() {
    this.emit('ring');
    // @ts-expect-error minutes is a number
    this.emit('snooze', '9');
    return 9;
  },
});
const clock = new ClockRadio();
exact<number>()(clock.on('tuned', (band, hertz) => [exact<string>()(band), exact<number>()(hertz)]).once('snooze', (minutes) => exact<number>()(minutes)).snooze());
// @ts-expect-error no such event
clock.on('static', () => {});
// @ts-expect-error the parent does not gain the child's events
new Radio().emit('ring');
// @ts-expect-error a subclass keeps the map
new (Class.create({ __parent: Radio }))().emit('ring');
export class Wireless extends Radio {
  // @ts-expect-error a native subclass keeps it too
  hum() { return this.emit('tuned', 1); }
}

// Node's helpers take an instance.
export const waiting = [once(new (Class.create({}))(), 'any'), once(clock, 'ring')];
exact<boolean>()(new (Class.create({ __events: EventEmitter }))().emit('any'));

// The emitter is there exactly when it is at run time.
const Mute = Class.create({ __events: false });
exact<boolean>()(new (Class.create({ __parent: Mute }))().emit('any'));
exact<boolean>()(new (Class.create({ __events: false, __mixins: [Class.create({})] }))().emit('any'));
// @ts-expect-error none here
new (Class.create({ __events: false, __parent: Mute, mixins: [{ a: 1 }] }))().emit;
// @ts-expect-error nor by default under compose-class
new (composeClass({ a: 1 }))().emit;
exact<boolean>()(new (composeClass({ __events: true }))().emit('any'));
exact<string>()(new (Class.create({ on: 'own' }))().on);
