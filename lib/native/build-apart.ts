// A native mixin that cannot run on the instance is built as an object of its own, whose fields are then moved over.
import { nearestRecord } from '../model/ancestry';
import { defineProperty, findMember, getPrototypeOf, hasOwn, ownKeys, putMember } from '../reflect/members';
import { NONE, type Bag, type Constructor, type Key } from '../reflect/values';
import { swappingSuperclass } from './swap-superclass';

/** A new instance of the mixin, less what its base would take from `self`. For a frozen class that is all of `self`. */
export function buildApart(type: Constructor, args: unknown[], self: Bag): Bag {
  const superclass: Constructor = getPrototypeOf(type);
  const record = nearestRecord(type.prototype);
  const target = record?.abstract.length ? withMethodsOf(self, record.abstract, type) : type;
  let fromBase: Bag | undefined;
  function callSuper(superArgs: unknown[]): Bag {
    const base: Bag = Reflect.construct(superclass, superArgs, target);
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
  const Filled = defineProperty(class extends type {}, 'name', { value: type.name }) as Constructor;
  for (const name of names) putMember(Filled.prototype, name, findMember(self, name) ?? { value: undefined });
  return Filled;
}
