// `type`: a name coerces, a class checks, and any other function converts.
import { mismatch, show } from '../../errors';
import { ownRecord } from '../../layers/ancestry';
import { hasLayer } from '../../layers/has-layer';
import { isClass, isWrittenAsClass, makesErrors } from '../../reflect/kinds';
import { isBuiltIn, mayReturnValue } from '../../reflect/source';
import {
  isConstructor,
  isFunction,
  micsClassOf,
  tagOf,
  type Bag,
  type Constructor,
  type Method,
} from '../../reflect/values';
import { coercionOf } from './coercion';
import { isSchema, parserOfSchema } from './schema';
import { refuse, type Parser, type PropertyPlace } from './settings';

export function parserOfType(type: unknown, place: PropertyPlace): Parser {
  if (type === undefined) return asItIs;
  if (type === 'function') return parserOfFunctions(place);
  if (isClassAsType(type)) return parserOfClass(type, place);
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

function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** A `function` with an empty prototype may be either. It is a converter if it has a result to give. */
function isClassAsType(type: unknown): type is Constructor {
  return isConstructor(type) && !COERCIONS.includes(type) && (isClass(type) || !mayReturnValue(type));
}

function parserOfFunctions(place: PropertyPlace): Parser {
  return (value, self, entry) =>
    isAbsent(value) || isFunction(value)
      ? value
      : refuse(place, self, mismatch(place.label, value, 'a function'), { entry });
}

function parserOfClass(type: Constructor, place: PropertyPlace): Parser {
  // A test runner gives the program a `Date` and an `Array` other than those of Node's own modules.
  const tag = isBuiltIn(type) && type.name;
  const convert = tag === 'Date' ? (value: unknown) => toDate(value, type) : converterOf(type);
  const wanted =
    tag === 'Date'
      ? "a Date, or a valid date's text or number"
      : `an instance of ${type.name || 'the class under its type'}`;
  return (value, self, entry) => {
    if (isAbsent(value) || value instanceof type || hasLayer(value, type as unknown as Bag)) return value;
    if (tag && tagOf(value) === tag) return value;
    let failure: { cause: unknown } | undefined;
    try {
      const converted = convert?.(value);
      if (converted !== undefined) return converted;
    } catch (cause) {
      failure = { cause };
    }
    return refuse(place, self, `${String(place.key)} must be ${wanted}, but was given ${show(value)}.`, {
      ...failure,
      entry,
    });
  };
}

function toDate(value: unknown, type: Constructor): unknown {
  const date = typeof value === 'string' || typeof value === 'number' ? new type(value) : undefined;
  return Number.isNaN(Number(date)) ? undefined : date;
}

/** Some classes convert when they are called without `new`, as `BigInt`, `RegExp` and `Decimal` do. */
function converterOf(type: Constructor): Method | undefined {
  const spec = ownRecord(type.prototype)?.blueprint;
  // Our constructors and mics's build an instance from anything. So do errors, and emitters such as Node's streams.
  const takesAnything = spec ? spec.construct !== type : micsClassOf(type) || 'emit' in type.prototype;
  // `Array` would wrap the value or take it for a length, and `Function` would compile it.
  const misreads = isBuiltIn(type) && /^(Array|Function)$/.test(type.name);
  if (takesAnything || makesErrors(type) || misreads || isWrittenAsClass(type) || !mayReturnValue(type)) {
    return undefined;
  }
  return (value) => {
    // With no `this`, an old constructor would write its fields to the global object.
    const scratch = {};
    const result: unknown = type.call(scratch, value);
    return result === scratch ? undefined : result;
  };
}
