import type { MemberDescription } from '../types/description';
import { groupBy } from './group-by';
import type { Ancestor, ClassReport } from './report';

/** Mermaid reads `#40;` as a character, so no name can be taken for syntax. `_` is escaped since it marks emphasis. */
function escaped(text: string): string {
  return text.replace(/[^\p{L}\p{N} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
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
      lines.add(
        ancestor.role === 'parent'
          ? `c${ancestor.id} <|-- ${id}`
          : `c${ancestor.id} <|.. ${id} : ${escaped(ancestor.role)}`,
      );
    }
  }

  for (const { ancestry, members } of classes) {
    const membersByOrigin = groupBy(members, ({ from }) => from);
    draw(ancestry, membersByOrigin);
  }
  return ['classDiagram', ...[...lines].map((line) => `  ${line}`)].join('\n');
}
