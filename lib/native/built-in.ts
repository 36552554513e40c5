// A built-in ancestor would take a class's arguments for something of its own: a message, an element or a list of entries.
import type { ClassRecord, ConstructorPlan, Step } from '../interop/record';
import { inSequence } from '../layers/steps';
import { isBuiltInError } from '../reflect/kinds';
import { FIELDS } from '../reflect/marks';
import { chainOf, getPrototypeOf, ownerOf, putHidden } from '../reflect/members';
import { isBuiltIn, passesArgumentOn } from '../reflect/source';
import { isFunction, isObject, type Bag, type Constructor } from '../reflect/values';

/** `parts` are those of the plan, lowest first, and the one at `bodyAt` has the nearest constructor. */
export function keepArgumentsFromBuiltIn(
  { properties }: ClassRecord,
  parent: Constructor,
  parts: ConstructorPlan[],
  bodyAt: number,
): void {
  // Under pixl-class `Error` and `Array` never saw a constructor's arguments.
  const isErrorOrArray = isBuiltInError(parent) || (parent.name === 'Array' && isBuiltIn(parent));
  if (bodyAt >= 0 && isErrorOrArray && !parts[0].toBase) withholdArguments(parts.slice(0, bodyAt + 1));
  if ([...properties.values()].some(({ item }) => item.isOption)) {
    withholdOptions(parent, parts, properties);
  }
}

/** `parts` end on the one with the constructor. A factory in between that names or changes the arguments decides. */
function withholdArguments(parts: ConstructorPlan[]): void {
  const [lowest, ...above] = parts;
  const withBody = parts.at(-1)!;
  if (lowest === withBody) lowest.toBase = () => [];
  else if (!withBody.toBase && above.every(({ base }) => base!.length === 0)) {
    let given: unknown[] = [];
    withBody.toBase = (args) => (given = args);
    lowest.toBase = (args) => {
      const arePassedOn = args.length === given.length && args.every((each, index) => Object.is(each, given[index]));
      given = [];
      return arePassedOn ? [] : args;
    };
  }
}

function withholdOptions(
  parent: Constructor,
  [lowest, above]: ConstructorPlan[],
  properties: ClassRecord['properties'],
): void {
  const classes = chainOf(parent.prototype).flatMap((prototype) => ownerOf(prototype) ?? []);
  const at = classes.findIndex(isBuiltIn);
  const kind = /Error$|^(Array|(Weak)?(Map|Set))$/.exec(classes[at]?.name)?.[0];
  if (!kind) return;
  const isError = kind === 'Error';
  // A message that is an option belongs at the head of the stack too.
  const messageIn = (options?: Bag): unknown =>
    properties.get('message')?.item.isOption && typeof options?.message === 'string' ? options.message : undefined;
  // A collection keeps an iterable, which holds its entries. The argument of a model is never those, even if it is wrong.
  const isOptions = (first: unknown): boolean =>
    (at === 0 && properties.has(FIELDS)) || (isObject(first) && (isError || !(Symbol.iterator in first)));
  function mapOptions(map: (options: Bag, rest: unknown[]) => unknown[]): void {
    lowest.toBase ??= (args) => (isOptions(args[0]) ? map(args[0] as Bag, args.slice(1)) : args);
  }

  if (at === 0 && !(above && isError)) {
    return mapOptions((options, rest) => (isError ? [messageIn(options), ...rest] : []));
  }
  // The classes in between may want the options, or give the built-in an object of their own. So they get the options, and
  // what the built-in makes of those is undone.
  if (isError) {
    mapOptions((options, rest) => [
      !isObject(options) || isFunction(options.toString) ? options : harmless(options),
      ...rest,
    ]);
    lowest.setUp = inSequence([forgetObjectAsText(messageIn), lowest.setUp]);
  } else if (classes.slice(0, at).every(passesArgumentOn)) {
    if (kind === 'Array') lowest.setUp = inSequence([forgetOnlyElement, lowest.setUp]);
    else mapOptions((options, rest) => [harmless(options), ...rest]);
  }
}

const OBJECT_AS_TEXT = '[object Object]';

/** A copy that a `Map` can iterate, and that an `Error` can turn into text. Both would throw otherwise. */
function harmless(options: Bag): Bag {
  const copy: Bag = Object.assign(Object.create(getPrototypeOf(options)), options);
  putHidden(copy, Symbol.iterator, () => [].values());
  putHidden(copy, Symbol.toPrimitive, () => OBJECT_AS_TEXT);
  return copy;
}

function forgetOnlyElement(array: Bag, [options]: unknown[]): void {
  if (array.length === 1 && array[0] === options && isObject(options)) array.length = 0;
}

function forgetObjectAsText(messageIn: (options: Bag) => unknown): Step {
  return (error, [options]) => {
    if (!isObject(options) || error.message !== OBJECT_AS_TEXT) return;
    // The engine may write the stack at its first read, from the message as it is then.
    const { stack } = error;
    const message = messageIn(options);
    Reflect.deleteProperty(error, 'message');
    if (typeof stack !== 'string') return;
    Reflect.set(
      error,
      'stack',
      stack.replace(`: ${OBJECT_AS_TEXT}`, () => (message ? `: ${message}` : '')),
    );
  };
}
