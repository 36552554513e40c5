// Everything that the outer entries use. They share one build of it, which is not part of the package's exports.
export { describeClass, parentOf, specWarningsOf } from './api/describe';
export { addMethods } from './api/implement';
export { is } from './api/is';
export { like } from './api/like';
export { Class } from './class';
export { createClass } from './create';
export { ClassError, failureOf, listed, mismatch, startStackAt } from './errors';
export { applyFactory, hasFactory, markResult } from './factories/apply';
export { DIRECTIVES } from './features/index';
export { coercionOf } from './features/properties/coercion';
export { nameOf } from './inspection/names';
export { membersObjectOf, methodsOf } from './inspection/shape';
export { nearestRecord, ownRecord } from './layers/ancestry';
export { callbackPosition } from './promisify/callback';
export { readMembers } from './read/members';
export { allMembersOf, isSupplied, membersOf } from './reflect/copyable';
export { factoryOf, isBuiltInError, isClass, isWrittenAsClass, kindOf } from './reflect/kinds';
export { chainOf, contentOf, findMember, namesakeOf, putHidden, putMember } from './reflect/members';
export { codeOf, isBuiltIn, sourceOf, usesSuper } from './reflect/source';
export { flavourOf, isAbsent, isConstructor, isFunction, isKey, isObject, isObjectLike } from './reflect/values';

export type { Fail } from './errors';
export type { Namer } from './inspection/names';
export type { Bag, Constructor, Key, Method } from './reflect/values';
