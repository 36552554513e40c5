// The getter and the setter of each field.
import type { Field } from '../interop/fields';
import { FIELDS } from '../reflect/marks';
import type { Bag } from '../reflect/values';
import { PENDING, takeDefault } from './pending';
import { failureFor, newCheck, refuseIfFaulty } from './issues';
import { copyOfStore, putStore, storeOf } from './store';
import { commit, refuseIfLocked } from './write';

/** It is the instance's own, so that JSON and `Object.keys` see it, and nothing can redefine or delete it. */
export function accessorFor(field: Field, index: number, hasRules: boolean): PropertyDescriptor {
  const { key, keeps } = field;
  const { readonly, enumerable = true, changed } = field.settings;
  const isUnwatched = !readonly && !changed && !hasRules;

  function get(this: Bag): unknown {
    const value = storeOf(this).values[index];
    return value === PENDING ? takeDefault(this, index) : value;
  }

  function set(this: Bag, given: unknown): void {
    const store = storeOf(this);
    if (store.next) return putStore(this, store.next);
    if (isUnwatched && store.origin().owner === this && keeps(given) && Object.isExtensible(this)) {
      const next = copyOfStore(store);
      next.values[index] = given;
      this[FIELDS] = next;
      return;
    }
    if (readonly) failureFor(this, set)('READONLY', `${key} is readonly. Give it to new, or give it a default.`);
    refuseIfLocked(this, set);
    const check = newCheck([key]);
    const value = field.readWritten(given, check);
    refuseIfFaulty(check, this, set);
    commit(this, [{ index, value }], set);
  }

  return { enumerable, configurable: false, get, set };
}
