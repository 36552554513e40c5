import { DEFAULT_EMITTER } from '../emitter/emitter';
import { installEmitter } from '../emitter/install';
import type { DraftRecord, Mixin } from '../interop/record';
import type { Stage } from '../layers/draft';
import { addLayers } from '../layers/layer';
import { hasDefaultEmitter, isSupplied } from '../reflect/copyable';
import { findMember, isGap, putHidden, putMember } from '../reflect/members';
import type { Bag, Key } from '../reflect/values';

/** Puts an emitter beneath everything else, unless the parent is one already. */
export const events: Stage = ({ factoryBases, record }, { events: wanted, parent, mixins, fillers }) => {
  const lowest = factoryBases[0] ?? record;
  const inherited = parent && isEmitter(parent.prototype) ? parent.prototype : undefined;
  if (typeof wanted !== 'boolean') {
    const keepsInherited = inherited && !hasDefaultEmitter(inherited);
    if (!keepsInherited) copyEmitter(lowest, wanted);
    for (const part of wanted.parts) {
      if (part.kind === 'copy') addLayers(record, part.layers, keepsInherited ? 'interface' : 'emitter');
    }
  } else if (
    !inherited &&
    (wanted || [...mixins, ...fillers].some(({ holder }) => holder && hasDefaultEmitter(holder)))
  ) {
    installEmitter(lowest.prototype, !!parent);
  }
};

function isEmitter(prototype: Bag): boolean {
  return 'on' in prototype && 'emit' in prototype && 'removeListener' in prototype;
}

function hasDefault(prototype: Bag, key: Key): boolean {
  return isSupplied(key, findMember(prototype, key));
}

function copyEmitter({ prototype, copied }: DraftRecord, { parts }: Mixin): void {
  // A parent's default emitter gives way whole: its methods could not read the other's listeners.
  for (const key of DEFAULT_EMITTER.keys()) if (hasDefault(prototype, key)) putHidden(prototype, key, undefined);
  for (const part of [...parts].reverse()) {
    if (part.kind !== 'copy') continue;
    part.members.forEach((member, key) => {
      if (!isGap(prototype, key)) return;
      putMember(prototype, key, member.item);
      copied.set(key, member);
    });
  }
}
