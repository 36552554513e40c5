import { chainOf, isBuiltInError, isFunction, nameOf, type Constructor } from '../../../../core';
import { codeIn, returnedBy, textOf, usesOf } from '../../source/function-text';
import { tokensAt } from '../../source/places';
import { placeOf } from '../../survey/names';
import type { DraftFinding } from '../draft';
import { entriesOf, specViews, type SpecView } from './spec-view';

export function lostMessage(view: SpecView, made: Constructor): DraftFinding[] {
  if (!view.construct || !(made.prototype instanceof Error)) return [];
  if (mayGetMessage(made) || isSetFromOutside(made)) return [];
  const key = view.members.has('__construct') ? '__construct' : 'constructor';
  const message =
    'The class has a constructor of its own, so Error will get no arguments, and the message will be empty. Set this.message in the constructor.';
  return [{ code: 'lost-message', key, message, isExcusedBy: mayGetMessage }];
}

/** Its file may have a function that builds the error: `const error = new Fault(); error.message = text`. */
function isSetFromOutside(made: Constructor): boolean {
  const path = placeOf(made)?.path;
  return !!path && /(?<!\b(this|prototype)) \. message = /.test(codeIn(tokensAt(path)));
}

function mayGetMessage(made: Constructor): boolean {
  const ancestors = new Map<object, SpecView>();
  let base: unknown = made;
  for (let view; (view = specViews.get(base as object)); base = view.valueAt('__parent')) {
    ancestors.set(base as object, view);
  }
  // Any other class between these and `Error` gets the arguments, and may pass them on.
  if (!isFunction(base) || !isBuiltInError(base)) return true;
  if (chainOf(made.prototype, base.prototype).some((link) => Object.hasOwn(link, 'message'))) return true;

  const views = new Set<SpecView | undefined>(ancestors.values());
  for (const view of views) for (const mixin of view?.mixins ?? []) views.add(specViews.get(mixin as object));
  const [nearest, ...overridden] = [...ancestors.values()].flatMap(({ construct }) => construct ?? []);
  const parentNames = [...ancestors.keys()].map((ancestor) => nameOf(ancestor));
  const callsParent = usesOfThis(nearest).some(({ callee }) => parentNames.includes(callee));
  const isRun = (construct: unknown) => callsParent || !overridden.includes(construct as never);
  return [...views].some(
    (view) =>
      !view ||
      givesMessage(view) ||
      (view.construct && isRun(view.construct) && maySetMessage(view.construct, parentNames)),
  );
}

/** By a directive, or by any function but its constructor: a setter, or a static that builds the error. */
function givesMessage(view: SpecView): boolean {
  const writesMessage = (fn: unknown) =>
    /\. message (\+|\|\||\?\?)?= |\. assign \( this ,/.test(codeIn(textOf(fn)?.body ?? []));
  return (
    view.members.has('__super') ||
    entriesOf(view.valueAt('__properties')).has('message') ||
    view.functions().some(([, fn]) => fn !== view.construct && writesMessage(fn))
  );
}

/** A constructor surely leaves the message alone only if all that it does with `this` is in plain sight. */
function maySetMessage(construct: unknown, parentNames: string[]): boolean {
  const text = textOf(construct);
  if (!text || returnedBy(text).length > 0 || usesOf('super', text.body).length > 0) return true;
  return usesOfThis(construct).some(({ callee, after }) => {
    if (/^\. /.test(after)) return /^\. (message\b|\S+ (\(|\?\.))/.test(after);
    const global: unknown = Object.getOwnPropertyDescriptor(globalThis, callee)?.value;
    const isError = isFunction(global) && isBuiltInError(global);
    return !callee || !(isError || parentNames.includes(callee) || /^(captureStackTrace|setPrototypeOf)$/.test(callee));
  });
}

/** For each `this`: the code after it, and the function that it is handed to, as by `f(this)` or `f.call(this)`. */
function usesOfThis(fn: unknown): { callee: string; after: string }[] {
  const body = textOf(fn)?.body ?? [];
  return usesOf('this', body).map((index) => ({
    callee: /(\S+)( \. (call|apply))? \($/.exec(codeIn(body.slice(Math.max(index - 4, 0), index)))?.[1] ?? '',
    after: codeIn(body.slice(index + 1, index + 4)),
  }));
}
