import { EventEmitter } from 'node:events';
import { findMember, is, isFunction, type Constructor } from '../../../../core';
import { calleeTaking, chainIn, isBorrowed, keyOf } from '../../source/shapes';
import { functionOf, nodesIn, ownNodesIn } from '../../source/syntax';
import { membersNamed, usesOf, usesOfThis } from '../../source/values';
import { authorshipIn } from '../../survey/tags';
import type { DraftFinding } from '../draft';
import { holderOf } from './class-code';
import { functionsIn, type SpecView } from './spec-view';

export function skippedMixins(view: SpecView, made: Constructor): DraftFinding[] {
  if (view.mixins.length === 0) return [];
  return functionsIn(view.members).flatMap(([key, fn]) => {
    const supers = ownNodesIn(functionOf(fn)).filter(({ type }) => type === 'Super');
    return [...new Set(supers.flatMap(({ parent }) => keyOf(parent) ?? []))].flatMap((name) => {
      const mixin = !mayBorrow(fn, name, made) && mixinPassedOver(name, view, made);
      if (!mixin) return [];
      const message = `super.${name} looks only in the parent, so the ${name} of the mixin ${mixin} will not run. To run every version, drop the super call and write __combine: { ${name}: 'each' }. Or write the mixin as Base => class extends Base {…}.`;
      return { code: 'skipped-mixin', key, message };
    });
  });
}

function mixinPassedOver(name: string, view: SpecView, made: Constructor): string | undefined {
  const reachedBySuper: object = Object.getPrototypeOf(made.prototype);
  const member = authorshipIn(made).get(name);
  // Where the mixin's version is the one in force, `super` is the only way to ask for the parent's.
  if (!member || member.combines || (!view.members.has(name) && name in reachedBySuper)) return undefined;
  const [strongest] = member.authors.filter(({ source }) => source !== made);
  if (!strongest || strongest.source === EventEmitter || is(reachedBySuper, strongest.source)) return undefined;
  const version: unknown = Object.getOwnPropertyDescriptor(holderOf(strongest.source), name)?.value;
  const isRunByAnotherMember = view.functions.some(([, fn]) => {
    const others = nodesIn(functionOf(fn)).filter((node) => !/^(this|super)\b/.test(chainIn(node)));
    return fn === version || usesOf(membersNamed(name, others)).some(isBorrowed);
  });
  return isRunByAnotherMember ? undefined : strongest.name;
}

/** Whether a method runs a function from outside the class on `this`, which may be a mixin's version of a name. */
function mayBorrow(fn: unknown, name: string, made: Constructor): boolean {
  return usesOfThis(nodesIn(functionOf(fn))).some((use) => {
    const callee = calleeTaking(use);
    if (callee.startsWith('Reflect.')) return /(apply|[gs]et)$/.test(callee);
    const [holder, key] = /^(.*)\.(?:call|apply|bind)$/.exec(callee)?.[1].split('.').slice(-2) ?? [];
    if (holder === 'this') return !isFunction(findMember(made.prototype, key)?.value);
    return key ? holder !== 'super' && [name, '?', 'get', 'set'].includes(key) : !!holder && holder !== 'function';
  });
}
