import { describeClass, isConstructor, ownLineage, parentOf, type Constructor } from '../core';
import type { Warning } from '../types/description';
import { fileOf, nameByFile } from './birthplaces';
import type { Ancestor, ClassReport } from './report';

const ids = new Map<object, number>();

/** A class's description, with the tree of its ancestors and mixins, and with their warnings. */
export function reportOn(made: Constructor, file: string): ClassReport {
  const description = describeClass(made, nameByFile);
  const warnings: Warning[] = [...description.warnings];
  const seen = new Set<object>();

  function visit(source: object, role: Ancestor['role'], place?: string): Ancestor {
    const name = nameByFile(source, place);
    const repeated = seen.has(source);
    seen.add(source);
    if (!ids.has(source)) ids.set(source, ids.size);
    const node: Ancestor = { id: ids.get(source)!, name, file: fileOf(source), role, ancestors: [], repeated };
    if (repeated || !isConstructor(source)) return node;

    const parent = parentOf(source);
    if (parent) node.ancestors.push(visit(parent, 'parent', `${name}.__parent`));
    const blueprint = ownLineage(source.prototype)?.blueprint;
    if (!blueprint) return node;
    for (const mixin of blueprint.mixins) node.ancestors.push(visit(mixin.source, 'mixins', `${name}.${mixin.label}`));
    for (const mixin of blueprint.fillers) {
      node.ancestors.push(visit(mixin.source, '__mixins', `${name}.${mixin.label}`));
    }
    if (source !== made) warnings.push(...inheritedWarnings(source, name));
    return node;
  }

  return { ...description, file, ancestry: visit(made, 'class'), warnings };
}

/** A shared default that is still in force is among the class's own warnings already. */
function inheritedWarnings(ancestor: Constructor, name: string): Warning[] {
  return describeClass(ancestor, nameByFile)
    .warnings.filter(({ code }) => code !== 'shared-default')
    .map(({ code, message }) => ({ code, message: `In ${name}: ${message}` }));
}
