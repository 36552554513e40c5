// What the process that loads the user's modules sends back.
import type { Description, Warning } from '../types/description';

/** A class or a mixin, and how the one above it came by it. */
export interface Ancestor {
  /** The same wherever it appears in one run. */
  id: number;
  name: string;
  /** The file that defined it, where known. */
  file?: string;
  role: 'class' | 'parent' | 'mixins' | '__mixins';
  /** Empty when `repeated`: those of a diamond's tip are listed once. */
  ancestors: Ancestor[];
  repeated: boolean;
}

export interface ClassReport extends Description {
  /** The file that exports it. */
  file: string;
  ancestry: Ancestor;
  /** The class's own, and those of its ancestors and mixins. */
  warnings: Warning[];
}

export type Outcome = { classes: ClassReport[] } | { problem: string };
