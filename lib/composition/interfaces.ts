import type { Stage } from '../draft';
import { attempt } from '../errors';
import { listed } from './abstract';
import { hasMethod, shapeOf } from './shape';

/** Names every method of `__implements` that the class neither has nor declares abstract. */
export const checkInterfaces: Stage = ({ prototype, steps, abstract }, { interfaces, fail }) => {
  const missing = interfaces
    .flatMap((type) => [...attempt(fail, 'INTERFACE', '__implements', () => shapeOf(type))])
    .flatMap(([key, isMethod]) => (isMethod && !hasMethod(prototype, key) && !steps.has(key) && !abstract.includes(key) ? key : []));
  if (missing.length > 0) fail('INTERFACE', `__implements needs ${listed([...new Set(missing)])}. Write each, or list it in __abstract.`);
};
