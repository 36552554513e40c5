import { failureOf, mismatch } from '../errors';
import { isObjectLike } from '../reflect/values';

/**
 * Returns its argument: the call is there for the types. With no argument it returns itself, since TypeScript cannot be
 * given the type of what the mixin needs, and infer the mixin's own, in one call.
 */
export function mixin(...args: unknown[]): unknown {
  if (args.length === 0) return mixin;
  const [spec] = args;
  if (!isObjectLike(spec)) failureOf('Class.mixin', mixin)('ARGUMENT', mismatch('the mixin', spec, 'an object'));
  return spec;
}
