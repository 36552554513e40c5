// Follows a value through the variables that hold it, so that `const self = this` or a shadowed name misleads no hint.
import { analyze, type AnalyzeOptions, type Scope } from 'eslint-scope';
import { cached } from '../../shared/maps';
import { chainIn, isCalled, keyOf, memberOf } from './shapes';
import { nodesAround, type AnyNode } from './syntax';

type Variable = Scope['variables'][number];

/** Built-in functions that do not call their arguments, and give no promise. */
const PLAIN_FUNCTION =
  /^((JSON|Math|Date|Number|console)\.\w+|Object\.keys|Array\.isArray|String|Number|Boolean|Date|Map|Set|Array|parse(Int|Float)|(Type|Range|Syntax|Reference)?Error)$/;

const SCOPES: AnalyzeOptions = {
  ecmaVersion: 2022,
  sourceType: 'module',
  ignoreEval: true,
  // In a kind of node that the analyser does not know, it would follow `parent` round in a circle.
  fallback: (node) => Object.keys(node).filter((key) => key !== 'parent'),
};

/** By each node that names one. acorn's nodes are ESTree's, which the types of the two packages spell differently. */
const variablesIn = cached((tree: AnyNode) => {
  const byName = new Map<unknown, Variable>();
  for (const variable of analyze(tree as never, SCOPES).scopes.flatMap(({ variables }) => variables)) {
    for (const name of variable.identifiers) byName.set(name, variable);
    for (const { identifier } of variable.references) byName.set(identifier, variable);
  }
  return byName;
});

/** A name that the tree does not declare has none. */
export function variableOf(name: AnyNode): Variable | undefined {
  return name.type === 'Identifier' ? variablesIn(nodesAround(name).at(-1)!).get(name) : undefined;
}

/** A variable that has the name of a built-in may hold anything. */
export function isPlainFunction(callee: AnyNode): boolean {
  return PLAIN_FUNCTION.test(chainIn(callee)) && !variableOf('object' in callee ? callee.object : callee);
}

export function readsOf(name: AnyNode): AnyNode[] {
  const reads = variableOf(name)?.references.filter((each) => each.isRead()) ?? [];
  // The walk passes over the names in `export { … }`, which therefore have no parent.
  return reads.map(({ identifier }) => identifier as AnyNode).filter(({ parent }) => parent);
}

/** What a variable is given. Any other expression stands for itself, and so does a name that others may fill. */
export function valuesOf(node: AnyNode): AnyNode[] {
  const variable = variableOf(node);
  if (variable?.defs[0]?.type !== 'Variable') return [node];
  return variable.references.flatMap((each) => {
    const [name, value] = [each.identifier as AnyNode, each.writeExpr as AnyNode];
    // Where it gets no whole value, as in `count += 1` or `[first] = list`, the code around it stands for one.
    return !each.isWrite() ? [] : targetOf(value) === name ? value : name.parent;
  });
}

/** What a declaration, an assignment or a default gives this value to. */
export function targetOf(value: AnyNode | null): AnyNode | undefined {
  const parent = value?.parent;
  if (parent?.type === 'VariableDeclarator') return parent.init === value ? parent.id : undefined;
  const isGiven =
    parent?.type === 'AssignmentPattern' || (parent?.type === 'AssignmentExpression' && givesRightSide(parent));
  return isGiven && parent.right === value ? parent.left : undefined;
}

/** Where some values end up, past the variables that hold them and the operators that hand them on. */
export function usesOf(values: AnyNode[]): AnyNode[] {
  const found = new Set(values);
  const uses: AnyNode[] = [];
  for (const node of found) {
    const target = targetOf(node);
    const isKept = target && variableOf(target);
    if (isKept) readsOf(target).forEach((read) => found.add(read));
    // A compiler writes `(_this = this).name`.
    if (isKept ? node.parent.type === 'AssignmentExpression' : isHandedOn(node)) found.add(node.parent);
    else if (!isKept) uses.push(node);
  }
  return uses;
}

export function usesOfThis(nodes: AnyNode[]): AnyNode[] {
  return usesOf(nodes.filter(({ type }) => type === 'ThisExpression'));
}

/** Each `object.key`, and the reads of each variable that `const { key } = object` fills. */
export function membersNamed(key: string, objects: AnyNode[]): AnyNode[] {
  return objects.flatMap((object) => {
    const [member, target] = [memberOf(object), targetOf(object)];
    if (target?.type !== 'ObjectPattern') return member && keyOf(member) === key ? member : [];
    return target.properties.flatMap((each) =>
      each.type === 'Property' && keyOf(each) === key ? readsOf(withoutDefault(each.value)) : [],
    );
  });
}

export function withoutDefault(pattern: AnyNode): AnyNode {
  return pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
}

function isHandedOn(node: AnyNode): boolean {
  const { parent } = node;
  if (parent.type === 'ConditionalExpression') return parent.test !== node;
  if (parent.type === 'SequenceExpression') return parent.expressions.at(-1) === node;
  return /^(Chain|Logical)/.test(parent.type);
}

/** Whether a use can neither call a value nor keep it, as in `value + 1`, `if (value)` or `console.log(value)`. */
export function isOnlyLookedAt(use: AnyNode): boolean {
  const { parent } = use;
  if ('callee' in parent) return !isCalled(use) && isPlainFunction(parent.callee);
  if (parent.type === 'TemplateLiteral') return parent.parent.type !== 'TaggedTemplateExpression';
  if (parent.type === 'MemberExpression') return parent.property === use;
  if (parent.type === 'AssignmentExpression') return !givesRightSide(parent);
  return (
    'test' in parent || /^(Binary|Unary|Update|Sequence|Spread|ForIn|ForOf|Switch|Throw|Expression)/.test(parent.type)
  );
}

/** `=`, `||=`, `&&=` or `??=`, where the others do arithmetic. */
export function givesRightSide({ operator }: { operator: string }): boolean {
  return /^(\|\||&&|\?\?)?=$/.test(operator);
}
