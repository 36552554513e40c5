import { chainIn, isBorrowed, isCalled } from '../../source/shapes';
import { functionOf, type AnyNode } from '../../source/syntax';
import { readsOf, usesOf, variableOf, withoutDefault } from '../../source/values';
import { listOf, when, type DraftFinding } from '../draft';
import type { SpecView } from './spec-view';

export function misshapenDecorators(view: SpecView): DraftFinding[] {
  return listOf(view.valueAt('decorators')).flatMap((decorator, index) => {
    const message = `decorators[${index}] takes the method first, but will be given the method's name there, so calling it will throw. Write (name, method) => ….`;
    return when(takesMethodFirst(decorator), 'decorator-shape', 'decorators', message);
  });
}

function takesMethodFirst(decorator: unknown): boolean {
  const [first, second] = functionOf(decorator)?.params.map(withoutDefault) ?? [];
  // A minifier may keep another value in a parameter, and a decorator may take both shapes.
  const isReplaced = first && variableOf(first)?.references.some((each) => each.isWrite() && !each.init);
  if (!first || isReplaced || (second && isRun(second))) return false;
  // `(method) => remote(method)` may want the name, but a lone `fn` is no name.
  return isRun(first) || (!second && /^(fn|func|original)$/.test(chainIn(first)) && readsOf(first).length > 0);
}

function isRun(parameter: AnyNode): boolean {
  return usesOf(readsOf(parameter)).some((use) => isCalled(use) || isBorrowed(use));
}
