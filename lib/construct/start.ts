import type { DraftRecord } from '../interop/record';
import { recordOver } from '../layers/ancestry';
import { derivedClassOver } from '../native/new-target';
import type { Constructor } from '../reflect/values';

/** The record of a new class or factory base that extends `base`, with an empty prototype. */
export function draftExtending(base: Constructor | undefined): DraftRecord {
  // An object with no prototype takes new members faster. It gets one when it is finished.
  if (!base) return recordOver(base, Object.create(null));
  const standIn = derivedClassOver(base);
  return Object.assign(recordOver(base, standIn?.prototype ?? Object.create(base.prototype)), { standIn });
}
