import type { Feature } from './draft';

const BASIC_KEYS = [
  '__parent',
  '__construct',
  'constructor',
  '__mixins',
  'mixins',
  'decorators',
  '__static',
  'statics',
  '__events',
  '__promisify',
];

/** The keys that instruct `create`. Every other key, `__name` included, is a member. */
export function directivesWith(features: readonly Feature[]): ReadonlySet<unknown> {
  return new Set([...BASIC_KEYS, ...features.map(({ key }) => key)]);
}

/** What messages call a class that has no name. */
export const ANONYMOUS = '(anonymous)';
