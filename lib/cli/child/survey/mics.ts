// mics is not replaced: the installed one runs. What `mix` returns is a function of mics's own, in front of a class.
import { chainOf, isFunction, type Method } from '../../../core';

function ownValue(source: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(source, key)?.value;
}

/** The class behind a result of `mix`, whether mics's or classwright's. */
export function classBehind(source: object): Method | undefined {
  const behind = ownValue(source, 'class');
  return isFunction(behind) && isFunction(ownValue(source, 'mixin')) ? behind : undefined;
}

/** Whether a class is, or extends, a result of mics's own `mix`. Only that one lists its `classes`. */
export function isFromMics(source: object): boolean {
  return chainOf(source).some((link) => classBehind(link) && 'classes' in (link.mixin as Method));
}
