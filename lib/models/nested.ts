// A model as the kind of another's field.
import type { Check } from '../interop/fields';
import { nearestRecord, ownRecord } from '../layers/ancestry';
import { FIELDS } from '../reflect/marks';
import { isConstructor, type Bag, type Constructor } from '../reflect/values';
import { readInput } from './input';
import { addIssue, isFull, issuesOf } from './issues';
import { inputsUnderWay, MAX_DEPTH } from './nesting';
import { shapeOf } from './shape';

export function isModel(value: unknown): value is Constructor {
  return isConstructor(value) && !!nearestRecord(value.prototype)?.properties.has(FIELDS);
}

/** What the nested model refuses becomes an issue of its owner. */
export function readNested(type: Constructor, input: Bag, check: Check): unknown {
  if (isFull(check)) return undefined;
  if (inputsUnderWay.includes(input)) return addIssue(check, 'contains itself');
  if (inputsUnderWay.length + 1 >= MAX_DEPTH) return addIssue(check, `nests more than ${MAX_DEPTH} models deep`);
  inputsUnderWay.push(input);
  try {
    if (!check.isDryRun) return new type(input);
    // The constructor of a native subclass may add what the input lacks.
    return ownRecord(type.prototype) && readInput(shapeOf(type.prototype), input, check);
  } catch (error) {
    const issues = issuesOf(error);
    if (!issues) throw error;
    for (const { message, path } of issues) addIssue(check, message, path);
    return undefined;
  } finally {
    inputsUnderWay.pop();
  }
}
