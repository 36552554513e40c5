// A built-in parent would take the object of options for something of its own: a message, an element or a list of entries.
import type { ClassRecord, Plan } from '../../interop/record';
import { inSequence } from '../../layers/steps';
import { isBuiltInError, makesErrors } from '../../reflect/kinds';
import { isBuiltIn } from '../../reflect/source';
import { isObject, type Bag } from '../../reflect/values';

const OBJECT_AS_TEXT = '[object Object]';

export function keepOptionsFromParent(plan: Plan, { properties }: ClassRecord): void {
  const { native, base } = plan;
  if (!native || ![...properties.values()].some(({ item }) => item.isOption)) return;
  if (base === native && isBuiltInError(native)) {
    // A message that is an option belongs at the head of the stack too.
    const hasMessage = properties.get('message')?.item.isOption;
    const messageIn = ({ message }: Bag): unknown => (hasMessage && typeof message === 'string' ? message : undefined);
    plan.toBase ??= (args) => (isObject(args[0]) ? [messageIn(args[0]), ...args.slice(1)] : args);
  } else if (base === native && /^(Array|(Weak)?(Map|Set))$/.test(native.name) && isBuiltIn(native)) {
    plan.toBase ??= (args) => (isObject(args[0]) && !(Symbol.iterator in args[0]) ? [] : args);
  } else if (makesErrors(native)) {
    // The user's class or class factory in between may want the options, so the message is mended afterwards.
    plan.setUp = inSequence([forgetObjectAsText, plan.setUp]);
  }
}

function forgetObjectAsText(error: Bag, args: unknown[]): void {
  if (!isObject(args[0]) || error.message !== OBJECT_AS_TEXT) return;
  // The engine may write the stack at its first read, from the message as it is then.
  const { stack } = error;
  Reflect.deleteProperty(error, 'message');
  if (typeof stack === 'string') Reflect.set(error, 'stack', stack.replace(`: ${OBJECT_AS_TEXT}`, ''));
}
