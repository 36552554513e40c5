import fc from 'fast-check';
import { IS_THOROUGH } from './thorough';

/** Checks a property on the same cases every time. SEED and RUNS in the environment try others. */
export function forAll(arbitrary, check, thoroughRuns = 400) {
  fc.assert(fc.property(arbitrary, check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? (IS_THOROUGH ? thoroughRuns : Math.ceil(thoroughRuns / 4))),
  });
}
