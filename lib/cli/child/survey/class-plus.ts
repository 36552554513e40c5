// class-plus copies mixins and Node's emitter onto a native class, where they would pass for the class's own members.
// It is not replaced: the real one runs, and is watched.
import { EventEmitter } from 'node:events';
import { isConstructor, type Bag, type Constructor, type Method } from '../../../core';
import { traced } from './creations';

interface Copying {
  mixins: Constructor[];
  /** The names that class-plus added and the class did not write. */
  added: Set<string>;
}

const copyings = new WeakMap<object, Copying>();

/** Stands for the three methods that `__hooks` brings. */
const HOOKS = { __name: 'class-plus (__hooks)' };

export function tracedClassPlus(build: Method): Method {
  const watcher = traced((options: Bag, type: unknown) => {
    if (!options || !isConstructor(type)) return build(options, type);
    const written = new Set([...Object.getOwnPropertyNames(type.prototype), ...Object.keys(options)]);
    // Read first, since class-plus puts its emitter and its hooks in the same list.
    const mixins = Array.isArray(options.__mixins) ? options.__mixins.filter(isConstructor) : [];
    const made: unknown = build(options, type);
    const added = new Set(Object.getOwnPropertyNames(type.prototype).filter((name) => !written.has(name)));
    copyings.set(type, { mixins, added });
    return made;
  }, 'class-plus');
  return Object.assign(watcher, build);
}

export function classPlusMixinsOf(made: object): Constructor[] {
  return copyings.get(made)?.mixins ?? [];
}

/**
 * Who wrote a member that stands on a class's prototype, and whose versions of it lost: strongest first. There is none
 * for what class-plus keeps there for itself, or for its emitter.
 */
export function authorsOf(owner: object, name: string): object[] {
  const copying = copyings.get(owner);
  if (!copying) return [owner];
  if (name === '__mixins') return [];
  const lent = offeredTo(owner, name);
  if (!copying.added.has(name)) return [owner, ...lent];
  if (isEmitters(owner as Constructor, name)) return [];
  return lent.length > 0 ? lent : [HOOKS];
}

/** Who wrote the versions of a member that a class's mixins have. They lose to one that it has or inherits. */
export function offeredTo(owner: object, name: string): object[] {
  return classPlusMixinsOf(owner)
    .filter(({ prototype }) => name !== '__name' && Object.hasOwn(prototype, name))
    .flatMap((mixin) => authorsOf(mixin, name));
}

/** One of Node's methods, or of the fields that any emitter keeps its listeners in. */
function isEmitters({ prototype }: Constructor, name: string): boolean {
  const nodes = Object.getOwnPropertyDescriptor(EventEmitter.prototype, name);
  return !!nodes && (name.startsWith('_') || prototype[name] === nodes.value);
}
