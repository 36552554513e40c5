// What the command finds, and what its two processes say to each other.
import type { Description, Warning } from '../types/description';

/** The package that a class was made through. */
export type Builder = 'pixl-class' | 'compose-class' | 'class-plus' | 'classwright';

interface Located {
  /** `file:line`, or the file alone where the line is not known. */
  location?: string;
}

/** A class or a mixin, and how the one above it came by it. */
export interface Ancestor extends Located {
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

/** A warning or a difference. */
export interface Remark<Code = string> extends Located {
  code: Code;
  message: string;
}

export interface ClassReport extends Description, Located {
  /** The file that exports it, or else makes it. */
  file: string;
  builder?: Builder;
  ancestry: Ancestor;
  /** The class's own, and those of its ancestors and mixins. */
  warnings: Remark<Warning['code']>[];
  /** What the swap could change, in the class or in its ancestors and mixins. */
  differences: Remark[];
}

/** A file to load. */
export interface Target {
  /** As the user would write it. */
  file: string;
  path: string;
  /** It was found in a folder, so the classes that it makes and does not export are wanted too. */
  isFound: boolean;
}

/** Why a file could not be inspected. */
export interface Failure extends Located {
  file: string;
  reason: string;
}

/** Something that the swap may touch and the report leaves out. */
export interface Note {
  location: string;
  message: string;
}

export interface Survey {
  classes: ClassReport[];
  failures: Failure[];
  notes: Note[];
}

/** From the process that loads the files. It works through them in order, and ends each with `done`. */
export type News =
  | { kind: 'class'; report: ClassReport }
  | { kind: 'exit'; location?: string; isOwnDoing: boolean }
  | { kind: 'done'; failure?: Failure; unreported: Note[]; calls: string[] };

/** A class and all that it is built on. Recursion would overflow the stack on a deep chain. */
export function everyAncestor(root: Ancestor): Ancestor[] {
  const all = [root];
  for (const { ancestors } of all) all.push(...ancestors);
  return all;
}
