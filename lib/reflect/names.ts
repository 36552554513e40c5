// How near one name is to another.

/** An edit is a letter added, dropped or changed, or two neighbours swapped. */
export function isWithinEdits(left: string, right: string, edits: number): boolean {
  if (left === right || edits === 0) return left === right;
  let at = 0;
  while (left[at] === right[at]) at += 1;
  const restIsNear = (skipLeft: number, skipRight: number): boolean =>
    isWithinEdits(left.slice(at + skipLeft), right.slice(at + skipRight), edits - 1);
  return (
    restIsNear(1, 1) ||
    restIsNear(1, 0) ||
    restIsNear(0, 1) ||
    (left[at] === right[at + 1] && left[at + 1] === right[at] && restIsNear(2, 2))
  );
}

/** The name that a key was probably meant to be. One that is far from all has none. */
export function nearestName(key: string, names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');
  const wanted = plain(key);
  // Two edits would make any short name of any other.
  for (const edits of [0, 1, 2].filter((count) => count === 0 || count * 2 < wanted.length)) {
    const nearest = names.find((name) => isWithinEdits(wanted, plain(name), edits));
    if (nearest) return nearest;
  }
  return undefined;
}
