// What one copy of the package reads of another's models and their instances. The rule of record.ts holds here too.
import type { Bag, Key, Method } from '../reflect/values';

/** A field of a model. */
export interface Field {
  key: string;
  settings: FieldSettings;
  /** A short cut: it holds only for values that both readers would give back as they are. */
  keeps: (value: unknown) => boolean;
  /** For `new`. A missing value gives the default, or `PENDING` if a function is to make that. */
  read: Kind['read'];
  /** For a write, where a missing value does not stand for the default. */
  readWritten: Kind['read'];
  /** Calls that function. */
  makeDefault: (self: Bag, check: Check) => unknown;
}

/** What a subclass may change one by one. A `default` counts even if it is `undefined`. */
export interface FieldSettings {
  type?: Kind;
  enum?: readonly unknown[];
  schema?: Kind;
  default?: unknown;
  readonly?: boolean;
  enumerable?: boolean;
  changed?: Method;
}

export interface Kind {
  /** Gives the value to store. That means nothing if it has added an issue to the check. */
  read: (value: unknown, check: Check) => unknown;
  keeps?: Field['keeps'];
  /** Set for the two kinds that a field's default bears on. */
  name?: 'String' | 'Number';
  /** `read` has the say about blank text, or about `undefined`. Those are otherwise missing. */
  takesBlank?: boolean;
  takesUndefined?: boolean;
  /** An arrow gives it, and cannot be called until the model that it names is defined. */
  isLate?: boolean;
  holdsModels?: boolean;
}

/** One pass over the input of `new` or `update`, or over a written value. */
export interface Check {
  issues: Issue[];
  /** The place that is being read. */
  path: PropertyKey[];
  /** A default is being checked at definition, where no nested model may be built. */
  isDryRun?: boolean;
}

export interface Issue {
  path: PropertyKey[];
  message: string;
}

/** What all instances of one class have in common. */
export interface Shape {
  prototype: Bag;
  fields: Field[];
  /** Every layer's `__check`, weakest first. */
  rules: Method[];
  /** The names of the fields and of `__properties`. Absent if unknown keys are ignored. */
  known?: ReadonlyMap<Key, unknown>;
  /** The class has `__properties`, which its defaults and rules may read. */
  hasState: boolean;
  /** One for each field. All instances share them, and so one hidden class. */
  accessors: PropertyDescriptor[];
  /** Set if the first argument of the first step may not be the input. */
  findInput?: (passed: unknown[]) => unknown;
}

/** What an instance holds under `FIELDS`. */
export interface Store {
  /** `owner` is the object that `new` built. A Proxy, an heir or a copy of it finds the same store. */
  origin: () => { shape: Shape; owner: Bag };
  /** In the order of the fields. */
  values: unknown[];
  /** While it is `building`, the rules have yet to run. While it is `checking`, they are running. */
  phase: 'building' | 'checking' | 'ready';
  /** Set while an update passes through a Proxy: the store that the next write is to put in this one's place. */
  next?: Store;
}
