/** `new`, for a class whose constructor stores three fields. */
export const NEW_WITH_THREE_FIELDS = {
  operation: (Made) => (n) => new Made(n, 2, 3),
  operations: { stampit: (stamp) => (n) => stamp(n, 2, 3) },
  check: (made, n) => made.x$ === n && made.y$ === 2 && made.z$ === 3,
};

export const nativeWithThreeFields = () =>
  class {
    constructor(x, y, z) {
      this.x$ = x;
      this.y$ = y;
      this.z$ = z;
    }
  };

/** One call on each of 1,000 instances. Their fields differ, so the engine cannot fold the call into a constant. */
export const CALL_ON_EACH_INSTANCE = {
  operation: (Made) => {
    const instances = Array.from({ length: 1000 }, (_, n) => new Made(n, 2, 3));
    return (n) => instances[n].plus$(7);
  },
  check: (sum, n) => sum === n + 7,
};
