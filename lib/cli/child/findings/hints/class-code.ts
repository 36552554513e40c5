// The code that a class's instances may run: what it writes, inherits and mixes in.
import { allMembersOf, isFunction } from '../../../../core';
import { chainIn, stringIn } from '../../source/shapes';
import { nodesIn, syntaxOf, type AnyNode } from '../../source/syntax';
import { membersNamed, usesOfThis } from '../../source/values';
import { sourcesOf } from '../../survey/ancestry';
import { functionsIn, specViews } from './spec-view';

/** What a class's instances have, or what a plain mixin gives them. */
export function holderOf(source: object): object {
  return isFunction(source) ? source.prototype : source;
}

/** The parent and the mixins of a class, or the mixins of a plain one. */
export function basesOf(source: object): object[] {
  const isPlainMixin = !isFunction(source) && specViews.has(source);
  return isPlainMixin ? (specViews.get(source)!.mixins as object[]) : sourcesOf(source).map((each) => each.source);
}

/** A class or a mixin, and all that it is built on. */
export function lineageOf(source: object): Set<object> {
  const lineage = new Set([source]);
  for (const each of lineage) basesOf(each).forEach((base) => lineage.add(base));
  return lineage;
}

export function codeRunBy(source: object): AnyNode[] {
  const written = [...lineageOf(source)].flatMap((each) => specViews.get(each)?.functions.map(([, fn]) => fn) ?? each);
  const added = functionsIn(allMembersOf(holderOf(source))).map(([, fn]) => fn);
  return [...new Set([...written, ...added])].map(syntaxOf).flatMap(nodesIn);
}

/** Where some code uses `this`, `super` or a prototype. */
export function holdersIn(code: AnyNode[]): AnyNode[] {
  return [...usesOfThis(code), ...code.filter((node) => /^(super|self|instance)$|\.prototype$/.test(chainIn(node)))];
}

/** The name may also be a string, as in `this.run('start')`. */
export function usesName(source: object, key: string): boolean {
  const code = codeRunBy(source);
  return membersNamed(key, holdersIn(code)).length > 0 || code.some((node) => stringIn(node) === key);
}
