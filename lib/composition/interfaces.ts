import type { Stage } from '../draft';
import { listed } from './abstract';
import { hasMethod, methodsOf } from './shape';

/** Names every method of `__implements` that the class neither has nor declares abstract. */
export const checkInterfaces: Stage = ({ prototype, steps, abstract }, { interfaces, fail }) => {
  const missing = interfaces
    .flatMap(methodsOf)
    .filter((key) => !hasMethod(prototype, key) && !steps.has(key) && !abstract.includes(key));
  if (missing.length > 0) {
    fail('INTERFACE', `__implements needs ${listed([...new Set(missing)])}. Write each, or list it in __abstract.`);
  }
};
