// Which layer wrote a member, and whether a mixin's may replace it.
import { hasDefaultEmitter, isNodeEmitter } from '../reflect/lending';
import { chainOf, contentOf, getOwnPropertyDescriptor, hasOwn } from '../reflect/members';
import { isFunction, prototypeOrSelf, type Bag, type Key } from '../reflect/values';
import { layersAt, ownLineage } from './ancestry';
import type { Declared, LayerId } from './layer';
import type { Lineage } from './lineage';

/** An own member of a prototype, or a static of a class. Legacy code replaces copies, so the member itself decides. */
export function declaredIn(holder: Bag, key: Key, item: PropertyDescriptor): Declared {
  const lineage = ownLineage(prototypeOrSelf(holder));
  if (!lineage) return { item, from: prototypeOrSelf(holder) };
  const copy = (isFunction(holder) ? lineage.statics : lineage.copied).get(key);
  const isCopy = copy && Object.is(contentOf(copy.item), contentOf(item));
  return isCopy ? { ...copy, lender: lineage.id } : { item, from: lineage.id };
}

/** The member that `holder[key]` would reach. */
export function declaredFor(holder: object | undefined, key: Key): Declared | undefined {
  const owner = holder && key in holder && chainOf(holder).find((link) => hasOwn(link, key));
  return owner ? declaredIn(owner, key, getOwnPropertyDescriptor(owner, key)!) : undefined;
}

/** Whether a mixin's member, static or property stays behind, where the class has `current` under that name. */
export function yields(
  lineage: Lineage,
  offered: Declared<unknown>,
  current: Declared<unknown> | undefined,
  listed: LayerId,
): boolean {
  if (!current) return false;
  if (isFromAncestor(lineage, offered)) return true;
  if (offered.from === listed) return false;
  if (offered.from === current.from) return !offered.isDecorated;
  return isBuiltOn(lineage, current.from, offered.from);
}

/** A class that is an ancestor already brings nothing more as a mixin. */
export function isFromAncestor({ layers }: Lineage, { from, lender = from }: Declared<unknown>): boolean {
  return layers.get(from)?.role === 'ancestor' || layers.get(lender)?.role === 'ancestor';
}

/** Whether a layer had another beneath it when it was written, so that its members override that one's. */
export function isBuiltOn({ layers }: Lineage, id: LayerId, source: LayerId): boolean {
  const layer = layers.get(id);
  if (id === source || !layer || !('holder' in layer)) return false;
  // The default emitter stands for Node's.
  if (isNodeEmitter(source) && hasDefaultEmitter(layer.holder)) return true;
  const beneath = layersAt(layer.holder).get(source);
  return !!beneath && beneath.role !== 'interface';
}
