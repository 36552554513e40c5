// Reads a Standard Schema and its answers, for `__properties` and for models.
import { printable } from '../errors';
import { sharedRecordOf } from '../interop/look-up';
import { doNothing } from '../layers/steps';
import { allMembersOf } from '../reflect/copyable';
import { isConstructor, isFunction, isObjectLike, isThenable, type Bag } from '../reflect/values';

export interface SchemaIssue {
  message: string;
  path?: readonly unknown[];
}

interface Result {
  value?: unknown;
  issues?: readonly SchemaIssue[];
}

export interface Schema {
  '~standard': { validate(value: unknown): Result | PromiseLike<unknown> };
}

export const SCHEMAS = 'a Standard Schema: one of zod, valibot or ArkType, or one that Effect has converted';
/** zod answers with a promise too where a transform has thrown. */
export const ASYNC_OR_THREW = 'is async, or a function in it threw. Give a synchronous one that reports issues.';

/** ArkType's and Effect's schemas are functions. */
export function isSchema(value: unknown): value is Schema {
  return isObjectLike(value) && isFunction((value as Partial<Schema>)['~standard']?.validate);
}

/** Effect's schemas are classes with no members. Each has an `ast`, and is a Standard Schema only once it is converted. */
export function isBareSchema(value: unknown): boolean {
  return (
    isConstructor(value) &&
    (('ast' in value && 'pipe' in value) || isSchema(value)) &&
    !sharedRecordOf(value.prototype) &&
    allMembersOf(value.prototype).size === 0
  );
}

/** Nothing, if the schema answers with a promise. */
export function validate(standard: Schema['~standard'], value: unknown): Result | undefined {
  const result = standard.validate(value);
  if (!isThenable(result)) return result;
  // Nobody waits for it, so its failure must not end the process.
  result.then(doNothing, doNothing);
  return undefined;
}

/** An item of a Set has no key, and a Map's key may be any object. The path leaves those out. */
export function pathOf({ path = [] }: SchemaIssue): PropertyKey[] {
  return Array.from(path, (part) => (isObjectLike(part) ? (part as Bag).key : part)).filter((key): key is PropertyKey =>
    /^(string|number|symbol)$/.test(typeof key),
  );
}

const MAX_LISTED = 5;

/** A short line for each of the first few. `whole` is the subject of one that has no path. */
export function describeIssues(issues: readonly SchemaIssue[], whole = ''): string[] {
  // ArkType's list of issues is an array that cannot be sliced.
  const lines = Array.from(issues)
    .slice(0, MAX_LISTED)
    .map((issue) => {
      const place = printable(pathOf(issue).map(String).join('.'), 80) || whole;
      return `${place && `${place}: `}${printable(String(issue.message))}`;
    });
  return issues.length > MAX_LISTED ? [...lines, `and ${issues.length - MAX_LISTED} more`] : lines;
}
