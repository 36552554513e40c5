// Joins what the processes have found into one survey, with a note on each thing that it leaves out.
import { groupBy } from '../../shared/group-by';
import { locationOf } from '../../shared/paths';
import {
  everyAncestor,
  identityOf,
  type ClassReport,
  type Failure,
  type Note,
  type Remark,
  type Shift,
  type Survey,
  type Target,
} from '../../shared/report';
import { legacyCallLines } from '../find/builder-calls';

export function conclude(targets: Target[], shifts: Shift[]): Survey {
  const outcomes = shifts.flatMap((shift) => shift.outcomes);
  const loaded = targets.filter((_, index) => !outcomes[index]);
  const withdrawn = new Set(shifts.flatMap((shift) => shift.withdrawn).map(identityOf));
  const stands = (remark: Remark) => !withdrawn.has(identityOf(remark));
  const classes = renumbered(shifts.map((shift) => shift.classes));
  for (const report of classes) report.hints = report.hints.filter(stands);
  const failures = outcomes.flatMap((failure) => failure ?? []);
  const optional = outcomes.flatMap((failure, index) =>
    failure?.missingPackage && targets[index].origin === 'dependency' ? failure : [],
  );
  const notes = [
    ...optional.map(lacksItsDriver),
    ...callsNotMade(loaded, shifts),
    ...madeByMics(classes),
    ...shifts.flatMap((shift) => shift.unreported.filter(stands).map(outsideTheReport)),
  ];
  return {
    classes,
    failures: failures.filter((failure) => !optional.includes(failure)),
    notes: [...groupBy(notes, ({ location, message }) => `${location} ${message}`).values()].map(([note]) => note),
  };
}

function outsideTheReport({ code, message, location = '' }: Remark): Note {
  return { location, message: `in a class outside the report, ${code}: ${message}` };
}

/** A package often has a file for each database or service that it can use, and its users install one driver. */
function lacksItsDriver({ file, missingPackage }: Failure): Note {
  return { location: file, message: `it needs ${missingPackage}, which is not installed, so it is not checked.` };
}

/** A note for each file, since mics itself runs, and is not compared with classwright/mics. */
function madeByMics(classes: ClassReport[]): Note[] {
  const message = 'it uses mics, whose differences from classwright/mics are not checked.';
  return classes.filter(({ builder }) => builder === 'mics').map(({ file }) => ({ location: file, message }));
}

/** Each process numbers classes from 0. One that an earlier process met too is known by its name and place. */
function renumbered(reportsByShift: ClassReport[][]): ClassReport[] {
  const earlier = new Map<string, number>();
  let count = 0;
  for (const reports of reportsByShift) {
    const ids = new Map<number, number>();
    const known = new Map(earlier);
    for (const node of reports.flatMap(({ ancestry }) => everyAncestor(ancestry)).sort((a, b) => a.id - b.id)) {
      const identity = `${node.location} ${node.name}`;
      if (!ids.has(node.id)) ids.set(node.id, known.get(identity) ?? count++);
      node.id = ids.get(node.id)!;
      earlier.set(identity, node.id);
    }
  }
  return reportsByShift.flat();
}

/** A class that is made inside a function may not exist until the program runs. */
function callsNotMade(loaded: Target[], shifts: Shift[]): Note[] {
  const made = new Set(shifts.flatMap((shift) => shift.calls));
  return loaded.flatMap(({ path }) =>
    legacyCallLines(path)
      .map((line) => locationOf({ path, line }))
      .filter((location) => !made.has(location))
      .map((location) => ({ location, message: 'this class is not made while the file loads, so it is not checked.' })),
  );
}
