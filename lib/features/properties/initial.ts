// The first value of a property: an option of the constructor, else its factory's result, else its `value`.
import { apply, findMember } from '../../reflect/members';
import { isObject, type Bag, type Key } from '../../reflect/values';
import { refuse, type PropertyPlace, type Settings } from './settings';

export type Initial = (self: Bag, args: unknown[]) => unknown;

export function initialValueOf(place: PropertyPlace, settings: Settings): Initial {
  const { value, factory, option, schema } = settings;
  const byDefault: Initial = factory ? (self, args) => apply(factory, self, args) : () => value;
  if (!option) return byDefault;
  const isRequired = !('value' in settings) && !factory && !schema;
  const { key } = place;
  return (self, args) => {
    const given = optionIn(args[0], key);
    if (given !== undefined) return given;
    return isRequired ? refuseMissing(place, self) : byDefault(self, args);
  };
}

function optionIn(options: unknown, key: Key): unknown {
  if (!isObject(options)) return undefined;
  const given = options[key];
  // `toString` is no option, and nor is what other code has added to every object.
  return given !== undefined && key in Object.prototype && !findMember(options, key) ? undefined : given;
}

function refuseMissing(place: PropertyPlace, self: Bag): never {
  const name = String(place.key);
  const cure = `Pass { ${name}: ... } as the first argument of new, or give the property a value as its default`;
  return refuse(place, self, `the option ${name} is missing. ${cure}.`);
}
