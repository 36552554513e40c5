import { failureOf, mismatch, type Fail } from '../errors';
import { isFunction, isObjectLike } from '../reflect/values';

const fail: Fail = /* @__PURE__ */ failureOf('Class.private', privateState);

/** State that is made on first use, and held beside the instance rather than on it. */
export function privateState(initial: unknown = () => ({})): (owner: unknown) => unknown {
  if (!isFunction(initial)) {
    fail('ARGUMENT', mismatch('the state', initial, 'a function that returns the state, such as () => ({})'));
  }
  const states = new WeakMap<object, unknown>();
  return function stateOf(owner) {
    if (!isObjectLike(owner)) {
      fail('ARGUMENT', mismatch('the owner', owner, 'the instance, as in state(this)'), { entry: stateOf });
    }
    if (!states.has(owner)) states.set(owner, initial(owner));
    return states.get(owner);
  };
}
