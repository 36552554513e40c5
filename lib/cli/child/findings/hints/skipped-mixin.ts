import { EventEmitter } from 'node:events';
import { findMember, is, isFunction, type Constructor } from '../../../../core';
import { reads } from '../../../shared/tokens';
import { codeIn, textOf, usesOf, withoutInnerBodies } from '../../source/function-text';
import { authorshipOf } from '../../survey/tags';
import type { DraftFinding } from '../draft';
import { holderOf, type SpecView } from './spec-view';

export function skippedMixins(view: SpecView, made: Constructor): DraftFinding[] {
  if (view.mixins.length === 0) return [];
  const reachedBySuper: object = Object.getPrototypeOf(made.prototype);
  const written = view.functions().map(([, fn]) => fn);

  function skippedBy(name: string): string | undefined {
    const member = authorshipOf(made, name);
    // Where the mixin's version is the one in force, `super` is the only way to ask for the parent's.
    if (!member || member.isCombined || (!view.members.has(name) && name in reachedBySuper)) return undefined;
    const [strongest] = member.authors.filter(({ source }) => source !== made);
    if (!strongest || strongest.source === EventEmitter || is(reachedBySuper, strongest.source)) return undefined;
    const holder = holderOf(strongest.source);
    const version = Object.getOwnPropertyDescriptor(holder, name);
    const isRunByAnotherMember = written.some(
      (fn) =>
        fn === version?.value ||
        codeIn(textOf(fn)?.body ?? [])
          .replaceAll('super . ', '')
          .includes(`. ${name} . `),
    );
    return isRunByAnotherMember ? undefined : strongest.name;
  }

  return [...view.members].flatMap(([key, { value, get, set }]) =>
    [...new Set([value, get, set].flatMap((fn) => namesAfterSuper(fn, made)))].flatMap((name) => {
      const mixin = skippedBy(name);
      if (!mixin) return [];
      const message = `super.${name} looks only in the parent, so the ${name} of the mixin ${mixin} will not run. To run every version, drop the super call and write __combine: { ${name}: 'each' }. Or write the mixin as Base => class extends Base {…}.`;
      return { code: 'skipped-mixin', key, message };
    }),
  );
}

/** None for a method that runs a function from outside the class on `this`, which may be the mixin's version. */
function namesAfterSuper(fn: unknown, made: Constructor): string[] {
  const { body = [] } = textOf(fn) ?? {};
  const code = codeIn(body).replace(/\b(this|super) \. (\S+) \. (call|apply|bind)\b/g, (call, holder, name) =>
    holder === 'super' || isFunction(findMember(made.prototype, name)?.value) ? '' : call,
  );
  if (/(\. (call|apply|bind)|Reflect \. [gs]et) \( ([^()]*, )?this [,)]/.test(code)) return [];
  const own = withoutInnerBodies(body);
  return usesOf('super', own).flatMap((index) => (reads(own, index + 1, '.') ? own[index + 2].text : []));
}
