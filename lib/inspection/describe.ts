import { failureOf, mismatch } from '../errors';
import { lineageOver, ownLineage } from '../model/ancestry';
import type { LayerId } from '../model/layer';
import type { Lineage } from '../model/lineage';
import { chainOf, ownerOf } from '../reflect/members';
import { isConstructor, type Constructor, type Key } from '../reflect/values';
import type { Description, MemberDescription, Warning } from '../types/description';
import type { Namer } from './names';
import { namesOf, originsOf, type Declaration } from './origins';
import { sharedDefaultsIn, warningsOfSpec } from './warnings';

/** The class that another extends, as its author wrote it: the links that class factories add do not count. */
export function parentOf(made: Constructor): Constructor | undefined {
  const blueprint = ownLineage(made.prototype)?.blueprint;
  return blueprint ? blueprint.parent : ownerOf(chainOf(made.prototype)[1] ?? {});
}

export function describeClass(made: unknown, nameOf: Namer): Description {
  if (!isConstructor(made)) return failureOf('Class.describe')('ARGUMENT', mismatch('the class', made, 'a class'));
  const lineage = ownLineage(made.prototype) ?? lineageOver(made, made.prototype);
  const { mixins = [], fillers = [] } = lineage.blueprint ?? {};
  const name = nameOf(made);
  const parent = parentOf(made);
  const names = namesOf(lineage, name, nameOf);
  const origins = originsOf(lineage, names);
  return {
    name,
    parent: parent ? nameOf(parent, `${name}.__parent`) : null,
    mixins: [...mixins, ...fillers].map(({ source, label }) => nameOf(source, `${name}.${label}`)),
    members: [...origins].map(([key, declarations]) => describeMember(key, declarations, lineage, names)),
    warnings: [...sharedDefaultsIn(origins), ...warningsOfSpec(lineage, name, nameOf)],
  };
}

function describeMember(
  key: Key,
  [{ id, kind, from }, ...others]: Declaration[],
  lineage: Lineage,
  names: Map<LayerId, string>,
): MemberDescription {
  const parts = partsOf(id, key, lineage);
  const isHidden = (other: Declaration): boolean => !parts?.includes(other.id) && !partsOf(other.id, key, lineage);
  const member = { name: String(key), kind, from, hides: others.filter(isHidden).map((other) => other.from) };
  return parts ? { ...member, combines: parts.map((part) => names.get(part)!) } : member;
}

/** The layers that wrote the versions of a member, if this one combined them. A part that is combined is opened too. */
function partsOf(id: LayerId, key: Key, root: Lineage): LayerId[] | undefined {
  const layer = root.layers.get(id);
  const parts = layer?.kind === 'spec' ? ownLineage(layer.holder)?.combined?.get(key) : undefined;
  return parts?.flatMap(
    (part) => (part !== id && root.layers.get(part)?.role === 'ancestor' && partsOf(part, key, root)) || part,
  );
}

/** The warnings about a class's own spec, without those about the members that it ends up with. */
export function specWarningsOf(made: Constructor, nameOf: Namer): Warning[] {
  const lineage = ownLineage(made.prototype);
  return lineage ? warningsOfSpec(lineage, nameOf(made), nameOf) : [];
}
