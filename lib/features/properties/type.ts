// `type`: a name coerces, a class checks, and any other function converts.
import { isBareSchema, isSchema } from '../../read/schema';
import { isClassAsType } from '../../reflect/kinds';
import { isAbsent, isConstructor, isFunction } from '../../reflect/values';
import { parserOf, parserOfClass } from './class-type';
import { coercionOf } from './coercion';
import { parserOfSchema } from './schema';
import type { Parser, PropertyPlace } from './settings';

export function parserOfType(type: unknown, place: PropertyPlace): Parser {
  if (type === undefined) return asItIs;
  if (type === 'function') return parserOf(place, isFunction, 'a function');
  if (isBareSchema(type)) return parserOfSchema(type, place);
  if (!COERCIONS.includes(type) && isClassAsType(type)) return parserOfClass(type, place);
  // ArkType's schemas are functions, which return their complaints in the place of the value.
  if (isFunction(type) && isSchema(type)) return parserOfSchema(type, place);
  const convert = coercionOf(
    type,
    place.label,
    place.fail,
    'a class or a converter function. A schema goes under schema',
  );
  if (isFunction(type) && !COERCIONS.includes(type)) {
    // A converter may be a class all the same, which calls `new` for you.
    const mayBeClass = isConstructor(type);
    return (value) => (mayBeClass && value instanceof type ? value : convert(value));
  }
  return (value) => (isAbsent(value) ? value : convert(value));
}

const asItIs: Parser = (value) => value;

const COERCIONS: readonly unknown[] = [String, Number, Boolean];
