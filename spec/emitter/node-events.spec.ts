import { expect } from 'chai';
import Class from 'classwright';
import fc from 'fast-check';
import { EventEmitter } from 'node:events';
import { forAll } from '../support/seeded';

const NAMES = ['a', 'b', 'error', 'newListener', 'removeListener', Symbol('s'), '__proto__', 'toString', 1];
const WITH_LISTENER = ['on', 'addListener', 'once', 'prependListener', 'prependOnceListener', 'off', 'removeListener'];
const WITH_NAME = ['emit', 'listeners', 'rawListeners', 'listenerCount', 'removeAllListeners'];

const name = fc.oneof({ arbitrary: fc.constantFrom('a', 'b'), weight: 2 }, fc.constantFrom(...NAMES));
const call = fc.oneof(
  {
    arbitrary: fc.record({
      method: fc.constantFrom(...WITH_LISTENER),
      name,
      listener: fc.nat(3),
      borrowed: fc.boolean(),
    }),
    weight: 6,
  },
  {
    arbitrary: fc.record({ method: fc.constantFrom('emit', 'emit', ...WITH_NAME), name, borrowed: fc.boolean() }),
    weight: 5,
  },
  fc.record({ method: fc.constantFrom('eventNames', 'removeAllListeners', 'getMaxListeners'), borrowed: fc.boolean() }),
);
/** The calls, and the one call that each listener makes from inside the first event that it hears. */
const script = fc.record({
  calls: fc.array(call, { maxLength: 40, size: 'max' }),
  reactions: fc.array(fc.option(call), { minLength: 4, maxLength: 4 }),
});

function play(emitter, { calls, reactions }, mayBorrow) {
  const log = [];
  const pending = [...reactions];
  const listeners = reactions.map(
    (_, index) =>
      function (...args) {
        // Node hands `removeListener` the wrapper of a once listener when the event has others, and the listener when not.
        log.push([index, this === emitter, args.map((arg) => show(arg?.listener ?? arg))]);
        const [reaction] = pending.splice(index, 1, null);
        // Node itself fails if an event is changed from inside the announcement of a change.
        if (reaction && typeof args[1] !== 'function') perform(reaction);
      },
  );
  const show = (value) =>
    value === emitter
      ? 'this'
      : Array.isArray(value)
        ? value.map(show)
        : typeof value === 'function'
          ? [listeners.indexOf(value), listeners.indexOf(value.listener)]
          : String(value);

  function perform(step) {
    const args =
      'listener' in step
        ? [step.name, listeners[step.listener]]
        : step.method === 'emit'
          ? [step.name, 'x']
          : 'name' in step
            ? [step.name]
            : [];
    try {
      log.push([
        step.method,
        show((mayBorrow && step.borrowed ? EventEmitter.prototype : emitter)[step.method].apply(emitter, args)),
      ]);
    } catch (error) {
      log.push([error.code, error.message]);
    }
  }
  emitter.setMaxListeners(0);
  calls.forEach(perform);
  return [log, NAMES.map((each) => show(emitter.rawListeners(each)))];
}

describe('the default emitter, against node:events', () => {
  const Made = Class.create();

  it('agrees on random calls', () => {
    forAll(
      script,
      (steps) => {
        expect(play(new Made(), steps, false)).to.eql(play(new EventEmitter(), steps, false));
      },
      1000,
    );
  });

  it("agrees when some of the calls borrow Node's methods", () => {
    forAll(
      script,
      (steps) => {
        expect(play(new Made(), steps, true)).to.eql(play(new EventEmitter(), steps, true));
      },
      1000,
    );
  });
});
