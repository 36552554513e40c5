// Joins what the processes have found into one report, with a note on each thing that it leaves out.
import Module from 'node:module';
import { groupBy } from '../../shared/maps';
import type { ChildResult } from '../../shared/messages';
import { locationOf } from '../../shared/paths';
import { everyAncestor, identityOf } from '../../shared/report';
import type { ClassReport, Note, Finding, Report, Target } from '../../shared/report';
import { readSource } from '../../shared/source-file';
import { legacyCallLines } from '../find/builder-calls';

const OWN_IMPORT = /(from|import\()\s*['"]classwright(\/compose-class)?['"]/;
const UNWATCHED = 'before Node 18.19, an ES module gets no hints, and only the classes that it exports are checked.';

export function conclude(targets: Target[], results: ChildResult[]): Report {
  const outcomes = results.flatMap((result) => result.outcomes);
  const loaded = targets.filter((_, index) => !outcomes[index]);
  const withdrawn = new Set(results.flatMap((result) => result.withdrawn).map(identityOf));
  const stands = (finding: Finding) => !withdrawn.has(identityOf(finding));
  const classes = renumbered(results.map((result) => result.classes));
  for (const report of classes) report.hints = report.hints.filter(stands);
  const reported = new Set(classes.flatMap(({ hints, differences }) => [...hints, ...differences]).map(identityOf));
  const unreported = results.flatMap((result) => result.unreported).filter((each) => !reported.has(identityOf(each)));
  const failures = outcomes.flatMap((failure) => failure ?? []);
  // An older Node has no hook for `import`.
  const unwatched = 'register' in Module ? [] : loaded.filter(({ path }) => OWN_IMPORT.test(readSource(path)));
  const notes = [
    ...failures.flatMap(({ file, note }) => (note ? { location: file, message: note } : [])),
    ...callsNotMade(loaded, results),
    ...unwatched.map(({ file }) => ({ location: file, message: UNWATCHED })),
    ...madeByMics(classes),
    ...unreported.filter(stands).map(outsideTheReport),
  ];
  return {
    classes,
    failures: failures.filter(({ note }) => !note),
    notes: [...groupBy(notes, ({ location, message }) => `${location} ${message}`).values()].map(([note]) => note),
  };
}

function outsideTheReport({ code, message, location = '' }: Finding): Note {
  return { location, message: `in a class outside the report, ${code}: ${message}` };
}

/** A note for each file, since mics itself runs, and is not compared with classwright/mics. */
function madeByMics(classes: ClassReport[]): Note[] {
  const message = 'it uses mics, whose differences from classwright/mics are not checked.';
  return classes.filter(({ builder }) => builder === 'mics').map(({ file }) => ({ location: file, message }));
}

/** Each process numbers classes from 0. One that an earlier process met too is known by its name and place. */
function renumbered(reportsByChild: ClassReport[][]): ClassReport[] {
  const earlier = new Map<string, number>();
  let count = 0;
  for (const reports of reportsByChild) {
    const ids = new Map<number, number>();
    const known = new Map(earlier);
    for (const node of reports.flatMap(({ ancestry }) => everyAncestor(ancestry)).sort((a, b) => a.id - b.id)) {
      const identity = `${node.location} ${node.name}`;
      if (!ids.has(node.id)) ids.set(node.id, known.get(identity) ?? count++);
      node.id = ids.get(node.id)!;
      earlier.set(identity, node.id);
    }
  }
  return reportsByChild.flat();
}

/** A class that is made inside a function may not exist until the program runs. */
function callsNotMade(loaded: Target[], results: ChildResult[]): Note[] {
  const made = new Set(results.flatMap((result) => result.calls));
  return loaded.flatMap(({ path }) =>
    legacyCallLines(path)
      .map((line) => locationOf({ path, line }))
      .filter((location) => !made.has(location))
      .map((location) => ({ location, message: 'this class is not made while the file loads, so it is not checked.' })),
  );
}
