import type { MemberDescription } from '../types/description';
import type { Ancestor, ClassReport } from './report';

const WIDTH = 100;
const STYLES = { bold: 1, dim: 2, yellow: 33, cyan: 36 };
const MARKS = { method: '()', value: '', accessor: ' (accessor)', property: ' (property)', abstract: '() (abstract)' };

type Paint = (style: keyof typeof STYLES, text: string) => string;

export function renderTree(classes: ClassReport[], colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  return classes
    .map((report) =>
      [
        title(report.ancestry, paint, 'bold'),
        ...branches(report.ancestry, paint),
        ...members(report, paint),
        ...warnings(report, paint),
      ].join('\n'),
    )
    .join('\n\n');
}

/** Names are the user's text, and must not reach the terminal as control codes. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function title({ name, file, repeated }: Ancestor, paint: Paint, style: 'bold' | 'cyan'): string {
  const note = repeated ? '(see above)' : file && !name.includes(file) ? file : '';
  return paint(style, printable(name)) + (note && `  ${paint('dim', printable(note))}`);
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

function members(report: ClassReport, paint: Paint): string[] {
  const groups = new Map<string, MemberDescription[]>();
  for (const member of report.members) groups.set(member.from, [...(groups.get(member.from) ?? []), member]);
  return [...groups].flatMap(([from, group]) => {
    const label = ({ name, kind }: MemberDescription) => printable(name) + MARKS[kind];
    // Every named class has its own `__name`, so its hiding another says nothing.
    const hiding = group.filter(({ name, hides }) => hides.length > 0 && name !== '__name');
    return [
      '',
      `From ${paint('cyan', printable(from))}`,
      ...wrapped(group.filter((member) => !hiding.includes(member)).map(label)),
      ...hiding.map(
        (member) => `  ${label(member)} ${paint('dim', `hides the one from ${printable(member.hides.join(', '))}`)}`,
      ),
    ];
  });
}

function wrapped(words: string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length + 2 <= WIDTH) lines[last] += `  ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines;
}

function warnings({ warnings: all }: ClassReport, paint: Paint): string[] {
  if (all.length === 0) return ['', 'No warnings.'];
  const heading = `${all.length} warning${all.length > 1 ? 's' : ''}`;
  return [
    '',
    paint('bold', heading),
    ...all.map(({ code, message }) => `  ${paint('yellow', code)}: ${printable(message)}`),
  ];
}
