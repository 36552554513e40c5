import {
  failureOf,
  startStackAt,
  type Method,
  findMember,
  membersObjectOf,
  isFunction,
  isObjectLike,
  listed,
  methodsOf,
  mismatch,
  putHidden,
  type Bag,
} from '../../core';
import type { ShapeOf } from '../../types/instance';
import { InterfaceError } from './errors';

/** A class to extend, or to call on an instance. `force` lends the default of each missing method. */
export interface InterfaceClass<Methods> {
  new (force?: boolean): Methods;
  (this: object, force?: boolean): void;
}

export interface InterfaceFunction {
  <Methods extends object>(methods: Methods, constrain?: boolean): InterfaceClass<ShapeOf<Methods>>;
  new <Methods extends object>(methods: Methods, constrain?: boolean): InterfaceClass<ShapeOf<Methods>>;
  /** What a missing method throws. */
  Error: typeof InterfaceError;
}

/** A class whose constructor throws unless the instance has the given methods. With `constrain` it has them itself. */
export const Interface = function (methods: unknown, constrain?: unknown): unknown {
  if (!isObjectLike(methods)) {
    return failureOf('Interface', entry)('INTERFACE', mismatch('the first argument', methods, 'an object of methods'));
  }
  const defaults = membersObjectOf(methods);
  const required = methodsOf(methods);

  function Interface(this: Bag, force?: unknown): void {
    const missing = required.filter((key) => !isFunction(findMember(this, key) && this[key]));
    // Only `true` forces: a subclass with no constructor passes its own first argument along.
    if (missing.length > 0 && force !== true && !constrain) {
      const message = `${this.constructor?.name || 'The object'}: its interface needs ${listed(missing)}.`;
      throw startStackAt([Interface], new InterfaceError(`${message} Write each, or pass true to take the defaults.`));
    }
    for (const key of missing) putHidden(this, key, defaults[key]);
  }
  if (constrain) for (const key of required) putHidden(Interface.prototype, key, defaults[key]);
  return Interface;
} as InterfaceFunction;
Interface.Error = InterfaceError;

/** Inside `Interface`, that name is the class that it returns. */
const entry: Method = Interface;
