import { defineProperty, isGap } from '../reflect/members';
import type { Bag } from '../reflect/values';
import { DEFAULT_EMITTER } from './emitter';

/** Puts the default emitter on a class's own prototype, under each name that the class leaves free. */
export function installEmitter(prototype: Bag): void {
  DEFAULT_EMITTER.forEach((member, key) => isGap(prototype, key) && defineProperty(prototype, key, member));
}
