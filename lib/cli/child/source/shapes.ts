// What a node is, and what the code around it does with it.
import type { AnyNode } from 'acorn';

export function stringIn(node: AnyNode | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1 ? node.quasis[0].value.raw : undefined;
}

/** The `name` of `a.name`, `a['name']` or `{ name: a }`. One that is worked out as the code runs is unknown. */
export function keyOf(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return !node.computed && 'name' in key ? key.name : stringIn(key);
}

/** Such as `JSON.parse` or `this.items.length`. A part that is no name or keyword is `?`. */
export function chainIn(node: AnyNode): string {
  if (node.type === 'MemberExpression') return `${chainIn(node.object)}.${keyOf(node) ?? '?'}`;
  return node.type === 'Identifier' ? node.name : /^(This|Super|Function)/.exec(node.type)?.[0].toLowerCase() || '?';
}

/** Whether the code around an object may give it this key: by a write, `Object.assign` or `Object.defineProperty`. */
export function mayBeGiven(object: AnyNode, key: string): boolean {
  const [member, callee] = [memberOf(object), calleeTaking(object)];
  if (member) return isWritten(member) && (keyOf(member) ?? key) === key;
  const [target, ...rest] = 'arguments' in object.parent ? object.parent.arguments : [];
  if (target !== object) return false;
  if (/\.defineProperty$/.test(callee)) return (stringIn(rest[0]) ?? key) === key;
  return /^Object\.(assign|defineProperties)$/.test(callee) && rest.some((each) => mayHaveKey(each, key));
}

/** Whether an expression may give an object with this key. Only an object literal can show that it does not. */
export function mayHaveKey(node: AnyNode, key: string): boolean {
  return node.type !== 'ObjectExpression' || node.properties.some((each) => (keyOf(each) ?? key) === key);
}

/** The `node.name` around a node. */
export function memberOf(node: AnyNode): AnyNode | undefined {
  return node.parent.type === 'MemberExpression' && node.parent.object === node ? node.parent : undefined;
}

/** The chain of what is called with a node among its arguments, or else nothing. */
export function calleeTaking(node: AnyNode): string {
  return 'callee' in node.parent && !isCalled(node) ? chainIn(node.parent.callee) : '';
}

export function isCalled(node: AnyNode): boolean {
  return 'callee' in node.parent && node.parent.callee === node;
}

/** A function is run on a `this` of the caller's choice: `node.call(…)`, `apply`, `bind` or `Reflect.apply(node, …)`. */
export function isBorrowed(node: AnyNode): boolean {
  if (memberOf(node)) return /^(call|apply|bind)$/.test(keyOf(node.parent) ?? '');
  return calleeTaking(node) === 'Reflect.apply' && 'arguments' in node.parent && node.parent.arguments[0] === node;
}

export function isWritten(node: AnyNode): boolean {
  const { parent } = node;
  const isAssigned = /^(Assignment|For)/.test(parent.type) && 'left' in parent && parent.left === node;
  return isAssigned || /^(ObjectPattern|ArrayPattern|RestElement)$/.test(parent.type);
}
