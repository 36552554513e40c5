// The versions that a combined member is made from.
import { isSupplied } from '../reflect/lending';
import { contentOf, getOwnPropertyDescriptor, ownerOf } from '../reflect/members';
import { isInternal, type Bag, type Key } from '../reflect/values';
import { layersAt, ownLineage } from './ancestry';
import { bringsMembers, type Declared, type Layer } from './layer';
import { byStrength, type Lineage } from './lineage';
import { declaredFor, declaredIn, isBuiltOn } from './origins';

export interface Version extends Declared {
  /** Set on the inherited one: the prototype that has it. */
  inheritedFrom?: Bag;
}

/** Weakest first: those of `__mixins`, the one that the class inherits, those of `mixins`, and its own. */
export function versionsOf(lineage: Lineage, key: Key, links: Lineage[]): Version[] {
  const below = lineage.base?.prototype;
  const known = below && layersAt(below);
  const added = byStrength(lineage.layers.values()).filter(({ id }) => !bringsMembers(known?.get(id)));
  const inherited = declaredFor(below, key);
  // What was combined for a class factory of this same spec is opened again, so that the rule is applied once.
  const link = links.find(({ id, combined }) => id === inherited?.from && combined?.has(key));
  const versions = [
    ...added.filter(({ weakness }) => weakness).map((layer) => versionIn(layer, key)),
    ...(link ? versionsOf(link, key, links) : [inherited && { ...inherited, inheritedFrom: below }]),
    ...added.filter(({ weakness }) => !weakness).map((layer) => versionIn(layer, key)),
  ].filter((version): version is Version => contentOf(version?.item) !== undefined);

  // A class that `create` did not make replaces what is beneath it, and reaches that by `super`.
  const replacing = versions.filter(({ from }) => from !== lineage.id && ownerOf(from) && !ownLineage(from));
  return versions.filter(({ from }) => !replacing.some((other) => isBuiltOn(lineage, other.from, from)));
}

/** What one layer wrote itself. */
function versionIn(layer: Layer, key: Key): Declared | undefined {
  if (!bringsMembers(layer) || (layer.role === 'filler' && isInternal(key))) return undefined;
  const { holder, id } = layer;
  const lineage = ownLineage(holder);
  const isCombined = lineage?.combined?.has(key);
  const item = isCombined ? lineage!.blueprint?.members.get(key) : getOwnPropertyDescriptor(holder, key);
  return item && !isSupplied(key, item) && declaredIn(holder, key, item).from === id ? { item, from: id } : undefined;
}
