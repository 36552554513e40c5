import { failureOf, mismatch } from '../errors';
import { factoryMarksOf, nearestLineage, ownLineage } from '../lineage';
import { factoryOf, isConstructor } from '../reflect/kinds';
import { getPrototypeOf } from '../reflect/members';
import { isFunction, isHolder, type Bag, type Method } from '../reflect/values';
import { FUNCTIONAL } from './functional';
import { hasMethod, holderOf, shapeOf } from './shape';

function checkType(type: unknown, caller: string): asserts type is Bag {
  if (!isHolder(type)) failureOf(caller)('ARGUMENT', mismatch('the type', type, 'a class, mixin or interface'));
}

function prototypeOrSelf(value: unknown): unknown {
  return isConstructor(value) ? value.prototype : value;
}

/** Searches the prototype chain, and those of every mixin and interface on it. Each is seen once, whatever the diamonds. */
export function is(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.is');
  if (!isHolder(subject)) return false;
  const wanted = prototypeOrSelf(type);
  const factory = factoryOf(type) as Method;
  const found = new Set([prototypeOrSelf(subject)]);
  for (const link of found as Set<Bag | null>) {
    if (!link) continue;
    if (link === wanted || factoryMarksOf(link)?.has(factory)) return true;
    found.add(getPrototypeOf(link));
    const blueprint = ownLineage(link)?.blueprint;
    if (!blueprint) continue;
    const { mixins, fillers, events, interfaces } = blueprint;
    for (const mixin of [...mixins, ...fillers, events]) {
      if (isHolder(mixin)) found.add(prototypeOrSelf(mixin.source)).add(mixin.holder);
    }
    for (const each of interfaces) found.add(prototypeOrSelf(each));
  }
  return false;
}

/** Whether the subject has the type's methods as functions, and its other members at all. */
export function like(subject: unknown, type: unknown): boolean {
  checkType(type, 'Class.like');
  // What a functional mixin adds cannot be known without running it.
  if (!isHolder(subject) || type[FUNCTIONAL]) return is(subject, type);
  const holder = holderOf(subject);
  const lineage = isFunction(subject) ? nearestLineage(holder) : undefined;
  return [...shapeOf(type)].every(
    ([key, isMethod]) =>
      lineage?.steps.has(key) ||
      lineage?.abstract.includes(key) ||
      (key in holder && (!isMethod || hasMethod(holder, key) || isFunction(holder[key]))),
  );
}
