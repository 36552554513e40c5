// The members of a workspace, as package.json or pnpm-workspace.yaml lists them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDirectory, isLink, manifestIn, namesIn } from './folders';

export function membersOf(root: string): string[] {
  const { workspaces } = manifestIn(root);
  const listed = Array.isArray(workspaces) ? workspaces : workspaces?.packages;
  const patterns = [...(Array.isArray(listed) ? listed.map(String) : []), ...pnpmPatternsIn(root)];
  const matches = (pattern: string) =>
    withoutBraces(pattern.replace(/^!/, '')).flatMap((each) => foldersMatching(root, each.split('/')));
  const excluded = new Set(patterns.filter((pattern) => pattern.startsWith('!')).flatMap(matches));
  return patterns
    .flatMap(matches)
    .filter((folder) => !excluded.has(folder) && existsSync(join(folder, 'package.json')));
}

/** The list under `packages`, whether it has a line for each entry or stands in brackets. */
function pnpmPatternsIn(root: string): string[] {
  const file = join(root, 'pnpm-workspace.yaml');
  const text = existsSync(file) ? readFileSync(file, 'utf8').replace(/(^|\s)#.*/g, '') : '';
  const [, list = ''] = /^['"]?packages['"]?:([^]*?)(?=^['"\w]|$(?![^]))/m.exec(text) ?? [];
  return [...list.matchAll(/(['"])(.*?)\1|[^-\s,[\]][^\n\r,\]]*/g)].map(([bare, , quoted]) => quoted ?? bare.trim());
}

function withoutBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]+)}(.*)$/.exec(pattern) ?? [];
  return choices?.split(',').flatMap((choice) => withoutBraces(before + choice + after)) ?? [pattern];
}

function foldersMatching(folder: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return [folder];
  if (!/[*?]/.test(part)) return foldersMatching(join(folder, part || '.'), rest);
  const source = part
    .replace(/[^\w*?]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const inside = namesIn(folder)
    .filter((name) => !/^(\.|node_modules$)/.test(name) && new RegExp(`^${source}$`).test(name))
    .map((name) => join(folder, name))
    .filter(isDirectory);
  if (part !== '**') return inside.flatMap((each) => foldersMatching(each, rest));
  // A link may lead back to a folder above it.
  const deeper = inside.flatMap((each) => foldersMatching(each, isLink(each) ? rest : [part, ...rest]));
  return [...foldersMatching(folder, rest), ...deeper];
}
