import type { Blueprint } from '../blueprint/blueprint';
import { lentBy, type Mixin } from '../blueprint/mixin';
import { membersOf } from '../blueprint/read-members';
import type { PropertyStep } from '../composition/properties';
import type { Steps } from '../construction/steps';
import { ownLineage } from '../lineage';
import { chainOf, contentOf, ownerOf, type Members } from '../reflect/members';
import { isFunction, isInternal, isKey, type Bag, type Key } from '../reflect/values';
import type { MemberKind } from '../types/description';
import type { Namer } from './names';

export interface Declaration {
  from: string;
  kind: MemberKind;
  content?: unknown;
}

/** Every declaration of every name, strongest first: the first is in force, and hides the others. */
export type Origins = Map<Key, Declaration[]>;

/** Which names travel from the place being visited to the class being described. */
type Lends = (key: Key) => boolean;

/** Visits a class, its mixins and its ancestors in order of precedence, each once. */
export function originsOf(root: Blueprint | undefined, rootPrototype: Bag, rootName: string, nameOf: Namer): Origins {
  const origins: Origins = new Map();
  const seen = new Set<Bag>();
  const promised: [Key, Declaration][] = [];
  // Visits still to make, the next one last. Recursion would overflow the stack on a deep chain.
  const pending: (() => void)[] = [];

  function declare(members: Members, properties: Steps | [], from: string, lends: Lends): void {
    function add(key: Key, kind: MemberKind, content: unknown): void {
      if (lends(key)) (origins.get(key) ?? origins.set(key, []).get(key)!).push({ from, kind, content });
    }
    members.forEach((member, key) => add(key, kindOf(member), contentOf(member)));
    for (const [id, step] of properties) if (isKey(id)) add(id, 'property', (step as PropertyStep).value);
  }

  function visitChain(holder: Bag, place: string, lends: Lends): void {
    for (const link of chainOf(holder)) {
      if (seen.has(link)) return;
      seen.add(link);
      const lineage = ownLineage(link);
      const from = nameOf(ownerOf(link) ?? link, place);
      if (lineage) return lineage.blueprint && visitClass(lineage.blueprint, link, from, lends);
      declare(membersOf(link), [], from, lends);
    }
  }

  function queueMixin(
    { source, label, applied, holder = applied?.prototype }: Mixin,
    host: string,
    lends: Lends,
  ): void {
    if (holder) pending.push(() => visitChain(holder, nameOf(source, `${host}.${label}`), lends));
  }

  function visitClass(blueprint: Blueprint, prototype: Bag, from: string, lends: Lends): void {
    const { mixins, fillers, parent } = blueprint;
    declare(new Map([...blueprint.members, ...notBrought(blueprint, prototype)]), blueprint.properties, from, lends);
    for (const key of blueprint.abstract) promised.push([key, { from, kind: 'abstract' }]);
    for (const filler of [...fillers].reverse()) queueMixin(filler, from, isPublic);
    if (parent) pending.push(() => visitChain(parent.prototype, `${from}.__parent`, lends));
    for (const mixin of mixins) queueMixin(mixin, from, lends === isPublic ? lends : isNotName);
  }

  if (root) visitClass(root, rootPrototype, rootName, () => true);
  else visitChain(rootPrototype, rootName, () => true);
  while (pending.length > 0) pending.pop()!();
  for (const [key, declaration] of promised) if (!origins.has(key)) origins.set(key, [declaration]);
  return origins;
}

/** The prototype's members that no mixin brought, since legacy code adds and replaces members afterwards. */
function notBrought({ mixins, fillers, events, decorators }: Blueprint, prototype: Bag): Members {
  const own = membersOf(prototype);
  for (const mixin of [...mixins, ...fillers, events]) {
    if (typeof mixin === 'boolean') continue;
    for (const [key, member] of lentBy(mixin)) {
      // A decorator's wrapper cannot be told from a replacement.
      if (decorators.length > 0 || Object.is(contentOf(member), contentOf(own.get(key)))) own.delete(key);
    }
  }
  return own;
}

function kindOf(member: PropertyDescriptor): MemberKind {
  if (!('value' in member)) return 'accessor';
  return isFunction(member.value) ? 'method' : 'value';
}

function isPublic(key: Key): boolean {
  return !isInternal(key);
}

function isNotName(key: Key): boolean {
  return key !== '__name';
}
