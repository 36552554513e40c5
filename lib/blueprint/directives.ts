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
  '__properties',
  '__implements',
  '__abstract',
  '__strict',
]);

/** Under pixl-class these are ordinary names, so `statics: null` declares a member. */
export const ORDINARY_WHEN_EMPTY: ReadonlySet<unknown> = new Set(['mixins', 'statics', 'decorators']);
