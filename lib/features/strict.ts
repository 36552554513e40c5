// `__strict`: what `describe` would warn of is an error.
import { mismatch } from '../errors';
import { nameOf } from '../inspection/names';
import { warningsOf } from '../inspection/warnings';
import type { Feature } from '../layers/draft';

export const strict: Feature = {
  key: '__strict',
  read(given, spec) {
    if (given !== true) spec.fail('STRICT', mismatch('__strict', given, 'a boolean'));
    spec.strict = true;
  },
  finish({ record, features }, _plan, spec) {
    if (!spec.strict) return;
    const warnings = warningsOf({ record, name: spec.name || 'the spec', nameOf, features });
    if (warnings.length > 0) spec.fail('STRICT', `__strict: ${warnings.map(({ message }) => message).join(' ')}`);
  },
};
