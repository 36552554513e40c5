import { attempt, failureOf, mismatch, type Fail } from '../errors';
import { isRecord } from '../reflect/values';
import { Blueprint } from './blueprint';

const failUnnamed: Fail = failureOf('Class.create');

/** Reads and checks a spec, once. As in pixl-class, a falsy spec is empty. */
export function readSpec(spec: unknown, emitsByDefault: boolean): Blueprint {
  return attempt(failUnnamed, 'SPEC', 'reading the spec', () => {
    const object = spec || {};
    if (!isRecord(object)) failUnnamed('SPEC', mismatch('the spec', spec, 'an object'));
    return new Blueprint(object, emitsByDefault);
  });
}
