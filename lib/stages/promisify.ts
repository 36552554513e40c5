import type { Stage } from '../model/draft';
import { isMethod } from '../reflect/kinds';
import { isInternal, type Method } from '../reflect/values';
import { promisified } from '../wrappers/promisified';

/** Makes the chosen own methods return promises, on top of their decorators. */
export const promisify: Stage = ({ lineage: { prototype } }, { promisify: chosen, members }) => {
  for (const key of (chosen === true ? members : chosen).keys()) {
    const written: unknown = members.get(key)?.value;
    if (!isMethod(written) || (chosen === true && (typeof key !== 'string' || isInternal(key)))) continue;
    prototype[key] = promisified(prototype[key] as Method, written, chosen === true ? 'guess' : chosen.get(key)!);
  }
};
