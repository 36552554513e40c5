// The default emitter.

const created = ({ create }) => create({ work$() {} });
const extended = (Emitter) =>
  class extends Emitter {
    work$() {}
  };
const EMITTERS = { classwright: created, eventemitter3: extended, 'node:events': extended, 'pixl-class': created };

const emitTo = (listenerCount) => ({
  argument: listenerCount,
  operation: (Made, count) => {
    const made = new Made();
    let heard = 0;
    const listeners = [(n) => void (heard += n), (n) => void (heard += n), (n) => void (heard += n)];
    for (const listener of listeners.slice(0, count)) made.on('tick$', listener);
    return (n) => {
      heard = 0;
      made.emit('tick$', n);
      return heard;
    };
  },
  check: (heard, n, count) => heard === n * count,
});

export const EVENTS = [
  {
    title: '`emit`, 1 listener',
    budgets: { 'node:events': 1.7, eventemitter3: 1.2 },
    contenders: EMITTERS,
    ...emitTo(1),
  },
  {
    title: '`emit`, 1 listener, one event name in the process',
    budgets: { 'node:events': 1 },
    isDetail: true,
    sharesNames: true,
    contenders: { classwright: created, 'node:events': extended },
    ...emitTo(1),
  },
  { title: '`emit`, 3 listeners', budgets: { eventemitter3: 1.2 }, contenders: EMITTERS, ...emitTo(3) },
  {
    title: '`new` and a first `on`',
    budgets: { 'pixl-class': 1 },
    contenders: EMITTERS,
    operation: (Made) => {
      const listener = () => {};
      return () => new Made().on('tick$', listener);
    },
    check: (made) => made.listenerCount('tick$') === 1,
  },
  {
    title: '`once` and `emit`, with no other listener',
    contenders: EMITTERS,
    operation: (Made) => {
      const [made, listener] = [new Made(), () => {}];
      return () => made.once('tick$', listener).emit('tick$');
    },
    check: (wasHeard) => wasHeard,
  },
];
