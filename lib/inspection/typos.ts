import { isFunction } from '../reflect/values';

/** Other libraries' keys, and the directive that does each one's job. */
const FOREIGN = new Map([
  ['__extends', '__parent'],
  ['__extend', '__parent'],
  ['__inherits', '__parent'],
  ['__constructor', '__construct'],
  ['__decorators', 'decorators'],
  ['__interfaces', '__implements'],
]);

/** The directive that a member's name was probably meant to be. */
export function intendedDirective(key: string, value: unknown, directives: Iterable<unknown>): string | undefined {
  // `_parent: null`, `mixin() {}` and a stream's `_construct() {}` are ordinary members.
  const plausible =
    key.startsWith('__') ||
    (key[0] === 'c' ? isFunction(value) : !!value && (typeof value === 'object' || key === '_parent'));
  return (
    FOREIGN.get(key) ??
    ([...directives, '__name'] as string[]).find(
      (directive) => plausible && key !== directive && isOneEditFrom(key.toLowerCase(), directive),
    )
  );
}

/** At most one letter added, dropped or changed, or two neighbours swapped. */
function isOneEditFrom(left: string, right: string): boolean {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at += 1;
  const sameAfter = (skipLeft: number, skipRight: number) => left.slice(at + skipLeft) === right.slice(at + skipRight);
  return (
    sameAfter(1, 1) ||
    sameAfter(1, 0) ||
    sameAfter(0, 1) ||
    (left[at] === right[at + 1] && left[at + 1] === right[at] && sameAfter(2, 2))
  );
}
