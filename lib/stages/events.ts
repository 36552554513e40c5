import { lentBy, type Mixin } from '../blueprint/mixin';
import type { Draft, Stage } from '../draft';
import { DEFAULT_EMITTER, isDefaultEmitterMember } from '../emitter/emitter';
import { installEmitter } from '../emitter/install';
import { findMember, isGap, putHidden, putMember } from '../reflect/members';
import type { Bag, Key } from '../reflect/values';

/** Puts an emitter beneath everything else, unless the parent is one already. */
export const events: Stage = (draft, { events: wanted, parent, mixins, fillers }) => {
  const [lowest] = draft.prototypes;
  const inherited = parent?.prototype;
  if (wanted !== true && wanted !== false) {
    if (!inherited || !isEmitter(inherited) || hasDefaultEmitter(inherited)) copyEmitter(draft, wanted);
  } else if (wanted || [...mixins, ...fillers].some(({ holder }) => holder && hasDefaultEmitter(holder))) {
    if (!inherited || !isEmitter(inherited)) installEmitter(lowest);
  }
};

function isEmitter(prototype: Bag): boolean {
  return 'on' in prototype && 'emit' in prototype && 'removeListener' in prototype;
}

function hasDefault(holder: Bag, key: Key): boolean {
  return isDefaultEmitterMember(key, findMember(holder, key));
}

function hasDefaultEmitter(holder: Bag): boolean {
  return hasDefault(holder, '_events');
}

function copyEmitter(draft: Draft, emitter: Mixin): void {
  const [lowest] = draft.prototypes;
  // A parent's default emitter gives way whole: its methods could not read the other's listeners.
  for (const key of DEFAULT_EMITTER.keys()) if (hasDefault(lowest, key)) putHidden(lowest, key, undefined);
  lentBy(emitter).forEach((member, key) => isGap(lowest, key) && putMember(lowest, key, member));
  // Its constructor goes first, since any initialiser may add a listener.
  draft.steps = new Map([...emitter.steps, ...draft.steps]);
}
