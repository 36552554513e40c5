// `__super`: the arguments for a parent that needs `new`. native/parent.ts finds the function on the layer.
import { mismatch, type Fail } from '../errors';
import type { Feature } from '../model/draft';
import { isFunction } from '../reflect/values';

export const superArguments: Feature = {
  key: '__super',
  read(given, spec) {
    const fail: Fail = spec.fail;
    if (!isFunction(given)) fail('SUPER', mismatch('__super', given, 'a function'));
    spec.superArguments = (args) => {
      const mapped: unknown = given(...args);
      return Array.isArray(mapped) ? mapped : fail('SUPER', "__super must return an array of the parent's arguments.");
    };
  },
  addOwn(_record, layer, spec) {
    if (spec.superArguments) layer.superArguments = spec.superArguments;
  },
  finish(_draft, plan, spec) {
    if (!spec.superArguments || plan.base) return;
    spec.fail('SUPER', '__super is given, but no parent needs new. Call Parent.call(this) in the constructor instead.');
  },
};
