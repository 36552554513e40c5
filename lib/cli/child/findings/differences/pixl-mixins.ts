// Works out each member that pixl-class would have taken from a mixin or its emitter, and looks for it on the class.
import { EventEmitter } from 'node:events';
import { allMembersOf, contentOf, isConstructor, isSupplied } from '../../../../core';
import type { Bag, Constructor, Key } from '../../../../core';
import { groupBy } from '../../../shared/maps';
import { about, type DraftFinding } from '../draft';
import { accessors } from './common';
import { enumerated, isAccessor, isEmitterState, keysWhere, reached, type Members } from './legacy-view';

interface Mixing {
  made: Constructor;
  /** The spec's own. */
  members: Members;
  parent?: Constructor;
  mixins: Bag[];
  emits: boolean;
}

const GAINED = '__mixins did not bring %s, and will. Remove from the mixin what you do not want.';
const REPLACED = '__mixins will bring another %s than the class had. Define it in the class to choose.';
const LOST_OF_EMITTER = "The parent is an emitter, and will not be given Node's %s. Define those that you use.";
const REPLACED_OF_EMITTER =
  "The class will get another %s: a mixin's own will beat the default emitter's, and undefined will not remove it. Define it in the class to choose.";

const NODES_EMITTER = enumerated(EventEmitter.prototype);
/** Stands for a method of Node's emitter or of classwright's, which do the same. */
const DEFAULT = Symbol('the default emitter');
/** The names that some spec has set to `undefined`, which pixl-class fills again in each subclass. */
const blanked = new Set<Key>();
/** The classes that have every name of Node's emitter. */
const wholeEmitters = new WeakSet<object>();

function essenceOf(key: Key, member?: PropertyDescriptor): unknown {
  const content = contentOf(member);
  const isDefault = content !== undefined && (isSupplied(key, member) || content === NODES_EMITTER.get(key)?.value);
  return isDefault ? DEFAULT : content;
}

/** Looking up a name that a distant ancestor has would cost time for each link between, so those are passed over. */
function emitterNamesInDoubt(made: Constructor, parent?: Constructor): Key[] {
  const names = [...NODES_EMITTER.keys()];
  const isWhole = (parent && wholeEmitters.has(parent)) || names.every((key) => key in made.prototype);
  if (!isWhole) return names;
  wholeEmitters.add(made);
  return names.filter((key) => Object.hasOwn(made.prototype, key) || blanked.has(key));
}

export function mixedMembers({ made, members, parent, mixins, emits }: Mixing): DraftFinding[] {
  for (const key of keysWhere(members, (member) => contentOf(member) === undefined)) blanked.add(key);
  const lenders = mixins.map((mixin) => enumerated(mixin.prototype));
  if (emits) lenders.push(NODES_EMITTER);

  function before(key: Key): PropertyDescriptor | undefined {
    if (members.has(key)) return members.get(key);
    const inherited = reached(parent?.prototype ?? Object.prototype, key);
    if (contentOf(inherited) !== undefined || String(key).startsWith('__')) return inherited;
    return lenders.map((lender) => lender.get(key)).find((member) => contentOf(member) !== undefined);
  }

  function changeIn(key: Key): 'accessor' | 'emitter' | 'gained' | 'other' | undefined {
    const [old, now] = [before(key), reached(made.prototype, key)];
    const [was, is] = [essenceOf(key, old), essenceOf(key, now)];
    if (Object.is(was, is)) return isAccessor(old) && Object.hasOwn(made.prototype, key) ? 'accessor' : undefined;
    return was === DEFAULT || is === DEFAULT ? 'emitter' : was === undefined ? 'gained' : 'other';
  }

  const names = new Set([
    ...mixins.flatMap((mixin) => [...allMembersOf(isConstructor(mixin) ? mixin.prototype : mixin).keys()]),
    ...(lenders.length > 0 ? emitterNamesInDoubt(made, parent) : []),
  ]);
  const isOpen = (key: Key) => contentOf(members.get(key)) === undefined && !isEmitterState(key);
  const changes = groupBy([...names].filter(isOpen), changeIn);
  const changed = (kind: ReturnType<typeof changeIn>) => changes.get(kind) ?? [];
  const lacking = changed('emitter').filter((key) => contentOf(reached(made.prototype, key)) === undefined);
  const replaced = changed('emitter').filter((key) => !lacking.includes(key));
  return [
    ...accessors(changed('accessor'), '__mixins'),
    ...about('mixin-members', changed('gained'), GAINED, '__mixins'),
    ...about('mixin-members', changed('other'), REPLACED, '__mixins'),
    ...about('emitter-method', lacking, LOST_OF_EMITTER, '__parent'),
    ...about('emitter-method', replaced, REPLACED_OF_EMITTER, '__mixins'),
  ];
}
