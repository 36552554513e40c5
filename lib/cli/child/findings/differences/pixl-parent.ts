// pixl-class never constructs a parent, and does none of the set-up that a parent or a mixin has.
import { isBuiltIn, isConstructor, kindOf, nameOf, nearestRecord, ownRecord } from '../../../../core';
import type { Bag, Constructor } from '../../../../core';
import { about, type DraftFinding } from '../draft';
import { isPlainConstructor } from './common';
import { legacyClasses } from './statics';

export function builtParent(parent: Constructor, hasConstructor: boolean): DraftFinding[] {
  const name = nameOf(parent, 'The parent');
  const isCreated = ownRecord(parent.prototype)?.made === parent;
  if (isCreated || isPlainConstructor(parent) || (kindOf(parent) === 'compiled' && !hasConstructor)) return [];
  if (isBuiltIn(parent) && /^Array$|Error$/.test(parent.name)) {
    const [thing, gain] =
      parent.name === 'Array'
        ? ['array', 'a live length. Their filter, map, slice and the like will call the constructor, with a length']
        : ['error', 'a stack'];
    const cure = hasConstructor
      ? `Check code that tells them apart; __super gives ${name} arguments.`
      : `${name} will get the arguments; __super: () => [] keeps them from it.`;
    const message = `With ${name} as parent, instances were plain objects, and will be real ${thing}s, with ${gain}. ${cure}`;
    return [{ code: 'error-parent', key: '__parent', message }];
  }
  const message = `${name} was never constructed, and will be, first and with the same arguments. __super chooses others.`;
  return [{ code: 'native-parent', key: '__parent', message }];
}

/** Work on each instance that a class has from classwright's keys or from compose-class, and that pixl-class cannot see. */
export function foreignSetUp(parent: Constructor | undefined, mixins: Bag[]): DraftFinding[] {
  const bringsSetUp = (source: unknown, isParent: boolean) => {
    const record = isConstructor(source) && !legacyClasses.has(source) && nearestRecord(source.prototype);
    if (!record) return false;
    const hasInitialiser = isParent && [...record.layers.values()].some(({ kind }) => kind === 'initialiser');
    return hasInitialiser || record.properties.size + record.abstract.length + record.rules.size > 0;
  };
  const keys = bringsSetUp(parent, true) ? ['__parent'] : [];
  if (mixins.some((mixin) => bringsSetUp(mixin, false))) keys.push('__mixins');
  const message =
    '%s has properties, initialisers, abstract methods or rules of __combine. They will apply even where its constructor is not called. Check that this is meant.';
  return about('set-up', keys, message);
}
