import { promisify } from 'node:util';
import { flavourOf, isClass, isFunction, isObject, type Key, type Method } from '../../../../core';
import { positionOf } from '../../source/engine';
import { functionInFile } from '../../source/places';
import { chainIn, isBorrowed, isCalled, keyOf, mayBeGiven, mayHaveKey, memberOf } from '../../source/shapes';
import { functionOf, nodesIn, ownNodesIn, resultsOf, type AnyNode, type Fn } from '../../source/syntax';
import { givesRightSide, isOnlyLookedAt, isPlainFunction, membersNamed } from '../../source/values';
import { readsOf, targetOf, usesOf, valuesOf, withoutDefault } from '../../source/values';
import { authorshipIn } from '../../survey/tags';
import { listOf, type DraftFinding } from '../draft';
import { codeRunBy, holderOf, holdersIn } from './class-code';
import { entriesOf, type SpecView } from './spec-view';

const CALLBACK_NAME = /callback|^_?(cb|done|next|reply)$/i;
const PLAIN_METHOD = /\.(to(Upper|Lower)Case|toFixed|toISOString|trim)$/;

export function methodsThatNeverSettle(view: SpecView, source: object): DraftFinding[] {
  const choice = view.valueAt('__promisify');
  // A decorator may take the callback, or make the promise.
  if (!choice || listOf(view.valueAt('decorators')).length > 0) return [];
  const isMap = isObject(choice);
  const listed = isMap ? [...entriesOf(choice).keys()] : listOf(choice);
  const isChosen = (key: Key) => (choice === true ? !/^(__|Symbol\()/.test(String(key)) : listed.includes(key));

  return [...view.members].flatMap(([key, { value }]) => {
    // A class that is compiled to ES5 may have only its capital to show for it.
    const isMethod = isFunction(value) && value !== view.construct && !isClass(value) && !/^[A-Z]/.test(String(key));
    const fn = isMethod && isChosen(key) && functionOf(value);
    if (!fn || promisify.custom in value || fn.generator) return [];
    // Under a map, a method's own promise settles nothing.
    const maySettle = (code: Fn, made: object) =>
      mayTakeCallback(code) || (!isMap && (!!flavourOf(value) || !resultsOf(code).every(plainTest(view, made))));
    // `true` takes in the class's helpers too, which do their work whether or not their promise settles.
    const isExcusedBy = (made: object) =>
      maySettle(fn, made) || (choice === true && isOnlyRunForEffect(String(key), made));
    if (isExcusedBy(source) || isStub(value, fn) || authorshipIn(source).get(String(key))?.combines) return [];
    // Its file may have a `JSON` or a `Map` of its own.
    if (maySettle(functionInFile(value) ?? fn, source)) return [];
    const cure = isMap
      ? 'Give it a callback as its last parameter, or take it out of __promisify.'
      : 'Give it a callback as its last parameter, make it async, or list only the other methods in __promisify.';
    const message = `${String(key)} is promisified but takes no callback, so await ${String(key)}() will wait for ever. ${cure}`;
    return { code: 'never-settles', key, message, isExcusedBy };
  });
}

/** The class's code calls the method, and never uses its result. An arrow's is seldom meant: `() => this.count()`. */
function isOnlyRunForEffect(name: string, made: object): boolean {
  const calls = membersNamed(name, holdersIn(codeRunBy(made))).flatMap((each) => (isCalled(each) ? each.parent : []));
  const isDropped = ({ parent }: AnyNode) =>
    /^(ExpressionStatement|Arrow|Sequence)/.test(parent.type) || ('operator' in parent && parent.operator === 'void');
  return calls.length > 0 && usesOf(calls).every(isDropped);
}

/** The library guesses which parameter is the callback. A hint needs more: that none can be. */
function mayTakeCallback(fn: Fn): boolean {
  const isData = (use: AnyNode) =>
    isOnlyLookedAt(use) || (!!memberOf(use) && !isBorrowed(use)) || /Pattern$/.test(targetOf(use)?.type ?? '');
  function mayBeCallback(parameter: AnyNode): boolean {
    if (parameter.type !== 'Identifier') return parameter.type === 'RestElement';
    const uses = usesOf(readsOf(parameter));
    // A minifier leaves an unused callback one letter.
    return CALLBACK_NAME.test(parameter.name) || (uses.length > 0 ? !uses.every(isData) : parameter.name.length === 1);
  }
  return (
    ownNodesIn(fn).some((node) => chainIn(node) === 'arguments') || fn.params.map(withoutDefault).some(mayBeCallback)
  );
}

/** Tells whether an expression in a class's code is surely no promise. */
function plainTest(view: SpecView, source: object): (node: AnyNode) => boolean {
  const entered = new Set<AnyNode>();
  /** A variable may be set from itself. */
  const isPlainValue = (node: AnyNode) => entered.has(node) || (entered.add(node) && isPlain(node));

  function isPlain(node: AnyNode): boolean {
    if ('alternate' in node) return isPlain(node.consequent) && isPlain(node.alternate!);
    if (node.type === 'ChainExpression') return isPlain(node.expression);
    if (node.type === 'SequenceExpression') return isPlain(node.expressions.at(-1)!);
    if (node.type === 'LogicalExpression') return isPlain(node.left) && isPlain(node.right);
    if (node.type === 'AssignmentExpression') return !givesRightSide(node) || isPlain(node.right);
    if (node.type === 'ObjectExpression') return !mayHaveKey(node, 'then');
    if (node.type === 'ThisExpression') return !('then' in holderOf(source));
    if (node.type === 'MemberExpression') return /(?<!^this)\.(length|size)$/.test(chainIn(node)) || isPlainField(node);
    if (node.type === 'Identifier') {
      return node.name === 'undefined' || valuesOf(node).every((value) => value !== node && isPlainValue(value));
    }
    if ('callee' in node) return isPlainFunction(node.callee) || PLAIN_METHOD.test(chainIn(node.callee));
    return /Literal$|^(Binary|Unary|Update|Array|(Arrow)?Function)Expression$/.test(node.type);
  }

  /** It starts as a primitive, and the class's code gives it only what is plain. */
  function isPlainField(member: AnyNode): boolean {
    const key = keyOf(member) ?? '';
    const initial: unknown = view.valueAt(key) ?? view.properties.get(key)?.value;
    if (chainIn(member) !== `this.${key}` || !/^(number|boolean|string)$/.test(typeof initial)) return false;
    const written = holdersIn(codeRunBy(source)).filter((holder) => mayBeGiven(holder, key));
    return written.every((holder) => !!memberOf(holder) && isPlainValue(holder.parent.parent));
  }
  return isPlain;
}

/** A method that only throws rejects, and one in the header of a split class is replaced by its code file. */
function isStub(method: Method, fn: Fn): boolean {
  const endsInThrow = fn.body.type === 'BlockStatement' && fn.body.body.at(-1)?.type === 'ThrowStatement';
  const saysSo = nodesIn(fn).some((node) => /not_?implemented|abstract/i.test(chainIn(node)));
  const isInHeader = /\.h\.[cm]?js$/i.test(positionOf(method)?.path ?? '');
  return isInHeader || ((endsInThrow || saysSo) && resultsOf(fn).length === 0);
}
