import { listed } from '../errors';
import type { Stage } from '../model/draft';
import { hasMethod, methodsOf } from './shape';

/** Names every method of `__implements` that the class neither has nor declares abstract. */
export const checkInterfaces: Stage = ({ lineage: { prototype, properties, abstract } }, { interfaces, fail }) => {
  if (interfaces.length === 0) return;
  const missing = interfaces
    .flatMap(methodsOf)
    .filter((key) => !hasMethod(prototype, key) && !properties.has(key) && !abstract.includes(key));
  if (missing.length > 0) {
    fail('INTERFACE', `__implements needs ${listed([...new Set(missing)])}. Write each, or list it in __abstract.`);
  }
};
