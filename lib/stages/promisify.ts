import type { Stage } from '../draft';
import { promisified } from '../promisified';
import { isMethod } from '../reflect/kinds';
import { isInternal, type Method } from '../reflect/values';

/** Makes the chosen own methods return promises, on top of their decorators. */
export const promisify: Stage = ({ prototype }, { promisify: chosen, members }) => {
  for (const key of new Set(chosen === true ? members.keys() : chosen)) {
    const written: unknown = members.get(key)?.value;
    if (isMethod(written) && (chosen !== true || (typeof key === 'string' && !isInternal(key)))) {
      prototype[key] = promisified(prototype[key] as Method, written);
    }
  }
};
