import type { MemberDescription } from '../../../types/description';
import { groupBy } from '../../shared/maps';
import { KINDS, type Ancestor, type ClassReport, type Finding } from '../../shared/report';
import { counted, printable, WIDTH, wrapped, type Paint } from './terminal';

const MARKS = { method: '()', value: '', accessor: ' (accessor)', property: ' (property)', abstract: '() (abstract)' };

export function renderTree(classes: ClassReport[], paint: Paint): string {
  const linesOf = (report: ClassReport) => [
    title(report.ancestry, paint, 'bold'),
    ...branches(report.ancestry, paint),
    ...[madeAt, members, findings].flatMap((part) => part(report, paint)),
  ];
  return classes.map((report) => linesOf(report).join('\n')).join('\n\n');
}

function title({ name, file, repeated }: Ancestor, paint: Paint, style: 'bold' | 'cyan'): string {
  const aside = repeated ? '(see above)' : file && !name.includes(file) ? file : '';
  return paint(style, printable(name)) + (aside && `  ${paint('dim', printable(aside))}`);
}

function branches(root: Ancestor, paint: Paint): string[] {
  const under = ({ ancestors }: Ancestor, indent: string) =>
    ancestors.map((ancestor, index) => ({ ancestor, indent, isLast: index === ancestors.length - 1 })).reverse();
  const lines: string[] = [];
  // Branches still to draw, the next one last. Recursion would overflow the stack on a deep chain.
  const pending = under(root, '');
  while (pending.length > 0) {
    const { ancestor, indent, isLast } = pending.pop()!;
    lines.push(`${indent}${isLast ? '└─' : '├─'} ${paint('dim', ancestor.role)} ${title(ancestor, paint, 'cyan')}`);
    pending.push(...under(ancestor, indent + (isLast ? '   ' : '│  ')));
  }
  return lines;
}

function madeAt({ builder, location }: ClassReport, paint: Paint): string[] {
  return location ? [paint('dim', `${builder ? `Made by ${builder}` : 'Defined'} at ${printable(location)}`)] : [];
}

function members(report: ClassReport, paint: Paint): string[] {
  return [...groupBy(report.members, ({ from }) => from)].flatMap(([from, group]) => {
    const label = ({ name, kind }: MemberDescription) => printable(name) + MARKS[kind];
    return [
      '',
      `From ${paint('cyan', printable(from))}`,
      ...wrapped(group.filter((member) => !detailOf(member)).map(label), WIDTH - 2).map((line) => `  ${line}`),
      ...group.filter(detailOf).map((member) => `  ${label(member)} ${paint('dim', printable(detailOf(member)))}`),
    ];
  });
}

/** What else went into a member, or lost to it. Every named class has its own `__name`, so its hiding says nothing. */
function detailOf({ name, hides, combines = [] }: MemberDescription): string {
  const details = [
    combines.length > 0 && `combines the versions of ${combines.join(', ')}`,
    hides.length > 0 && name !== '__name' && `hides the one from ${hides.join(', ')}`,
  ];
  return details.filter(Boolean).join('; ');
}

function findings(report: ClassReport, paint: Paint): string[] {
  return KINDS.flatMap(({ list, noun, style }) => {
    const all: Finding[] = report[list];
    if (all.length === 0) return lackOf(list, report);
    return [
      '',
      paint('bold', counted(all.length, noun)),
      ...all.flatMap(({ code, message, location }) => [
        `  ${paint(style, code)}: ${printable(message)}`,
        ...(location ? [`    ${paint('dim', `at ${printable(location)}`)}`] : []),
      ]),
    ];
  });
}

function lackOf(list: keyof ClassReport, { builder }: ClassReport): string[] {
  if (list === 'warnings') return ['', 'No warnings.'];
  if (list === 'hints') return [];
  if (builder === 'mics') return ['Differences from mics are not checked.'];
  return builder === 'pixl-class' || builder === 'compose-class' ? [`No differences from ${builder}.`] : [];
}
