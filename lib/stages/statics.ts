import type { Stage } from '../layers/draft';

/** Puts the spec's statics over those that came with its mixins. The parent's and the class factories' are inherited, live. */
export const statics: Stage = ({ record }, spec) => {
  spec.statics.forEach((item, key) => record.statics.set(key, { item, from: record.id }));
};
