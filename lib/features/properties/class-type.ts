// A class as `type` keeps its instances, converts a few other values, and refuses the rest.
import { sortOf } from '../../errors';
import { ownRecord } from '../../layers/ancestry';
import { hasLayer } from '../../layers/has-layer';
import { isDateClass, isValidDate, namesRealDay } from '../../reflect/dates';
import { isWrittenAsClass, makesErrors } from '../../reflect/kinds';
import { isBuiltIn, mayReturnValue } from '../../reflect/source';
import { isAbsent, micsClassOf, tagOf, type Bag, type Constructor, type Method } from '../../reflect/values';
import { refuse, type Parser, type PropertyPlace } from './settings';

export function parserOfClass(type: Constructor, place: PropertyPlace): Parser {
  if (isDateClass(type)) return parserOf(place, isValidDate, "a Date, or a valid date's text or number", toDate);
  // A test runner gives the program an `Array` other than that of Node's own modules.
  const tag = isBuiltIn(type) && type.name;
  const isInstance = (value: unknown): boolean =>
    value instanceof type || hasLayer(value, type as unknown as Bag) || (!!tag && tagOf(value) === tag);
  const convert = converterOf(type);
  const wanted = `an instance of ${type.name || 'the class under its type'}`;
  const cure = convert ? '' : ` To convert it, write type: (value) => new ${type.name || 'TheClass'}(value).`;
  return parserOf(place, isInstance, wanted, convert, cure);
}

/** `convert` gives `undefined` for what it refuses. */
export function parserOf(
  place: PropertyPlace,
  keeps: (value: unknown) => boolean,
  wanted: string,
  convert?: Method,
  cure = '',
): Parser {
  return (value, self, entry) => {
    if (isAbsent(value) || keeps(value)) return value;
    let failure: { cause: unknown } | undefined;
    try {
      const converted: unknown = convert?.(value);
      if (converted !== undefined) return converted;
    } catch (cause) {
      failure = { cause };
    }
    const message = `${String(place.key)} must be ${wanted}, but was given ${sortOf(value)}.${cure}`;
    return refuse(place, self, message, { ...failure, entry });
  };
}

/** The checks read the text again for each number in it. */
const MAX_DATE_LENGTH = 200;

function toDate(value: unknown): Date | undefined {
  const isText = typeof value === 'string';
  const date = isText || typeof value === 'number' ? new Date(value) : undefined;
  return isValidDate(date) &&
    (!isText || (value.length <= MAX_DATE_LENGTH && spellsDate(value) && namesRealDay(value, date)))
    ? date
    : undefined;
}

const NAMES =
  ' january february march april may june july august september october november december monday tuesday wednesday thursday friday saturday sunday';

/** V8 passes over the words before a number, and makes up what is missing. So it reads 'room 1' as January 2001. */
function spellsDate(text: string): boolean {
  const withoutTime = text.replace(/\d:[\d:.]+|\([^()]*\)/g, '');
  const firstWords =
    text
      .toLowerCase()
      .replace(/\d[^]*/, '')
      .match(/[a-z]+/g) ?? [];
  const clues = [
    /\d{4}/.test(withoutTime),
    withoutTime.match(/\d+|\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/gi)?.[2],
    firstWords.every((word) => word.length > 2 && NAMES.includes(` ${word}`)),
  ];
  // A whole year, all three parts, and no other word at the start: any two will do.
  return clues.filter(Boolean).length > 1;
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
  const isBuffer = 'allocUnsafe' in type;
  return (value) => {
    if (isBuffer && isSize(value)) return undefined;
    // With no `this`, an old constructor would write its fields to the global object.
    const scratch = {};
    const result: unknown = type.call(scratch, value);
    return result === scratch ? undefined : result;
  };
}

/** `Buffer` would allocate that many bytes for a number, and for a `{ length }` with no items. */
function isSize(value: unknown): boolean {
  return (
    typeof value === 'number' ||
    (tagOf(value) === 'Object' && Number((value as Bag).length) > Object.keys(value!).length)
  );
}
