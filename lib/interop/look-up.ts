// Reads what any copy of the package has left on a prototype.
import { FACTORIES, RECORD } from '../reflect/marks';
import { hasOwn } from '../reflect/members';
import { NOTHING, type Bag, type Method } from '../reflect/values';
import type { Plan, SharedRecord, Steps } from './record';

/** That of the nearest created class in the chain of an instance or a prototype. */
export function sharedRecordOf(object: object | undefined): SharedRecord | undefined {
  return (object as Bag | undefined)?.[RECORD] as SharedRecord | undefined;
}

export function publishedPlanOf(object: object): Plan | undefined {
  return sharedRecordOf(object)?.plan;
}

/** Release 1.0.0 has its steps on the record itself. */
export function publishedStepsOf(object: object): Steps {
  const shared: (SharedRecord & { steps?: Steps }) | undefined = sharedRecordOf(object);
  return (shared?.plan ?? shared)?.steps ?? NOTHING;
}

/** The class factories whose result a prototype is, innermost first, each with the prototype that it was given. */
export function factoryMarksOf(prototype: Bag): Map<Method, Bag> | undefined {
  return hasOwn(prototype, FACTORIES) ? (prototype[FACTORIES] as Map<Method, Bag>) : undefined;
}
