// The first value of a property: an option of the constructor, else its factory's result, else its `value`.
import { apply, findMember } from '../../reflect/members';
import type { Bag, Key } from '../../reflect/values';
import { refuse, type PropertyPlace, type Settings } from './settings';

export type Initial = (self: Bag, args: unknown[]) => unknown;

export function initialValueOf(place: PropertyPlace, settings: Settings): Initial {
  const { value, factory, option, schema } = settings;
  const byDefault: Initial = factory ? (self, args) => apply(factory, self, args) : () => value;
  if (!option) return byDefault;
  const isRequired = !('value' in settings) && !factory && !schema;
  const otherwise: Initial = isRequired ? (self) => refuseMissing(place, self) : byDefault;
  const { key } = place;
  const isOrdinaryName = !(key in Array.prototype);
  return (self, args) => {
    const options = args[0] as Bag;
    const given = typeof options === 'object' && options !== null ? options[key] : undefined;
    if (given === undefined) return otherwise(self, args);
    // An own key of an ordinary name settles it. V8 answers that faster this way than by `Object.hasOwn`.
    if (isOrdinaryName && Object.prototype.hasOwnProperty.call(options, key)) return given;
    return isOptionIn(options, key) ? given : otherwise(self, args);
  };
}

/** An array's `length` is no option. Nor is `toString`, or what other code has added to every object. */
function isOptionIn(options: Bag, key: Key): boolean {
  return !Array.isArray(options) && (!(key in Object.prototype) || !!findMember(options, key));
}

function refuseMissing(place: PropertyPlace, self: Bag): never {
  const name = String(place.key);
  const cure = `Pass { ${name}: ... } as the first argument of new, or give the property a value as its default`;
  return refuse(place, self, `the option ${name} is missing. ${cure}.`);
}
