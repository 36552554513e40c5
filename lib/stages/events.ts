import { DEFAULT_EMITTER } from '../emitter/emitter';
import { installEmitter } from '../emitter/install';
import type { Mixin } from '../model/blueprint';
import type { Stage } from '../model/draft';
import { addLayers, type Lineage } from '../model/lineage';
import { hasDefaultEmitter, isSupplied } from '../reflect/lending';
import { findMember, isGap, putHidden, putMember } from '../reflect/members';
import type { Bag, Key } from '../reflect/values';

/** Puts an emitter beneath everything else, unless the parent is one already. */
export const events: Stage = ({ links, lineage }, { events: wanted, parent, mixins, fillers }) => {
  const lowest = links[0] ?? lineage;
  const inherited = parent && isEmitter(parent.prototype) ? parent.prototype : undefined;
  if (typeof wanted !== 'boolean') {
    const isKept = inherited && !hasDefaultEmitter(inherited);
    if (!isKept) copyEmitter(lowest, wanted);
    for (const part of wanted.parts) {
      if (part.kind === 'copy') addLayers(lineage, part.layers, isKept ? 'interface' : 'emitter');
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

function hasDefault(holder: Bag, key: Key): boolean {
  return isSupplied(key, findMember(holder, key));
}

function copyEmitter({ prototype, copied }: Lineage, { parts }: Mixin): void {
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
