import { promisedResults } from '../model/blueprint';
import type { Stage } from '../model/draft';
import type { Method } from '../reflect/values';
import { promisified } from '../wrappers/promisified';

/** Makes the chosen own methods return promises, on top of their decorators. */
export const promisify: Stage = ({ lineage: { prototype } }, blueprint) => {
  const { promisify: chosen, members } = blueprint;
  for (const key of (chosen === true ? members : chosen).keys()) {
    const results = promisedResults(blueprint, key);
    if (results) prototype[key] = promisified(prototype[key] as Method, members.get(key)!.value, results);
  }
};
