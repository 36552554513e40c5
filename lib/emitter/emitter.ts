// The default emitter, as members for a prototype.
import { EMITTER } from '../reflect/marks';
import { putHidden, type Members } from '../reflect/members';
import type { Bag } from '../reflect/values';
import { methods } from './methods';
import { nodeState } from './state';

function listMembers(): Members {
  const named = { ...methods, on: methods.addListener, off: methods.removeListener };
  const members: Members = new Map();
  for (const source of [named, nodeState]) {
    for (const key in source) {
      const member = Object.getOwnPropertyDescriptor(source, key)!;
      member.enumerable = source === named;
      putHidden(member.get ?? member.value, EMITTER, true);
      members.set(key, member);
    }
  }
  return members;
}

function toPrototype(members: Members): Bag {
  const prototype: Bag = {};
  members.forEach((member, key) => Object.defineProperty(prototype, key, member));
  putHidden(prototype, EMITTER, true);
  return prototype;
}

/** The fifteen methods, and Node's three fields as hidden accessors. Each function has the `EMITTER` mark. */
export const DEFAULT_EMITTER = /* @__PURE__ */ listMembers();

/** What `super` reaches in a spec that has no parent. */
export const emitterPrototype = /* @__PURE__ */ toPrototype(DEFAULT_EMITTER);
