import type { Method } from '../../../../core';
import { functionInFile } from '../../source/places';
import { isCalled, keyOf } from '../../source/shapes';
import { functionOf, ownerOf, ownNodesIn } from '../../source/syntax';
import { readsOf, usesOf, usesOfThis } from '../../source/values';
import type { DraftFinding } from '../draft';
import type { SpecView } from './spec-view';

export function arrowsWithThis(view: SpecView): DraftFinding[] {
  return view.functions.flatMap(([key, fn]) => {
    const names = functionOf(fn)?.type === 'ArrowFunctionExpression' ? namesReadOfThis(fn) : [];
    if (names.length === 0) return [];
    // In a class that a function makes, an arrow may well mean that function's `this`.
    const meansInstance = names.every((name) => name && name !== key && isOnInstances(name, view));
    if (!meansInstance && !hasNoThisAround(fn)) return [];
    const message = `An arrow function has no this of its own, so the one in ${String(key)} will get the this of the code around the spec. Write it as a method, with no =>.`;
    return { code: 'arrow-this', key, message, fn };
  });
}

/** The name after each `this`, if one follows. */
function namesReadOfThis(fn: unknown): (string | undefined)[] {
  return usesOfThis(ownNodesIn(functionOf(fn))).map(({ parent }) => keyOf(parent));
}

function isOnInstances(name: string, view: SpecView): boolean {
  return view.members.has(name) || view.properties.has(name) || namesReadOfThis(view.construct).includes(name);
}

/** It is at a file's top level, or in a function that is only ever called bare. */
function hasNoThisAround(fn: Method): boolean {
  const arrow = functionInFile(fn);
  const owner = arrow && ownerOf(arrow);
  if (!owner || !('params' in owner)) return !!arrow && !owner;
  const uses = usesOf(owner.type === 'FunctionDeclaration' && owner.id ? readsOf(owner.id) : [owner]);
  return uses.length > 0 && uses.every((use) => isCalled(use) && use.parent.type !== 'NewExpression');
}
