// Reads the layers from the end: who declares each name, and who is hidden.
import type { ClassRecord, LayerId, ObjectLayer, SpecLayer } from '../interop/record';
import { ownRecord } from '../layers/ancestry';
import { bringsMembers } from '../layers/layer';
import { byStrength, staysBehind, winnerOf } from '../layers/precedence';
import { membersOf } from '../reflect/copyable';
import { contentOf, getPrototypeOf, ownerOf, type Members } from '../reflect/members';
import { isFunction, type Key } from '../reflect/values';
import type { MemberKind } from '../types/description';
import type { Namer } from './names';

export interface Declaration {
  id: LayerId;
  from: string;
  kind: MemberKind;
  content?: unknown;
}

/** Every declaration of every name, strongest first: the first is in force, and hides the others. */
export type Origins = Map<Key, Declaration[]>;

export function originsOf(root: ClassRecord, names: Map<LayerId, string>): Origins {
  const origins: Origins = new Map();
  const promised: [Key, Declaration][] = [];
  for (const layer of byStrength(root.layers.values()).filter(bringsMembers).reverse()) {
    const { id, role } = layer;
    const from = names.get(id)!;
    const record = recordOfLayer(layer, root);
    const declare = (key: Key, kind: MemberKind, content: unknown): void => {
      if (!staysBehind(role, key)) {
        (origins.get(key) ?? origins.set(key, []).get(key)!).push({ id, from, kind, content });
      }
    };
    writtenBy(layer, record).forEach((member, key) => declare(key, kindOf(member), contentOf(member)));
    record?.blueprint?.properties.forEach(({ value }, key) => declare(key, 'property', value));
    for (const key of record?.blueprint?.abstract ?? []) promised.push([key, { id, from, kind: 'abstract' }]);
  }
  // A mixin that is listed again keeps its place in the list, and still wins.
  origins.forEach((declarations, key) => {
    const winner = declarations.length > 1 && winnerOf(root, key);
    declarations.sort((left, right) => Number(right.id === winner) - Number(left.id === winner));
  });
  for (const [key, declaration] of promised) if (!origins.has(key)) origins.set(key, [declaration]);
  return origins;
}

/** The name of each layer. One that has none is called by its place in the strongest layer that is built on it. */
export function namesOf(root: ClassRecord, rootName: string, nameOf: Namer): Map<LayerId, string> {
  const names = new Map<LayerId, string>();
  const places = new Map<object | undefined, string>();
  const place = (holder: object | undefined, words: string): unknown => places.has(holder) || places.set(holder, words);
  for (const layer of [...root.layers.values()].filter(bringsMembers).reverse()) {
    const { id, holder } = layer;
    const name = id === root.id ? rootName : nameOf(ownerOf(id) ?? id, places.get(holder) ?? rootName);
    names.set(id, name);
    const spec = recordOfLayer(layer, root)?.blueprint;
    if (!spec) {
      place(getPrototypeOf(holder), places.get(holder) ?? rootName);
      continue;
    }
    for (const { source, label, holder, parts } of [...spec.mixins, ...spec.fillers]) {
      const applied = parts.map((part) => (part.kind === 'factory' ? part.applied?.prototype : holder));
      for (const each of applied) place(each, nameOf(source, `${name}.${label}`));
    }
    place(spec.parent?.prototype, `${name}.__parent`);
  }
  return names;
}

/** `root` may be a draft, whose prototype does not lead to it yet. */
function recordOfLayer({ holder }: SpecLayer | ObjectLayer, root: ClassRecord): ClassRecord | undefined {
  return ownRecord(holder) ?? (holder === root.prototype ? root : undefined);
}

/** The spec's members, and any others that no mixin brought, since legacy code adds and replaces members afterwards. */
function writtenBy({ holder }: SpecLayer | ObjectLayer, record: ClassRecord | undefined): Members {
  const members = membersOf(holder, new Map(record?.blueprint?.members));
  record?.copied.forEach(({ item }, key) => {
    const isCopy = Object.is(contentOf(item), contentOf(members.get(key)));
    if (isCopy && !record.blueprint?.members.has(key)) members.delete(key);
  });
  return members;
}

function kindOf(member: PropertyDescriptor): MemberKind {
  if (!('value' in member)) return 'accessor';
  return isFunction(member.value) ? 'method' : 'value';
}
