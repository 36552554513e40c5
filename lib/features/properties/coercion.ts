import { mismatch, type Fail } from '../../errors';
import { isWrittenAsClass } from '../../reflect/kinds';
import { isFunction, type Method } from '../../reflect/values';

/** The function that the name of a type stands for, or a converter itself. `others` words what else would do. */
export function coercionOf(type: unknown, label: string, fail: Fail, others = 'a converter'): Method {
  if (isFunction(type) && !isWrittenAsClass(type)) return type;
  const named = new Map<unknown, Method>([
    ['string', String],
    ['number', Number],
    ['boolean', Boolean],
    ['object', Object],
    // Nothing but eval could make a function of another value.
    ['function', (value) => (isFunction(value) ? value : fail('PROPERTY', `${label} must be a function.`))],
    ['any', (value) => value],
  ]);
  return (
    named.get(type ?? 'any') ??
    fail('PROPERTY', mismatch(`${label}.type`, type, `${[...named.keys()].join(', ')}, or ${others}`))
  );
}
