import type { ParsedSpec, Results } from '../interop/record';
import { isMethod } from '../reflect/kinds';
import { isInternal, type Key } from '../reflect/values';

/** What `__promisify` asks of a name, if that is an own method and is chosen. */
export function promisedResults({ promisify, members }: ParsedSpec, key: Key): Results | undefined {
  if (!isMethod(members.get(key)?.value)) return undefined;
  if (promisify !== true) return promisify.get(key);
  return typeof key === 'string' && !isInternal(key) ? 'guess' : undefined;
}
