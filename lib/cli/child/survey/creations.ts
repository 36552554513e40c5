// Remembers each class as a builder makes it: where, through which package, and what the swap does to it.
import { isObjectLike, type Constructor, type Method } from '../../../core';
import { addTo } from '../../shared/maps';
import { locationOf } from '../../shared/paths';
import type { Builder } from '../../shared/report';
import type { DraftFinding, Review } from '../findings/draft';
import { callers, type Position } from '../source/engine';
import { placeAt } from '../source/places';

interface Creation {
  builder: Builder;
  call?: Position;
  differences(): DraftFinding[];
}

export const creations = new Map<object, Creation>();
/** The places that have made a class. */
export const calls: string[] = [];
/** The classes that each file has made, in order. */
export const classesByPath = new Map<string, Constructor[]>();
/** Those made since the last file was done with. */
export const newClasses: Constructor[] = [];

export function traced(create: Method, builder: Builder, review?: Review): Method {
  return (...args) => {
    const [call] = callers();
    const finish = review?.(args[0], call);
    const made: Constructor = create(...args);
    // A refusal that the file catches leaves the call among those that made no class.
    if (call) calls.push(locationOf(placeAt(call)));
    // compose-class hands a function back as it is.
    if (isObjectLike(made) && made !== args[0] && !creations.has(made)) {
      creations.set(made, { builder, call, differences: finish?.(made) ?? (() => []) });
      newClasses.push(made);
      if (call) addTo(classesByPath, call.path, made);
    }
    return made;
  };
}
