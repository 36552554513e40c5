import type { Stage } from '../layers/draft';
import { promisedResults } from '../promisify/chosen';
import { promisified } from '../promisify/promisified';
import type { Method } from '../reflect/values';

/** Makes the chosen own methods return promises, on top of their decorators. */
export const promisify: Stage = ({ record: { prototype } }, spec) => {
  const { promisify: chosen, members } = spec;
  for (const key of (chosen === true ? members : chosen).keys()) {
    const results = promisedResults(spec, key);
    if (results) prototype[key] = promisified(prototype[key] as Method, members.get(key)!.value, results);
  }
};
