// The `'merge'` rule for two values. It changes neither.
import { chainOf, enumerableKeys, hasOwn, ownerOf, putValue } from '../../reflect/members';
import { isObject, isPlainObject, tagOf, type Bag } from '../../reflect/values';

/** Two objects that are being merged, with the pair that holds them. A cycle leads back to one of these. */
interface Pair {
  weaker: Bag;
  stronger: Bag;
  result: Bag;
  outer?: Pair;
  isInCycle: boolean;
}

export function merged(weaker: unknown, stronger: unknown, outer?: Pair): unknown {
  if (Array.isArray(weaker) && Array.isArray(stronger)) return [...weaker, ...stronger];
  const weak = entriesOf(weaker);
  const strong = weak && entriesOf(stronger);
  if (!strong) return stronger;
  for (let open = outer; open; open = open.outer) {
    if (open.weaker !== weaker || open.stronger !== stronger) continue;
    for (let inner = outer!; inner !== open.outer; inner = inner.outer!) inner.isInCycle = true;
    return open.result;
  }

  const result: Bag = { ...weak };
  const pair: Pair = { weaker: weaker as Bag, stronger: stronger as Bag, result, outer, isInCycle: false };
  for (const key of enumerableKeys(strong)) {
    // What the stronger one only inherits from the weaker is there already, and an array must not be joined to itself.
    if (strong !== stronger && !hasOwn(stronger as Bag, key) && hasOwn(weak, key) && weak[key] === strong[key]) {
      continue;
    }
    if (hasOwn(result, key)) result[key] = merged(result[key], strong[key], pair);
    else putValue(result, key, strong[key]);
    // A cyclic object that both layers refer to, such as the application, is no table of settings.
    if (pair.isInCycle && weaker === stronger) return stronger;
  }
  return result;
}

/** A plain object as it is, or with what it inherits from other plain objects, as Leaflet's options do. */
function entriesOf(value: unknown): Bag | undefined {
  if (isPlainObject(value)) return value;
  if (!isObject(value) || tagOf(value) !== 'Object') return undefined;
  const chain = chainOf(value);
  if (chain.some(ownerOf)) return undefined;
  const entries: Bag = {};
  for (const key of chain.reverse().flatMap(enumerableKeys)) putValue(entries, key, value[key]);
  return entries;
}
