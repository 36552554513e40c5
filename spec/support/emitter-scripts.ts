// Random scripts of calls on emitters, and the trace that playing one leaves.
import fc from 'fast-check';
import { errorMonitor, EventEmitter } from 'node:events';
import { hearingWarnings } from './warnings';

const NAMES = ['a', 'b', 'error', errorMonitor, 'newListener', 'removeListener', Symbol('s'), '__proto__', '', 1, null];
const WITH_LISTENER = ['on', 'addListener', 'once', 'prependListener', 'prependOnceListener', 'off', 'removeListener'];
const WITH_NAME = ['emit', 'emit', 'emit', 'listeners', 'rawListeners', 'listenerCount', 'removeAllListeners'];
const VALUES = ['text', undefined, null, -1, NaN, { code: 'FULL' }, [1], new RangeError('too far')];
const LISTENERS = 4;

const oneOf = (values) => fc.constantFrom(...values);
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const name = weighted([2, oneOf(['a', 'b'])], [1, oneOf(NAMES)]);
const listener = fc.record({ listener: fc.nat(LISTENERS - 1) });
const calling = (methods, ...args) =>
  fc.record({ method: oneOf(methods), args: fc.tuple(...args), target: fc.nat(2), lender: fc.nat(2) });

const call = weighted(
  [12, calling(WITH_LISTENER, name, listener)],
  [6, calling(WITH_NAME, name)],
  [3, calling(['emit'], name, oneOf(VALUES))],
  [1, calling(['listenerCount'], name, listener)],
  [1, calling(WITH_LISTENER, name, oneOf(VALUES))],
  [2, calling(['setMaxListeners'], weighted([3, fc.nat(3)], [1, oneOf(VALUES)]))],
  [2, calling(['eventNames', 'removeAllListeners', 'getMaxListeners'])],
  [1, calling(['copy', 'construct'])],
);

/** The calls, and the one call that each listener makes from inside the first event that it hears. */
export const script = fc.record({
  calls: fc.array(call, { maxLength: 40, size: 'max' }),
  reactions: fc.array(fc.option(call), { minLength: LISTENERS, maxLength: LISTENERS }),
});

/**
 * Plays a script on an instance of `Type`, and on the shallow copies that the script makes of it if `copies` is set.
 * A call may borrow its method from one of the `lenders`. `worded: false` leaves the messages out of the trace.
 */
export function play(Type, { calls, reactions }, { lenders = [], copies = false, worded = true } = {}) {
  const log = [];
  const emitters = [new Type()];
  const used = new Set();
  const pending = [...reactions];
  const listeners = reactions.map(
    (_, index) =>
      function (...args) {
        // Node hands `removeListener` the wrapper of a once listener when the event has others, and the listener when not.
        log.push([index, show(this), args.map((arg) => show(arg?.listener ?? arg))]);
        const [reaction] = pending.splice(index, 1, null);
        // Node itself fails if an event is changed from inside the announcement of a change.
        if (reaction && typeof args[1] !== 'function') perform(reaction);
      },
  );

  function show(value) {
    if (emitters.includes(value)) return `emitter ${emitters.indexOf(value)}`;
    if (Array.isArray(value)) return value.map(show);
    return typeof value === 'function' ? [listeners.indexOf(value), listeners.indexOf(value.listener)] : String(value);
  }

  function complaint({ name, code, message, context, emitter, type, count }) {
    log.push([name, code, worded && message, count, show([context, emitter, type])]);
  }

  function perform({ method, args, target, lender }) {
    const emitter = emitters[target % emitters.length];
    if (method !== 'copy' || emitters.length > 1) used.add(emitter);
    if (method === 'copy') {
      // Node's shares its empty table with a copy. Ours is like a new emitter then, which has none to share.
      const isEmptied = used.has(emitter) && emitter.eventNames().length === 0;
      if (copies && !isEmptied) emitters.push(Object.assign(Object.create(Type.prototype), emitter));
    } else if (method === 'construct') {
      // With listeners in place, it would switch Node to keeping the names of events that have lost theirs.
      if (lenders.some(({ emit }) => emit === EventEmitter.prototype.emit) && !emitter._events) {
        EventEmitter.call(emitter);
      }
    } else {
      const given = args.map((arg) => listeners[arg?.listener] ?? arg);
      try {
        log.push([method, show((lenders[lender] ?? emitter)[method].apply(emitter, given))]);
      } catch (error) {
        complaint(error);
      }
    }
  }

  hearingWarnings(complaint, () => calls.forEach(perform));
  return [log, emitters.map((emitter) => NAMES.map((each) => show(emitter.rawListeners(each))))];
}
