// The members of `Class`, as named exports. A doc comment does not follow a destructured name, so each has its own.
import { Class } from './core';
import type { ClassApi } from './types/api';

/** Builds a class from a spec. */
export const create: ClassApi['create'] = Class.create;
/** For `__events`: the default emitter, typed by a map from each event to its arguments. */
export const events: ClassApi['events'] = Class.events;
/** Whether an instance or a class has a type as an ancestor, a mixin or an interface. */
export const is: ClassApi['is'] = Class.is;
/** Whether an instance or a class has the members of a type. */
export const like: ClassApi['like'] = Class.like;
/** Fills a class's abstract methods in place. */
export const implement: ClassApi['implement'] = Class.implement;
/** For `mixins`: a function that runs on each new instance. */
export const functional: ClassApi['functional'] = Class.functional;
/** A function that builds instances of a class without `new`. */
export const factory: ClassApi['factory'] = Class.factory;
/** Where each member of a class comes from, and what in it is probably a mistake. */
export const describe: ClassApi['describe'] = Class.describe;
/** Makes a key to per-instance state. `private` is a reserved word, so import it under another name. */
const privateState: ClassApi['private'] = Class.private;
export { privateState as private };
