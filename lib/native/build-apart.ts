// A native mixin that cannot run on the instance is built as an object of its own, whose fields are then moved over.
import { nearestRecord } from '../layers/ancestry';
import { absorb } from '../layers/steps';
import { findMember, getPrototypeOf, hasOwn, namesakeOf, ownKeys, putMember } from '../reflect/members';
import { hasParameters } from '../reflect/source';
import { NONE, type Bag, type Constructor, type Key } from '../reflect/values';
import { saveFields } from './fields';
import { swappingSuperclass } from './swap-superclass';

/** Does to an instance what `super(...args)` would, and calls `runBase` once, as early as it can. */
export type Runner = (self: Bag, args: unknown[], runBase: () => void) => void;

/** The shared base may not have run when the mixin does. A mixin that throws without it gets a base of its own. */
export function orBuiltApart(type: Constructor, run: Runner): Runner {
  let needsBase: boolean | undefined;
  return (self, args, runBase) => {
    // Once the mixin has run on one instance, what it throws is a failure of its own.
    if (needsBase === false) return run(self, args, runBase);
    if (needsBase) {
      runBase();
      return absorb(self, buildChecked(type, args, self));
    }
    let hasCalledBase = false;
    let undo: (() => void) | undefined;
    try {
      run(self, args, () => {
        hasCalledBase = true;
        runBase();
        undo = saveFields(self);
      });
      needsBase = false;
    } catch (error) {
      // With no `undo`, it was the base that threw.
      if (hasCalledBase && !undo) throw error;
      (undo ?? runBase)();
      let hasBase = false;
      try {
        absorb(
          self,
          buildChecked(type, args, self, () => (hasBase = true)),
        );
      } catch (again) {
        // A base that cannot be built with no arguments is not the mixin's fault.
        throw hasBase ? again : error;
      }
      // Reading a field that is not there gives a TypeError. Any other error may pass, so the next instance tries again.
      if ((error as Error | undefined)?.name === 'TypeError') needsBase = true;
    }
  };
}

/** The mixin may check a property of the instance, and would find nothing wrong with its own base's. So it gets those values. */
function buildChecked(type: Constructor, args: unknown[], self: Bag, onBase?: () => void): Bag {
  return buildApart(type, args, self, (base) => {
    onBase?.();
    for (const key of Object.getOwnPropertyNames(self)) {
      if (key in base && (Object.is(base[key], self[key]) || isAsDeclared(self, key, type))) continue;
      Reflect.defineProperty(base, key, { value: self[key], writable: true, enumerable: true, configurable: true });
    }
  });
}

/** Such a property tells nothing about this instance, and may only hold the place of what the base's constructor stores. */
function isAsDeclared(self: Bag, key: Key, type: Constructor): boolean {
  const [own, shared] = [self, type.prototype].map((each) => nearestRecord(each)?.properties.get(key)?.item);
  if (!own || own !== (shared ?? own)) return false;
  return own.factory ? !own.isOption && !hasParameters(own.factory) : Object.is(own.value, self[key]);
}

/** A new instance of the mixin, less what its base would take from `self`. For a frozen class that is all of `self`. */
export function buildApart(type: Constructor, args: unknown[], self: Bag, onBase?: (base: Bag) => void): Bag {
  const superclass: Constructor = getPrototypeOf(type);
  const record = nearestRecord(type.prototype);
  const target = record?.abstract.length ? withMethodsOf(self, record.abstract, type) : type;
  let fromBase: Bag | undefined;
  function callSuper(superArgs: unknown[]): Bag {
    const base: Bag = Reflect.construct(superclass, superArgs, target);
    onBase?.(base);
    fromBase = Object.create(null, Object.getOwnPropertyDescriptors(base));
    return base;
  }
  const built: Bag = Object.isExtensible(type)
    ? swappingSuperclass(type, superclass)(args, callSuper)
    : Reflect.construct(type, args, target);
  // The class of `self` has settled the base's properties, perhaps by a member.
  for (const key of [...ownKeys(self), ...(record?.properties.keys() ?? NONE)]) {
    if (!fromBase || (hasOwn(fromBase, key) && Object.is(fromBase[key], built[key]))) {
      Reflect.deleteProperty(built, key);
    }
  }
  return built;
}

/** A subclass that has the abstract methods which the class of `self` has written, so that the base lets it be built. */
function withMethodsOf(self: Bag, names: Key[], type: Constructor): Constructor {
  const Filled = namesakeOf(type);
  for (const name of names) putMember(Filled.prototype, name, findMember(self, name) ?? { value: undefined });
  return Filled;
}
