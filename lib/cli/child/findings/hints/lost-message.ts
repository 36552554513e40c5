import { chainOf, findMember, isBuiltInError, isFunction, nameOf, type Constructor, type Key } from '../../../../core';
import { cached } from '../../../shared/maps';
import { nodeAt } from '../../source/places';
import { calleeTaking, chainIn, isCalled, keyOf, mayBeGiven, memberOf } from '../../source/shapes';
import { functionOf, nodesAround, nodesIn, returnsOtherThanThis, type AnyNode } from '../../source/syntax';
import { isOnlyLookedAt, usesOf, usesOfThis, valuesOf, variableOf } from '../../source/values';
import type { DraftFinding } from '../draft';
import { lineageOf } from './class-code';
import { specViews, type SpecView } from './spec-view';

/** What may be given an error, and sets no message but one that `writesMessage` sees. */
const IN_SIGHT = /^((Type|Range|Syntax|Reference)?Error|Object)\./;
const ERROR_NAME = /^e$|err|fault|fail|exception/i;

const writesMessage = (object: AnyNode) => mayBeGiven(object, 'message');

export function lostMessage(view: SpecView, made: Constructor): DraftFinding[] {
  if (!view.construct || !(made.prototype instanceof Error) || mayGetMessage(made)) return [];
  const key = view.members.has('__construct') ? '__construct' : 'constructor';
  const message =
    'The class has a constructor of its own, so Error will get no arguments, and the message will be empty. Set this.message in the constructor.';
  return [{ code: 'lost-message', key, message, isExcusedBy: mayGetMessage }];
}

function mayGetMessage(made: Constructor): boolean {
  const sources = [...lineageOf(made)].filter((source) => !isFunction(source) || !isBuiltInError(source));
  // A class of another kind between this one and `Error` gets the arguments, and may pass them on.
  if (!sources.every((source) => specViews.has(source))) return true;
  const chain = chainOf(made.prototype).filter((link) => !isBuiltInError(link.constructor as Constructor));
  if (chain.some((link) => Object.hasOwn(link, 'message')) || isSetFromOutside(made)) return true;
  return sources.some((source) => givesMessage(specViews.get(source)!)) || maySetMessage(made, sources);
}

/** By a directive, or by any function but its constructor. A functional mixin is kept under a symbol, and has no `this`. */
function givesMessage(view: SpecView): boolean {
  const writesIt = ([key, fn]: [Key, unknown]) =>
    fn !== view.construct &&
    (typeof key === 'symbol' ? usesOf : usesOfThis)(nodesIn(functionOf(fn))).some(writesMessage);
  return view.members.has('__super') || view.properties.has('message') || view.functions.some(writesIt);
}

/** The constructors surely leave the message alone only if all that they do with `this` is in plain sight. */
function maySetMessage(made: Constructor, sources: object[]): boolean {
  const isAncestor = (source: object) => source === made || Object.prototype.isPrototypeOf.call(source, made);
  const constructorsOf = (list: object[]) => list.flatMap((source) => specViews.get(source)!.construct ?? []);
  const ancestors = sources.filter(isAncestor);
  const [nearest, ...overridden] = constructorsOf(ancestors);
  if (returnsOtherThanThis(nearest)) return true;
  const run = new Set<unknown>([nearest, ...constructorsOf(sources.filter((source) => !isAncestor(source)))]);
  for (const fn of run) {
    const code = nodesIn(functionOf(fn));
    if (code.length === 0 || code.some(({ type }) => type === 'Super')) return true;
    for (const use of usesOfThis(code)) {
      const [member, callee] = [memberOf(use), calleeTaking(use)];
      if (writesMessage(use)) return true;
      if (member && isCalled(member)) run.add(findMember(made.prototype, keyOf(member) ?? '')?.value);
      else if (ancestors.some((each) => callee.startsWith(`${nameOf(each)}.`))) overridden.forEach(run.add, run);
      else if (!member && !isOnlyLookedAt(use) && !IN_SIGHT.test(callee) && !('argument' in use.parent)) return true;
    }
  }
  return false;
}

const objectsGivenMessageIn = cached((program: AnyNode) => nodesIn(program).slice(0, -1).filter(writesMessage));

/** Its file may have a function that builds the error: `const error = new Fault(); error.message = text`. */
function isSetFromOutside(made: Constructor): boolean {
  const { call } = specViews.get(made)!;
  const creation = call && nodeAt(call, /^CallExpression$/);
  const around = creation ? [creation, ...nodesAround(creation)] : [];
  const isAnother = (type: AnyNode) =>
    type.type === 'CallExpression'
      ? !around.includes(type)
      : chainIn(type) in globalThis || variableOf(type)?.defs[0]?.node.superClass === null;
  const mayBeInstance = (object: AnyNode) =>
    valuesOf(object).some((value) => {
      if (value.type === 'NewExpression') return !valuesOf(value.callee).every(isAnother);
      return value.type !== 'ObjectExpression' && ERROR_NAME.test(chainIn(object));
    });
  return !!creation && objectsGivenMessageIn(around.at(-1)!).some(mayBeInstance);
}
