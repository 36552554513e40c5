import { mismatch, type Fail } from '../errors';
import type { ParsedSpec, Results } from '../interop/record';
import { isKey, isPlainObject, NOTHING } from '../reflect/values';
import { isOn, methodNames, readList, readMap, type Wanted } from './lists';

const RESULTS: Wanted<Results> = {
  topic: 'PROMISIFY',
  accepts: (results): results is Results => results === true || (Array.isArray(results) && [...results].every(isKey)),
  words: 'true or the names of its results',
};

export function readPromisify(chosen: unknown, fail: Fail): ParsedSpec['promisify'] {
  if (!chosen) return NOTHING;
  if (isOn(chosen)) return true;
  if (Array.isArray(chosen)) {
    return new Map(readList(chosen, '__promisify', methodNames('PROMISIFY'), fail).map((key) => [key, 'guess']));
  }
  if (!isPlainObject(chosen)) {
    fail('PROMISIFY', mismatch('__promisify', chosen, 'true or an array of names, or an object of them'));
  }
  return readMap(chosen, '__promisify', RESULTS, fail);
}
