// Everything that the outer entries use. They share one build of it, which is not part of the package's exports.
export { addMethods } from './api/implement';
export { is } from './api/is';
export { like } from './api/like';
export { Class } from './class';
export { applyFactory, hasFactory, markResult } from './construct/factories';
export { createClass } from './create';
export { ClassError, failureOf, listed, mismatch } from './errors';
export { describeClass, parentOf, specWarningsOf } from './inspection/describe';
export { nameOf } from './inspection/names';
export { holderOf, methodsOf } from './inspection/shape';
export { nearestLineage, ownLineage } from './model/ancestry';
export { DIRECTIVES } from './model/keys';
export { coercionOf } from './read/coercion';
export { readMembers } from './read/members';
export { callbackPosition } from './reflect/callback';
export { factoryOf, isClass, isWrittenAsClass, kindOf } from './reflect/kinds';
export { allMembersOf, isSupplied, membersOf } from './reflect/lending';
export { chainOf, contentOf, findMember, putHidden, putMember } from './reflect/members';
export { codeOf, CONTROLS, isBuiltIn, sourceOf, tokensOf, usesSuper } from './reflect/source';
export { flavourOf, isConstructor, isFunction, isHolder, isKey, isRecord } from './reflect/values';

export type { Fail } from './errors';
export type { Namer } from './inspection/names';
export type { Bag, Constructor, Key, Method } from './reflect/values';
