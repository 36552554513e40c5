import type { LayerId } from '../interop/record';
import { NONE, type Constructor, type Key } from '../reflect/values';
import type { Description, MemberDescription } from '../types/description';
import { namesOf, originsOf, type Declaration } from './declarations';
import { warningsOf, type Subject } from './warnings';

export function describeSubject(subject: Subject, parent: Constructor | undefined): Description {
  const { record, name, nameOf } = subject;
  const { mixins = NONE, fillers = NONE } = record.blueprint ?? {};
  const names = namesOf(record, name, nameOf);
  const origins = originsOf(record, names);
  return {
    name,
    parent: parent ? nameOf(parent, `${name}.__parent`) : null,
    mixins: [...mixins, ...fillers].map(({ source, label }) => nameOf(source, `${name}.${label}`)),
    members: [...origins].map(([key, declarations]) => describeMember(key, declarations, subject, names)),
    warnings: warningsOf(subject, origins),
  };
}

function describeMember(
  key: Key,
  [{ id, kind, from }, ...others]: Declaration[],
  { record, features }: Subject,
  names: Map<LayerId, string>,
): MemberDescription {
  const sourcesOf = (layer: LayerId): LayerId[] | undefined =>
    features.map((feature) => feature.sourcesOf?.(record, layer, key)).find(Boolean);
  const sources = sourcesOf(id);
  const isHidden = (other: Declaration): boolean => !sources?.includes(other.id) && !sourcesOf(other.id);
  const member = { name: String(key), kind, from, hides: others.filter(isHidden).map((other) => other.from) };
  return sources ? { ...member, combines: sources.map((source) => names.get(source)!) } : member;
}
