import type { MemberDescription } from '../../../types/description';
import { groupBy } from '../../shared/maps';
import type { Ancestor, ClassReport } from '../../shared/report';

/** Mermaid's default `maxTextSize`. It draws an error in place of a longer diagram. */
export const LONGEST_DIAGRAM = 50_000;

/**
 * What Mermaid could take for syntax or for Markdown: all punctuation but that inside a file's name, a space at the
 * start, and the one in `direction LR`, which it finds anywhere in a line.
 */
const SYNTAX = /[^\p{L}\p{N} ./-]|^[ ./-]|(?<=direction|^\d+\.) |(?<=www)\./giu;

/** Mermaid reads `#40;` as a character. It has no way to write an empty name. */
function escaped(text: string): string {
  return (text || '""').replace(SYNTAX, (character) => `#${character.codePointAt(0)};`);
}

export function renderMermaid(classes: ClassReport[]): string {
  // A set, since classes share ancestors.
  const lines = new Set<string>();

  function draw(node: Ancestor, membersByOrigin: Map<string, MemberDescription[]>): void {
    const id = `c${node.id}`;
    if (!node.repeated) lines.add(`class ${id}["${escaped(node.name)}"]`);
    for (const { name, kind } of membersByOrigin.get(node.name) ?? []) {
      lines.add(`${id} : ${escaped(name)}${kind === 'method' ? '()' : kind === 'abstract' ? '()*' : ''}`);
    }
    for (const ancestor of node.ancestors) {
      draw(ancestor, membersByOrigin);
      const { id: from, role } = ancestor;
      lines.add(role === 'parent' ? `c${from} <|-- ${id}` : `c${from} <|.. ${id} : ${escaped(role)}`);
    }
  }

  for (const { ancestry, members } of classes) {
    const membersByOrigin = groupBy(members, ({ from }) => from);
    draw(ancestry, membersByOrigin);
  }
  return ['classDiagram', ...[...lines].map((line) => `  ${line}`)].join('\n');
}
