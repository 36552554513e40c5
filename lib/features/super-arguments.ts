// `__super`: the arguments for a parent that needs `new`. native/parent.ts finds the function on the layer.
import { mismatch, show, type Fail } from '../errors';
import type { Feature } from '../layers/draft';
import { isFunction } from '../reflect/values';

export const superArguments: Feature = {
  key: '__super',
  read(given, spec) {
    const fail: Fail = spec.fail;
    if (!isFunction(given)) {
      fail('SUPER', mismatch('__super', given, "a function that returns an array of the parent's arguments"));
    }
    spec.superArguments = (args) => given(...args);
  },
  addOwn(record, layer, { superArguments: map, fail }) {
    if (!map) return;
    layer.superArguments = (args) => {
      const mapped: unknown = map(args);
      if (Array.isArray(mapped)) return mapped;
      const message = `__super must return an array of the parent's arguments, but it returned ${show(mapped)}.`;
      return fail('SUPER', message, { entry: record.made });
    };
  },
  finish(_draft, plan, spec) {
    if (!spec.superArguments || plan.base) return;
    spec.fail(
      'SUPER',
      '__super is only for a parent that needs new, such as a native class or Error, and this class has none. Write Parent.call(this) in the constructor instead.',
    );
  },
};
