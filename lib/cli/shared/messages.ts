// What the command's two processes say to each other.
import type { ClassReport, Failure, Finding, Target } from './report';

/** What one file's turn has added. */
export interface FindingChanges {
  /** The hints and differences of classes that are not in the report, unless a later file brings them in. */
  unreported: Finding[];
  /** The hints that a class has just shown to be wrong. */
  withdrawn: Finding[];
}

/** The child's task: the files from `start` on, with the time that each may take. */
export interface Task {
  targets: Target[];
  start: number;
  milliseconds: number;
}

/** From the process that loads the files. It works through them in order, and ends each with `done`. */
export type ChildMessage =
  | { kind: 'class'; report: ClassReport }
  | { kind: 'ready' }
  | ({ kind: 'exit'; location?: string; isOwnDoing: boolean } & FindingChanges)
  | ({ kind: 'late' } & FindingChanges)
  | ({ kind: 'done'; failure?: Failure; calls: string[] } & FindingChanges);

/** What one process got through. */
export interface ChildResult extends FindingChanges {
  classes: ClassReport[];
  /** For each file that it dealt with, why that one failed, if it did. */
  outcomes: (Failure | undefined)[];
  calls: string[];
}
