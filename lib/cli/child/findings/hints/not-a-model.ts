import { isFunction } from '../../../../core';
import { cached, groupBy } from '../../../shared/maps';
import { nodeAt } from '../../source/places';
import { calleeTaking, chainIn, isBorrowed, isCalled, isWritten, keyOf, memberOf } from '../../source/shapes';
import { nodesIn, type AnyNode } from '../../source/syntax';
import { isOnlyLookedAt, membersNamed, usesOf, usesOfThis } from '../../source/values';
import { about, type DraftFinding } from '../draft';
import { codeRunBy, holdersIn } from './class-code';
import { isSchema, specViews, type SpecView } from './spec-view';

const KINDS: unknown[] = [String, Number, Boolean, Date];
const NAME_OF_A_KIND = /type|kind|class|model|schema|shape|cast|pars|conver|coerc|format|valid|clock|factory/i;

export function strayFields(view: SpecView, source: object): DraftFinding[] {
  const names = [...view.members].flatMap(([key, { value }]) => {
    // A route's `schema` or a table's `model` is for code elsewhere to read.
    const isKind = KINDS.includes(value) || (isSchema(value) && !/(schema|model)$/i.test(String(key)));
    // A capital marks a member that holds a class on purpose.
    const mayBeField = isKind && typeof key === 'string' && !/^(__|[A-Z]|constructor$)/.test(key);
    return mayBeField && !usesAsKind(source, key, value) ? key : [];
  });
  const message =
    'Only Class.model turns a type or a schema into a field. Here new will neither fill nor check %s, and each instance will hold the type itself. Give this spec to Class.model.';
  const isExcusedBy = (heir: object) => names.some((name) => usesAsKind(heir, name, view.valueAt(name)));
  return about('not-a-model', names, message).map((draft) => ({ ...draft, isExcusedBy }));
}

/** The code around a class may use an instance. A `this` there is another class's. */
const membersByKeyIn = cached((program?: AnyNode) =>
  groupBy(nodesIn(program), (node) => chainIn(node) !== `this.${keyOf(node)}` && keyOf(node)),
);

function usesAsKind(source: object, key: string, kind: unknown): boolean {
  const code = codeRunBy(source);
  const { call } = specViews.get(source) ?? {};
  const inFile = membersByKeyIn(call && nodeAt(call, /^Program$/)).get(key) ?? [];
  /** `check(this.rule, value)` may want a kind. `return this.name` does only if the name says so. */
  const mayWantKind = (use: AnyNode) =>
    !isOnlyLookedAt(use) && !isWritten(use) && !memberOf(use) && (!!calleeTaking(use) || NAME_OF_A_KIND.test(key));
  // As in `this[column](text)`.
  const unnamed = usesOfThis(code).flatMap((use) => (memberOf(use) && !keyOf(use.parent) ? use.parent : []));
  const uses = usesOf(membersNamed(key, holdersIn(code)));
  return uses.some(mayWantKind) || [...uses, ...usesOf([...inFile, ...unnamed])].some((use) => needsKind(use, kind));
}

/**
 * It is compared with a kind, is asked for what the kind has and its values lack, such as `parse`, or is called. Few
 * schemas can be, so the call in `email: z.email()` is not one of the member.
 */
function needsKind(use: AnyNode, kind: unknown): boolean {
  const { parent } = use;
  const key = memberOf(use) && keyOf(parent);
  if (key) return isBorrowed(use) || (key in (kind as object) && !(key in String.prototype));
  if (parent.type === 'BinaryExpression' && parent.operator === 'instanceof') return parent.right === use;
  const isKind = (node: AnyNode) =>
    /^(String|Number|Boolean|Date)$/.test(chainIn(node)) && !isCalled(node) && !memberOf(node);
  return (isCalled(use) && isFunction(kind)) || (/^(Switch|Binary)/.test(parent.type) && nodesIn(parent).some(isKind));
}
