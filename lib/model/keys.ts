/** The keys that instruct `create`. Every other key, `__name` included, is a member. */
export const DIRECTIVES: ReadonlySet<unknown> = new Set([
  '__parent',
  '__construct',
  'constructor',
  '__super',
  '__mixins',
  'mixins',
  'decorators',
  '__static',
  'statics',
  '__events',
  '__promisify',
  '__combine',
  '__properties',
  '__implements',
  '__abstract',
  '__strict',
]);

/** What messages call a class that has no name. */
export const ANONYMOUS = '(anonymous)';
