// `__combine`: a member that is made from every layer's version of it, where otherwise the strongest would win.
import type { Feature } from '../../layers/draft';
import { combineMember } from './members';
import { readRules, rulesInForce } from './rules';
import { layersCombinedIn } from './versions';

export const combine: Feature = {
  key: '__combine',
  read(given, spec) {
    spec.rules = readRules(given, spec.fail);
  },
  start(record, spec) {
    record.rules = rulesInForce(record, spec);
  },
  claims: ({ rules }, key) => rules.has(key),
  compose(draft, spec) {
    draft.record.rules.forEach((rule, key) => combineMember(draft, key, rule, spec));
  },
  sourcesOf: layersCombinedIn,
};
