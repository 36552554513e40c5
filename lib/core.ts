// Everything that the entry points use. It is built once and shared by them, and is not part of the package's exports.
export { allMembersOf, membersOf } from './blueprint/read-members';
export { Class } from './class';
export { listed } from './composition/abstract';
export { coercionOf } from './composition/coercion';
export { applyFactory, hasFactory } from './composition/factories';
export { addMethods } from './composition/implement';
export { holderOf, methodsOf } from './composition/shape';
export { createClass } from './create';
export { ClassError, failureOf, mismatch } from './errors';
export { describeClass, parentOf, specWarningsOf } from './inspection/describe';
export { nameOf } from './inspection/names';
export { ownLineage } from './lineage';
export { factoryOf, isClass, isConstructor, isWrittenAsClass } from './reflect/kinds';
export { chainOf, findMember, putHidden, putMember } from './reflect/members';
export { codeOf, sourceOf } from './reflect/source';
export { isFunction, isHolder, isKey, isRecord } from './reflect/values';

export type { Fail } from './errors';
export type { Namer } from './inspection/names';
export type { Bag, Constructor, Key, Method } from './reflect/values';
