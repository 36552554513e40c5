import type { Guard } from '../construction/constructors';
import type { Fail } from '../errors';
import { isGap } from '../reflect/members';
import type { Key } from '../reflect/values';

export function listed(keys: Key[]): string {
  return keys.map(String).join(', ');
}

/** Looks at the instance's own class, which may be a subclass that has the methods. `Class.implement` shortens the list. */
export function abstractGuard(abstract: Key[], fail: Fail): Guard {
  return (target) => {
    const missing = abstract.filter((key) => !(key in target) || (key in Object.prototype && isGap(target, key)));
    if (missing.length > 0) {
      fail('ABSTRACT', `__abstract leaves ${listed(missing)} to write. Use a subclass or Class.implement.`);
    }
  };
}
