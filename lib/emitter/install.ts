import { isGap } from '../reflect/members';
import type { Bag } from '../reflect/values';
import { DEFAULT_EMITTER } from './emitter';

/** Puts the default emitter on a class's own prototype, under each name that the class leaves free. */
export function installEmitter(prototype: Bag): void {
  DEFAULT_EMITTER.forEach((member, key) => {
    const isTaken = key in prototype;
    // Assigning is several times faster than defining.
    if (!isTaken && member.value) prototype[key] = member.value;
    else if (!isTaken || isGap(prototype, key)) Object.defineProperty(prototype, key, member);
  });
}
