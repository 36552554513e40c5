// `__abstract`: `new` throws until a subclass, a mixin or `Class.implement` has written these methods.
import { listed, type Fail } from '../errors';
import type { ClassRecord, Plan } from '../interop/record';
import { nearestRecord } from '../layers/ancestry';
import type { Feature } from '../layers/draft';
import { inSequence } from '../layers/steps';
import { methodNames, readList } from '../read/lists';
import { classOf, isGap } from '../reflect/members';
import { NONE, type Key } from '../reflect/values';

export const abstract: Feature = {
  key: '__abstract',
  read(given, spec) {
    spec.abstract = readList(given, '__abstract', methodNames('ABSTRACT'), spec.fail);
  },
  mixIn(record, mixin) {
    for (const key of mixin.record?.abstract ?? NONE) record.abstract.push(key);
  },
  addOwn(record, _layer, spec) {
    for (const key of spec.abstract) record.abstract.push(key);
  },
  finish({ record }, plan, { fail }) {
    if (record.abstract.length === 0) return;
    const { prototype, properties } = record;
    record.abstract = [...new Set(record.abstract)].filter((key) => isGap(prototype, key) && !properties.has(key));
    if (record.abstract.length > 0) addCheck(plan, checkFor(record, fail), record);
  },
};

/** The check looks at the instance's own class, which may be a subclass. `Class.implement` shortens its list. */
function checkFor(record: ClassRecord, fail: Fail): (target: object) => void {
  const names = record.abstract;
  // A created class above a native one has a check of its own, and its properties come later.
  function isSettledAbove(target: object, key: Key): boolean {
    const above = nearestRecord(target);
    return above !== record && !!above && (above.properties.has(key) || above.abstract.includes(key));
  }
  return (target) => {
    const isMissing = (key: Key): boolean =>
      (!(key in target) || (key in Object.prototype && isGap(target, key))) && !isSettledAbove(target, key);
    if (!names.some(isMissing)) return;
    const found = `new needs a complete class, but this one leaves ${listed(names.filter(isMissing))} to a subclass`;
    const cure = 'Write each method of __abstract in a subclass, or add it with Class.implement';
    fail('ABSTRACT', `${found}. ${cure}.`, { entry: classOf(target) });
  };
}

/** The check comes first, unless a functional mixin may add the methods. Then it ends the set-up. */
function addCheck(plan: Plan, check: (target: object) => void, { layers }: ClassRecord): void {
  if ([...layers.values()].some((layer) => layer.kind === 'initialiser' && layer.form === 'functional')) {
    plan.checkAfterSetUp = check;
    plan.setUp = inSequence([plan.setUp, check]);
  } else plan.check = check;
}
