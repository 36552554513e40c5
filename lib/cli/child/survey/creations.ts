// Notes each class as a builder makes it: where, through which package, and what the swap does to it.
import { isObjectLike, type Constructor, type Method } from '../../../core';
import { locationOf } from '../../shared/paths';
import type { Builder } from '../../shared/report';
import type { Finding, Review } from '../findings/draft';
import { callers, type Call } from '../source/places';

interface Birth {
  builder: Builder;
  call?: Call;
  /** The class's own differences. */
  findings(): Finding[];
}

export const births = new Map<object, Birth>();
/** The places that have made a class. */
export const calls: string[] = [];
/** The classes made since someone last emptied this. */
export const newborn: Constructor[] = [];

export function traced(create: Method, builder: Builder, review?: Review): Method {
  return (...args) => {
    const [call] = callers();
    const finish = review?.(args[0]);
    const made = create(...args);
    // A refusal that the file catches leaves the call among those that made no class.
    if (call) calls.push(locationOf(call));
    // compose-class hands a function back as it is.
    if (isObjectLike(made) && made !== args[0] && !births.has(made)) {
      births.set(made, { builder, call, findings: finish?.(made as unknown as Constructor) ?? (() => []) });
      newborn.push(made as unknown as Constructor);
    }
    return made;
  };
}
