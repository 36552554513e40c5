/** `Map.groupBy`, which needs Node 21. */
export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (groups.has(key)) groups.get(key)!.push(item);
  else groups.set(key, [item]);
}

/** Makes a function do its work once for each argument. */
export function cached<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => (values.has(key) ? values : values.set(key, work(key))).get(key)!;
}
