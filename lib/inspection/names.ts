import { ownRecord } from '../layers/ancestry';
import { ANONYMOUS } from '../layers/keys';
import { FUNCTIONAL } from '../reflect/marks';
import { isConstructor, isFunction, type Bag } from '../reflect/values';

/** Names a class, a mixin or a prototype. `place` says where it stands, for one that has no name. */
export type Namer = (source: object, place?: string) => string;

export const nameOf: Namer = (source, place = ANONYMOUS) => {
  const spec = isConstructor(source) && ownRecord(source.prototype)?.blueprint;
  const named = ((source as Bag)[FUNCTIONAL] ?? source) as Bag;
  const name = spec ? spec.name : isFunction(named) ? named.name : named.__name;
  return (typeof name === 'string' && name) || place;
};
