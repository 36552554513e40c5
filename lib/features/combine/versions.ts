// The versions that a combined member is made from.
import type { ClassRecord, Declared, Layer, LayerId } from '../../interop/record';
import { ownRecord } from '../../layers/ancestry';
import { declaredFor, declaredIn } from '../../layers/declared';
import { bringsMembers } from '../../layers/layer';
import { isBuiltOn, layersAroundParent, staysBehind } from '../../layers/precedence';
import { isSupplied } from '../../reflect/copyable';
import { contentOf, getOwnPropertyDescriptor, ownerOf } from '../../reflect/members';
import type { Bag, Key } from '../../reflect/values';

export interface Version extends Declared {
  /** Set on the inherited one: the prototype that has it. */
  inheritedFrom?: Bag;
}

/** Weakest first: those of `__mixins`, the one that the class inherits, those of `mixins`, and its own. */
export function versionsOf(record: ClassRecord, key: Key, factoryBases: ClassRecord[]): Version[] {
  const { weaker, stronger } = layersAroundParent(record);
  const inheritedFrom = record.base?.prototype;
  const inherited = declaredFor(inheritedFrom, key);
  // What was combined for a class factory of this same spec is opened again, so that the rule is applied once.
  const opened = factoryBases.find(({ id, combined }) => id === inherited?.from && combined?.has(key));
  const versions = [
    ...weaker.map((layer) => versionIn(layer, key)),
    ...(opened ? versionsOf(opened, key, factoryBases) : [inherited && { ...inherited, inheritedFrom }]),
    ...stronger.map((layer) => versionIn(layer, key)),
  ].filter((version): version is Version => contentOf(version?.item) !== undefined);

  // A class that `create` did not make replaces what is beneath it, and reaches that by `super`.
  const replacing = versions.filter(({ from }) => from !== record.id && ownerOf(from) && !ownRecord(from));
  return versions.filter(({ from }) => !replacing.some((other) => isBuiltOn(record, other.from, from)));
}

/** What one layer wrote itself. */
function versionIn(layer: Layer, key: Key): Declared | undefined {
  if (!bringsMembers(layer) || (layer.role === 'filler' && staysBehind(layer.role, key))) return undefined;
  const { holder, id } = layer;
  const record = ownRecord(holder);
  const isCombined = record?.combined?.has(key);
  const item = isCombined ? record!.blueprint?.members.get(key) : getOwnPropertyDescriptor(holder, key);
  return item && !isSupplied(key, item) && declaredIn(holder, key, item).from === id ? { item, from: id } : undefined;
}

/** The layers that wrote the versions of a member, if this one combined them. A combined version is opened too. */
export function layersCombinedIn(record: ClassRecord, id: LayerId, key: Key): LayerId[] | undefined {
  const layer = record.layers.get(id);
  const sources = layer?.kind === 'spec' ? ownRecord(layer.holder)?.combined?.get(key) : undefined;
  return sources?.flatMap((source) => {
    const isInherited = source !== id && record.layers.get(source)?.role === 'ancestor';
    return (isInherited && layersCombinedIn(record, source, key)) || source;
  });
}
