// Notes each class as a builder makes it: where, through which package, and what the swap does to it.
import { isObjectLike, type Constructor, type Method } from '../../../core';
import { locationOf } from '../../shared/paths';
import type { Builder } from '../../shared/report';
import type { DraftFinding, Review } from '../findings/draft';
import { callers, type Call } from '../source/places';

interface Creation {
  builder: Builder;
  call?: Call;
  /** The class's own differences. */
  findings(): DraftFinding[];
}

export const creations = new Map<object, Creation>();
/** The places that have made a class. */
export const calls: string[] = [];
/** The classes made since someone last emptied this. */
export const newClasses: Constructor[] = [];

export function traced(create: Method, builder: Builder, review?: Review): Method {
  return (...args) => {
    const [call] = callers();
    const finish = review?.(args[0]);
    const made = create(...args);
    // A refusal that the file catches leaves the call among those that made no class.
    if (call) calls.push(locationOf(call));
    // compose-class hands a function back as it is.
    if (isObjectLike(made) && made !== args[0] && !creations.has(made)) {
      creations.set(made, { builder, call, findings: finish?.(made as unknown as Constructor) ?? (() => []) });
      newClasses.push(made as unknown as Constructor);
    }
    return made;
  };
}
