import { failureOf, mismatch, type Fail } from '../errors';
import { FEATURES } from '../features/index';
import { describeSubject } from '../inspection/describe';
import type { Namer } from '../inspection/names';
import { warningsOfSpec } from '../inspection/warnings';
import { ownRecord, recordOver } from '../layers/ancestry';
import { chainOf, ownerOf } from '../reflect/members';
import { isConstructor, type Constructor, type Method } from '../reflect/values';
import type { Description, Warning } from '../types/description';

export function describeClass(made: unknown, nameOf: Namer, entry?: Method): Description {
  const fail: Fail = failureOf('Class.describe', entry);
  if (!isConstructor(made)) fail('ARGUMENT', mismatch('the class', made, 'a class'));
  const record = ownRecord(made.prototype) ?? recordOver(made, made.prototype);
  return describeSubject({ record, name: nameOf(made), nameOf, features: FEATURES }, parentOf(made));
}

/** The class that another extends, as its author wrote it: what class factories put between them does not count. */
export function parentOf(made: Constructor): Constructor | undefined {
  const spec = ownRecord(made.prototype)?.blueprint;
  return spec ? spec.parent : ownerOf(chainOf(made.prototype)[1] ?? {});
}

/** The warnings about a class's own spec, without those about the members that it ends up with. */
export function specWarningsOf(made: Constructor, nameOf: Namer): Warning[] {
  const record = ownRecord(made.prototype);
  return record ? warningsOfSpec({ record, name: nameOf(made), nameOf, features: FEATURES }) : [];
}
