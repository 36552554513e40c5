import { isWithinEdits } from '../reflect/names';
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
      (directive) => plausible && key !== directive && isWithinEdits(key.toLowerCase(), directive, 1),
    )
  );
}
