// For Jest, and for Vitest with its globals on.
/* global expect, jest, test, vi */
const timers = typeof vi === 'undefined' ? jest : vi;

require('./cases.cjs')(test, {
  equal: (left, right) => expect(left).toStrictEqual(right),
  differs: (left, right) => expect(left).not.toEqual(right),
  contains: (list, item) => expect(list).toContain(item),
  useFakeTimers(now) {
    timers.useFakeTimers({ now });
    return () => timers.useRealTimers();
  },
});
