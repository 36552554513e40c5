// V8 gives the objects that a base class builds one hidden class only if `new.target` is a derived class. A created
// class is a `function`, so that it can be called. So a hidden derived class shares its prototype, and is the `new.target`.
import type { ClassRecord, Layer } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import { isBuiltInError, kindOf } from '../reflect/kinds';
import { defineProperty, getPrototypeOf, ownerOf, setPrototypeOf } from '../reflect/members';
import { hasSource, isBuiltIn, readsNewTarget } from '../reflect/source';
import type { Constructor, Method } from '../reflect/values';

/** The derived class for a new class that extends `base`. There is none if no ancestor needs `new`. */
export function derivedClassOver(base: Constructor): Constructor | undefined {
  const below = nearestRecord(base.prototype);
  const isPlain = below ? below.made === base && !below.standIn : kindOf(base) === 'function';
  return isPlain ? undefined : (class extends base {} as Constructor);
}

/** The derived class, unless an ancestor could tell it from the real one. */
export function fastNewTargetOf({ standIn, layers }: ClassRecord, base: Constructor): Constructor | undefined {
  const couldTell = (layer: Layer): boolean => {
    const type = layer.kind === 'spec' ? layer.construct : layer.kind === 'holder' && ownerOf(layer.holder);
    return layer.role === 'ancestor' && !!type && needsRealTarget(type);
  };
  return !isBuiltInError(base) && [...layers.values()].some(couldTell) ? undefined : standIn;
}

const verdicts = new WeakMap<Method, boolean>();

function needsRealTarget(type: Method): boolean {
  if (!verdicts.has(type)) {
    const isHidden = !hasSource(type);
    // A custom element is looked up by its class.
    verdicts.set(type, isBuiltIn(type) ? /E(rror|lement)$/.test(type.name) : isHidden || readsNewTarget(type));
  }
  return verdicts.get(type)!;
}

/** Gives the derived class the real one's name and statics. */
export function disguiseNewTarget({ standIn, made }: ClassRecord): void {
  if (standIn && getPrototypeOf(standIn) !== made) {
    defineProperty(setPrototypeOf(standIn, made), 'name', { value: made.name });
  }
}
