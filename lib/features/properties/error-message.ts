// `Error` takes its first argument for the message, which would make `[object Object]` of an object of options.
import type { ClassRecord, Plan } from '../../interop/record';
import { inSequence } from '../../model/steps';
import { isErrorOrArray } from '../../native/parent';
import { chainOf, ownerOf } from '../../reflect/members';
import { isObject, type Bag } from '../../reflect/values';

const OBJECT_AS_TEXT = '[object Object]';

export function keepOptionsOutOfMessage(plan: Plan, { properties }: ClassRecord): void {
  const { native, base, toBase } = plan;
  if (!native || ![...properties.values()].some(({ item }) => item.isOption)) return;
  if (base === native && isErrorOrArray(native)) {
    const hasMessage = !!properties.get('message')?.item.isOption;
    plan.toBase = toBase ?? ((args) => (isObject(args[0]) ? inPlaceOf(args[0], hasMessage) : args));
  } else if (chainOf(native.prototype).some((prototype) => ownerOf(prototype)?.name === 'Error')) {
    // The user's class or class factory in between may want the options, so the message is mended afterwards.
    plan.setUp = inSequence([forgetObjectAsText, plan.setUp]);
  }
}

/** A message that is an option belongs at the head of the stack too. */
function inPlaceOf({ message }: Bag, hasMessage: boolean): unknown[] {
  return hasMessage && typeof message === 'string' ? [message] : [];
}

function forgetObjectAsText(error: Bag, args: unknown[]): void {
  if (!isObject(args[0]) || error.message !== OBJECT_AS_TEXT) return;
  // The engine may write the stack at its first read, from the message as it is then.
  const { stack } = error;
  Reflect.deleteProperty(error, 'message');
  if (typeof stack === 'string') Reflect.set(error, 'stack', stack.replace(`: ${OBJECT_AS_TEXT}`, ''));
}
