import type { Fail } from '../errors';
import { publish } from '../interop/publish';
import type { ClassRecord, ParsedSpec, Plan } from '../interop/record';
import { defineProperty, getPrototypeOf, putHidden, putMember, setPrototypeOf } from '../reflect/members';
import type { Constructor, Method } from '../reflect/values';

// Constructors that call their parent's nest on the stack, and a class factory's take the most room.
const MAX_DEPTH = 2000;
const MAX_FACTORIES = 1000;

export function checkDepth({ depth, factories }: ClassRecord, fail: Fail): void {
  const excess =
    factories > MAX_FACTORIES ? `${MAX_FACTORIES} class factories` : depth > MAX_DEPTH && `${MAX_DEPTH} classes`;
  if (excess) {
    fail('DEPTH', `__parent and mixins make a chain of over ${excess}. Use fewer levels, or plain objects as mixins.`);
  }
}

/** Makes a function the class of a draft's prototype, with its name, its statics and its record. */
export function assemble(construct: Method, record: ClassRecord, plan: Plan, spec?: ParsedSpec): Constructor {
  const { prototype, base, statics } = record;
  const made = (record.made = construct as Constructor);
  putHidden(prototype, 'constructor', made);
  publish(record, plan);
  made.prototype = getPrototypeOf(prototype) ? prototype : setPrototypeOf(prototype, Object.prototype);
  if (base) setPrototypeOf(made, base);
  if (spec?.name && spec.name !== made.name) defineProperty(made, 'name', { value: spec.name });
  if (spec?.parent) putHidden(made, 'super_', spec.parent);
  statics.forEach(({ item }, key) => putMember(made as never, key, item));
  return made;
}
