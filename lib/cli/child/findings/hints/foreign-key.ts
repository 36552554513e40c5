import { is, isClass, isFunction, isObjectLike, isObject, type Key } from '../../../../core';
import { listOf, type DraftFinding } from '../draft';
import { holderOf, usesName } from './class-code';
import { entriesOf, type SpecView } from './spec-view';

/** Each directive, its spellings elsewhere, and whether a value is what it would hold. */
const FOREIGN: [directive: string, spelling: RegExp, holds: (value: unknown, view: SpecView) => boolean][] = [
  ['__parent', /^(extends?|inherits|parent)$/i, isClass],
  ['__properties', /^properties$/, (value) => valuesIn(value).some(isPropertyOptions)],
  ['__promisify', /^promisify$/, (value, view) => value === true || namesMethods(value, view)],
  ['__implements', /^implements$/i, (value) => isAll(listOf(value), isObjectLike)],
  ['__combine', /^combine$/, (value) => isAll(valuesIn(value), (rule) => RULES.includes(rule))],
];

const RULES: unknown[] = ['each', 'reverse', 'merge'];
const OPTION = /^(value|factory|option|type|schema|get|set|changed|readonly|enumerable)$/;

export function foreignKeys(view: SpecView, source: object): DraftFinding[] {
  return [...view.members].flatMap(([key, { value }]) => {
    const [directive] =
      FOREIGN.find(([, spelling, holds]) => typeof key === 'string' && spelling.test(key) && holds(value, view)) ?? [];
    if (!directive || view.members.has(directive) || (directive === '__parent' && !isFunction(source))) return [];
    /** The class overrides the name, or has code that reads it. */
    const meansMember = (made: object): boolean => overrides(made, key, source) || usesName(made, String(key));
    const message = `${String(key)} means nothing to classwright, and will be an ordinary member of every instance. Write ${directive}.`;
    return meansMember(source) ? [] : { code: 'foreign-key', key, message, isExcusedBy: meansMember };
  });
}

/** A subclass inherits the name from `source`, which says nothing about what was meant. */
function overrides(made: object, key: Key, source: object): boolean {
  const inherited: object = Object.getPrototypeOf(holderOf(made)) ?? {};
  return key in inherited && !is(inherited, source);
}

/** Plain data is no sign of `__properties`, and neither is `{ type: 'string' }`, which any JSON Schema has. */
function isPropertyOptions(entry: unknown): boolean {
  const options = [...entriesOf(entry)];
  const isTelling = options.some(([key, { value }]) => key !== 'type' || isFunction(value));
  return isTelling && options.every(([key]) => OPTION.test(String(key)));
}

function namesMethods(value: unknown, view: SpecView): boolean {
  const names = isObject(value) ? [...entriesOf(value).keys()] : listOf(value);
  return isAll(names, (name) => isFunction(view.valueAt(name as Key)));
}

function valuesIn(value: unknown): unknown[] {
  return [...entriesOf(value).values()].map((member) => member.value);
}

function isAll<Item>(items: Item[], holds: (item: Item) => boolean): boolean {
  return items.length > 0 && items.every(holds);
}
