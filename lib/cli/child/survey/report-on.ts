import type { Constructor } from '../../../core';
import { locationOf } from '../../shared/paths';
import type { Ancestor, ClassReport, Finding } from '../../shared/report';
import { ownDifferencesOf, ownHintsOf, ownWarningsOf } from '../findings/placed';
import { sourcesOf } from './ancestry';
import { creations } from './creations';
import { membersIn } from './members';
import { isFromMics } from './mics';
import { fileOf, nameByFile, placeOf } from './names';

const ids = new Map<object, number>();

/** A class's description, with the tree of its ancestors and mixins, and with their findings. */
export function reportOn(made: Constructor, file: string): ClassReport {
  const { ancestry, names } = ancestryOf(made);
  const { members, warnings: sharedDefaults } = membersIn(made);
  const gathered = <Each extends Finding>(ownOf: (source: object) => Each[]): Each[] =>
    [...names].flatMap(([source, name]) =>
      ownOf(source).map((each) => (source === made ? each : { ...each, message: `In ${name}: ${each.message}` })),
    );
  return {
    name: ancestry.name,
    parent: ancestry.ancestors.find(({ role }) => role === 'parent')?.name ?? null,
    mixins: ancestry.ancestors.filter(({ role }) => role !== 'parent').map(({ name }) => name),
    members,
    warnings: [...sharedDefaults, ...gathered(ownWarningsOf)],
    hints: gathered(ownHintsOf),
    differences: gathered(ownDifferencesOf),
    file,
    location: ancestry.location,
    builder: creations.get(made)?.builder ?? (isFromMics(made) ? 'mics' : undefined),
    ancestry,
  };
}

/** The tree, and the name of each class or mixin in it. */
function ancestryOf(made: Constructor): { ancestry: Ancestor; names: Map<object, string> } {
  const names = new Map<object, string>();
  const roots: Ancestor[] = [];
  // Visits still to make, the next one last. Recursion would overflow the stack on a deep chain.
  const pending: { source: object; role: Ancestor['role']; label?: string; siblings: Ancestor[] }[] = [
    { source: made, role: 'class', siblings: roots },
  ];
  while (pending.length > 0) {
    const { source, role, label, siblings } = pending.pop()!;
    const name = nameByFile(source, label);
    const place = placeOf(source);
    const repeated = names.has(source);
    if (!ids.has(source)) ids.set(source, ids.size);
    const ancestors: Ancestor[] = [];
    const location = place && locationOf(place);
    siblings.push({ id: ids.get(source)!, name, file: fileOf(source), location, role, ancestors, repeated });
    if (repeated) continue;
    names.set(source, name);
    for (const each of sourcesOf(source).reverse()) {
      pending.push({ ...each, label: `${name}.${each.label}`, siblings: ancestors });
    }
  }
  return { ancestry: roots[0], names };
}
