import { createRequire } from 'node:module';

export const specifierOf = (contender) => (contender === '1.0.0' ? 'classwright-1.0' : contender);

/** What a contender's code is given. `native` is given nothing, and nor is `floor`: the least that the engine must do. */
export function libraryOf(contender) {
  if (contender === 'native' || contender === 'floor') return undefined;
  const loaded = createRequire(import.meta.url)(specifierOf(contender));
  return contender === 'stampit' ? (loaded.default ?? loaded) : loaded;
}
