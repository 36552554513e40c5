// Which layer's member wins. The mixin stage, the features, `describe` and the warnings all ask here.
//
// Strongest first: the class's own spec, `mixins` (the last first), the parent, `__mixins` (the first first). Statics and
// properties follow the same order. There is one exception, that an override is never undone by what it overrides:
//
//   const Loud = create({ __parent: Speaker, speak() {} });
//   const Polite = create({ __parent: Speaker });
//   create({ mixins: [Loud, Polite] }); // speaks as Loud does, since Polite only inherits `speak`
import type { ClassRecord, Declared, DraftRecord, Layer, LayerId, Mixin, Role } from '../interop/record';
import { hasDefaultEmitter, hasLoggingHook, isNodeEmitter } from '../reflect/copyable';
import { hasOwn, isGap } from '../reflect/members';
import { isInternal, type Key } from '../reflect/values';
import { layersAt, ownRecord } from './ancestry';
import { declaredFor } from './declared';
import { bringsMembers } from './layer';

/** The layers in order of precedence, weakest first. */
export function byStrength(layers: Iterable<Layer>): Layer[] {
  return [...layers].sort((left, right) => (right.weakness ?? 0) - (left.weakness ?? 0));
}

/** The layers that a class adds to those that it inherits, weakest first: those that lose to its parent, and the rest. */
export function layersAroundParent({ base, layers }: ClassRecord): { weaker: Layer[]; stronger: Layer[] } {
  const inherited = base && layersAt(base.prototype);
  const added = byStrength(layers.values()).filter(({ id }) => !bringsMembers(inherited?.get(id)));
  return { weaker: added.filter(({ weakness }) => weakness), stronger: added.filter(({ weakness }) => !weakness) };
}

export function roleOf({ isFallback }: Mixin): Role {
  return isFallback ? 'filler' : 'mixin';
}

/** No mixin gives its `__name`, which pixl-server would take for the class's, and a fallback gives no `__` member. */
export function staysBehind(role: Role, key: Key): boolean {
  return role === 'filler' ? isInternal(key) : role === 'mixin' && key === '__name';
}

/** Whether a fallback mixin may give a member or a static, where the class has these so far. */
export function isOpenToFallback(object: object | undefined, key: Key): boolean {
  return !staysBehind('filler', key) && (!object || isGap(object, key));
}

/** Whether a draft takes a mixin's member or property. The two compete for the same names. */
export function takesMember(record: ClassRecord, mixin: Mixin, key: Key, offered: Declared<unknown>): boolean {
  const { prototype, properties, copied, base } = record;
  if (mixin.isFallback) {
    return !properties.has(key) && (isOpenToFallback(prototype, key) || hasLoggingHook(prototype, key));
  }
  return wins(record, mixin, offered, properties.get(key) ?? copied.get(key) ?? declaredFor(base?.prototype, key));
}

export function takesStatic(record: ClassRecord, mixin: Mixin, key: Key, offered: Declared): boolean {
  const { statics, base } = record;
  if (mixin.isFallback) return !statics.has(key) && isOpenToFallback(base, key);
  return wins(record, mixin, offered, statics.get(key) ?? declaredFor(base, key));
}

/** Whether what a mixin offers replaces what the class has under that name so far. */
export function wins(
  record: ClassRecord,
  mixin: Mixin,
  offered: Declared<unknown>,
  current: Declared<unknown> | undefined,
): boolean {
  if (!current) return true;
  if (mixin.isFallback || isFromAncestor(record, offered)) return false;
  if (offered.from === mixin.id) return true;
  if (offered.from === current.from) return !!offered.isDecorated;
  return !isBuiltOn(record, current.from, offered.from);
}

/** A member has won this name. A weaker property would hide it on every instance, so that goes. */
export function vacate({ properties }: DraftRecord, key: Key): void {
  properties.delete(key);
}

/** The layer that has won a name, in a finished class or in a draft. */
export function winnerOf({ properties, prototype, copied, id }: ClassRecord, key: Key): LayerId | undefined {
  if (properties.has(key)) return properties.get(key)!.from;
  const isInDraft = !ownRecord(prototype) && hasOwn(prototype, key);
  return isInDraft ? (copied.get(key)?.from ?? id) : declaredFor(prototype, key)?.from;
}

/** A class that is an ancestor already brings nothing more as a mixin. */
export function isFromAncestor({ layers }: ClassRecord, { from, lender: viaMixin = from }: Declared<unknown>): boolean {
  return layers.get(from)?.role === 'ancestor' || layers.get(viaMixin)?.role === 'ancestor';
}

/** Whether a layer had another beneath it when it was written, so that its members override that one's. */
export function isBuiltOn({ layers }: ClassRecord, id: LayerId, source: LayerId): boolean {
  const layer = layers.get(id);
  if (id === source || !layer || !('holder' in layer)) return false;
  // The default emitter stands for Node's.
  if (isNodeEmitter(source) && hasDefaultEmitter(layer.holder)) return true;
  const beneath = layersAt(layer.holder).get(source);
  return !!beneath && beneath.role !== 'interface';
}
