// The originals pass on no statics, from a parent or from a mixin.
import { EventEmitter } from 'node:events';
import stream from 'node:stream';
import { isBuiltIn, isFunction, membersOf, ownRecord, type Constructor, type Key } from '../../../../core';
import { about, type DraftFinding } from '../draft';
import type { Members } from './legacy-view';

/** The classes that were made through pixl-class. Each has findings of its own, which those built on it share. */
export const legacyClasses = new WeakSet<object>();

/** Every emitter and stream would be listed for their helpers, such as `once`, which no program looks for on a subclass. */
const NODES_CLASSES = new Set<unknown>([EventEmitter, stream, ...Object.values(stream)]);

/** Whether a class has this static from one of those, as a mixin. */
function isNodesStatic(made: Constructor, key: Key): boolean {
  const from = ownRecord(made.prototype)?.statics.get(key)?.from;
  return NODES_CLASSES.has(from?.constructor);
}

/** A file may add statics after it has made the class, so the parent's are looked at last. `own` are those it always had. */
export function inheritedStatics(made: Constructor, parent: Constructor | undefined, own: Key[]): () => DraftFinding[] {
  const copied = [...membersOf(made as never).keys()].filter((key) => !own.includes(key) && !isNodesStatic(made, key));
  const say = (source: string) =>
    `The class did not have ${source} static %s, and will. Check code that tests for it, or set it to undefined in __static.`;
  const inherited = () => staticsOf(parent).filter((key) => !Object.hasOwn(made, key));
  return () => [
    ...about('inherited-statics', copied, say("its mixins'"), '__mixins'),
    ...about('inherited-statics', inherited(), say("its parent's"), '__parent'),
  ];
}

/** A class's prototype, given as one of compose-class's mixins, brings that class's statics. */
export function mixedStatics(mixed: Constructor, own: Members): DraftFinding[] {
  const { statics } = ownRecord(mixed.prototype)!;
  const lent = [...statics.keys()].filter((key) => !own.has(key) && !isNodesStatic(mixed, key));
  const cure = 'Check code that tests for it, or set it to undefined in statics.';
  return about('inherited-statics', lent, `The class did not have its mixins' static %s, and will. ${cure}`, 'mixins');
}

function staticsOf(parent: Constructor | undefined): Key[] {
  const names: Key[] = [];
  for (let link: unknown = parent; isFunction(link) && link.prototype; link = Object.getPrototypeOf(link)) {
    if (!NODES_CLASSES.has(link) && !isBuiltIn(link)) names.push(...membersOf(link as never).keys());
    if (legacyClasses.has(link)) break;
  }
  return names;
}
