// V8 gives the objects that a base class builds one hidden class only if `new.target` is a derived class. A created
// class is a `function`, so that it can be called. So a hidden derived class shares its prototype, and stands in for it.
import { lineageOver, nearestLineage } from '../model/ancestry';
import type { Layer } from '../model/layer';
import type { Lineage } from '../model/lineage';
import { kindOf } from '../reflect/kinds';
import { defineProperty, getPrototypeOf, ownerOf, setPrototypeOf } from '../reflect/members';
import { hasSource, isBuiltIn, readsNewTarget } from '../reflect/source';
import type { Constructor, Method } from '../reflect/values';

/** The start of a class, or of a link, that extends `base`. */
export function lineageExtending(base: Constructor | undefined): Lineage {
  // An object with no prototype takes new members faster. It gets one when it is finished.
  if (!base) return lineageOver(base, Object.create(null));
  const below = nearestLineage(base.prototype);
  const isPlain = below ? below.made === base && !below.standIn : kindOf(base) === 'function';
  const standIn = isPlain ? undefined : (class extends base {} as Constructor);
  return Object.assign(lineageOver(base, standIn?.prototype ?? Object.create(base.prototype)), { standIn });
}

/** An error's stack starts beneath the call of `new.target`, so with a stand-in it has to be taken again. */
export function isError(type: Constructor): boolean {
  return isBuiltIn(type) && type.name.endsWith('Error');
}

/** The stand-in, unless an ancestor could tell it from the class. */
export function standInOf({ standIn, layers }: Lineage, base: Constructor): Constructor | undefined {
  const couldTell = (layer: Layer): boolean => {
    const type = layer.kind === 'spec' ? layer.construct : layer.kind === 'holder' && ownerOf(layer.holder);
    return layer.role === 'ancestor' && !!type && needsRealTarget(type);
  };
  return !isError(base) && [...layers.values()].some(couldTell) ? undefined : standIn;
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

/** Gives the stand-in the class's name and statics. */
export function disguise(standIn: Constructor, made: Constructor): void {
  if (getPrototypeOf(standIn) !== made) defineProperty(setPrototypeOf(standIn, made), 'name', { value: made.name });
}
