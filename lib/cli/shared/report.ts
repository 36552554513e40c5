// What the command finds.
import type { Description, Warning } from '../../types/description';
import { groupBy } from './maps';

/** The package that a class was made through. */
export type Builder = 'pixl-class' | 'compose-class' | 'class-plus' | 'classwright' | 'mics';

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

/** A warning, a hint or a difference. */
export interface Finding<Code = string> extends Located {
  code: Code;
  message: string;
}

export interface ClassReport extends Description, Located {
  /** The file that exports it, or else makes it. */
  file: string;
  builder?: Builder;
  ancestry: Ancestor;
  /** The class's own, and those of its ancestors and mixins. */
  warnings: Finding<Warning['code']>[];
  /** Likely mistakes that run without an error, in the class or in its ancestors and mixins. */
  hints: Finding[];
  /** What the swap could change, in the class or in its ancestors and mixins. */
  differences: Finding[];
}

/** The lists of findings in a report, in the order that they are printed. */
export const KINDS = [
  { list: 'warnings', noun: 'warning', style: 'yellow' },
  { list: 'hints', noun: 'hint', style: 'green' },
  { list: 'differences', noun: 'difference', style: 'magenta' },
] as const;

/** The same for a finding under each class that it is reported with. */
export function identityOf({ code, location, message }: Finding): string {
  return `${code} ${location} ${message.replace(/^In .*?: /, '')}`;
}

/** What an ancestor has is reported with each class that is built on it, and counts once. Its own wording is kept. */
export function distinct(findings: Finding[]): Finding[] {
  const groups = [...groupBy(findings, identityOf).values()];
  return groups.map((same) => same.find(({ message }) => !message.startsWith('In ')) ?? same[0]);
}

/** A file to load. */
export interface Target {
  /** As the user would write it. */
  file: string;
  path: string;
  /** The user named it, or it is a given folder's main file, or it was found in such a folder or in a dependency. */
  origin: 'named' | 'main' | 'folder' | 'dependency';
}

/** Why a file could not be inspected. */
export interface Failure extends Located {
  file: string;
  reason: string;
  /** Where the fault is to be expected, the note that takes its place. */
  note?: string;
}

/** Something that the report leaves out. */
export interface Note {
  location: string;
  message: string;
}

export interface Report {
  classes: ClassReport[];
  failures: Failure[];
  notes: Note[];
}

/** A class and all that it is built on. Recursion would overflow the stack on a deep chain. */
export function everyAncestor(root: Ancestor): Ancestor[] {
  const all = [root];
  for (const { ancestors } of all) all.push(...ancestors);
  return all;
}
