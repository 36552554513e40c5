import { isConstructor, ownRecord, parentOf } from '../../../core';
import type { Ancestor } from '../../shared/report';
import { classPlusMixinsOf } from './class-plus';

/** Something that a class is built on. */
export interface Source {
  source: object;
  role: Ancestor['role'];
  /** Where it stands in the spec, such as `mixins[1]`. */
  label: string;
}

/** A class's parent and its mixins, as listed. */
export function sourcesOf(made: object): Source[] {
  if (!isConstructor(made)) return [];
  const parent = parentOf(made);
  const { mixins = [], fillers = [] } = ownRecord(made.prototype)?.blueprint ?? {};
  return [
    ...(parent ? [{ source: parent, role: 'parent' as const, label: '__parent' }] : []),
    ...mixins.map(({ source, label }): Source => ({ source, role: 'mixins', label })),
    ...fillers.map(({ source, label }): Source => ({ source, role: '__mixins', label })),
    ...classPlusMixinsOf(made).map((source, at): Source => ({ source, role: '__mixins', label: `__mixins[${at}]` })),
  ];
}
