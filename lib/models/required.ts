// What all kinds share: when a value is missing, and how one kind follows another.
import type { Check, Kind } from '../interop/fields';
import { addIssue, MISSING } from './issues';

export const ANYTHING: Kind = { read: (value) => value, takesBlank: true, takesUndefined: true };

export function isMissing(kind: Kind, value: unknown): boolean {
  return value === undefined || (typeof value === 'string' && value.trim() === '' && !kind.takesBlank);
}

/** Reads a value that has no default to fall back on. */
export function readRequired(kind: Kind, value: unknown, check: Check): unknown {
  if (!isMissing(kind, value) || kind.takesUndefined) return kind.read(value, check);
  return addIssue(check, value === undefined ? MISSING : 'is blank');
}

/** `second` reads what `first` gives. */
export function chained(first: Kind, second: Kind): Kind {
  return {
    read(given, check) {
      const before = check.issues.length;
      const value = first.read(given, check);
      // A dry run has built no nested model for `second` to see.
      return check.issues.length > before || (check.isDryRun && first.holdsModels) ? value : second.read(value, check);
    },
    // An arrow's kind knows this only once it is used.
    get takesBlank() {
      return first.takesBlank;
    },
    isLate: first.isLate,
    holdsModels: first.holdsModels,
  };
}
