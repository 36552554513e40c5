import {
  coercionOf,
  allMembersOf,
  failureOf,
  isAbsent,
  startStackAt,
  isFunction,
  isObjectLike,
  isKey,
  isObject,
  mismatch,
  putHidden,
  type Fail,
  type Key,
  type Method,
} from '../../core';
import type { PropertyOptions } from '../../types/properties';
import { PropertyError } from './errors';

type Getter<Value> = (value: Value) => unknown;
type Setter<Value> = (next: Value, previous: Value) => Value;
type Type = NonNullable<PropertyOptions['type']>;

/** How a {@link Property} starts. All but `name` and `value` can be changed by the method of the same name. */
export interface PropertySettings<Value = unknown> {
  name: string | symbol;
  value?: Value;
  /** A private property reads as `undefined`, and is reached by `Property.getValue` and `Property.setValue`. */
  accessor?: 'public' | 'private';
  enumerable?: boolean;
  writable?: boolean;
  configurable?: boolean;
  readonly?: boolean;
  type?: Type;
  getter?: Getter<Value>;
  setter?: Setter<Value>;
}

/** Reads a setting when called bare. With an argument it changes it, unless a lock forbids that, and returns the property. */
interface Setting<Value, Self> {
  (): Value;
  (value: Value): Self;
}

const DESCRIPTORS = ['enumerable', 'writable', 'configurable'];
const PARAMETERS: Record<string, number> = { getter: 1, setter: 2, type: 1 };

function propertyFailure(subject: string): Fail {
  return (_topic, message, options) => {
    const entries = [
      Property,
      Property.setValue,
      ...[...allMembersOf(Property.prototype).values()].map(({ value, set }) => value ?? set),
    ];
    throw startStackAt(entries, new PropertyError(`${subject}: ${message}`, options));
  };
}

/** One property of an object, whose rules can be changed later. As in aoop, a write that they forbid is ignored. */
export class Property<Value = unknown> {
  /** What a bad setting throws. */
  static readonly Error = PropertyError;

  readonly #host: object;
  readonly #name: Key;
  readonly #fail: Fail;
  readonly #settings: Record<string, unknown> = {
    accessor: 'public',
    enumerable: true,
    writable: true,
    configurable: true,
    readonly: false,
    type: 'any',
  };
  #coerce: Method;
  #value: unknown;
  #locked = false;
  #sealed = false;

  constructor(host: object, settingsOrName: PropertySettings<Value> | string | symbol) {
    const settings = isKey(settingsOrName) ? { name: settingsOrName } : settingsOrName;
    const failCall: Fail = propertyFailure('Property');
    if (!isObjectLike(host)) failCall('PROPERTY', mismatch('the reference', host, 'an object'));
    if (!isObject(settings) || !isKey(settings.name)) {
      failCall('PROPERTY', mismatch('name', settings?.name, 'a string or a symbol'));
    }
    const { name, value, ...given } = settings;
    this.#host = host;
    this.#name = name;
    this.#fail = propertyFailure(`Property ${String(name)}`);
    for (const [key, setting] of Object.entries(given)) {
      if (setting !== undefined) this.#settings[key] = this.#checked(key, setting);
    }
    this.#coerce = this.#coercion();
    this.#value = value === undefined ? value : this.#filtered(value);
    this.#define();
  }

  /** Its name on the host. */
  get name(): string | symbol {
    return this.#name;
  }

  /** Reads as `Property.getValue` does, and writes as `Property.setValue` does. */
  get value(): Value {
    return this.#read() as Value;
  }

  set value(value: unknown) {
    this.#write(value);
  }

  /** The value, through the getter. It works on a private property. */
  static getValue<Value>(property: Property<Value>): Value {
    return Property.#own(property).#read() as Value;
  }

  /** Writes through the type, the setter and the locks. It works on a private property. */
  static setValue<Value>(property: Property<Value>, value: unknown): void {
    Property.#own(property).#write(value);
  }

  /** Whether it shows in `Object.keys` and `for...in`. */
  declare enumerable: Setting<boolean, this>;
  /** Whether its value may change. */
  declare writable: Setting<boolean, this>;
  /** Whether `enumerable` and `writable` may change. */
  declare configurable: Setting<boolean, this>;
  /** Whether both the value and the three descriptors are fixed. */
  declare readonly: Setting<boolean, this>;
  /** Whether the host shows the value. */
  declare accessor: Setting<'public' | 'private', this>;
  /** What a write is coerced to: a name, or a function of one parameter. */
  declare type: Setting<Type, this>;
  /** Filters each read. It takes exactly one parameter. */
  declare getter: Setting<Getter<Value> | null | undefined, this>;
  /** Filters each write. It takes exactly two parameters. */
  declare setter: Setting<Setter<Value> | null | undefined, this>;

  static {
    for (const key of [...DESCRIPTORS, 'readonly', 'accessor', ...Object.keys(PARAMETERS)]) {
      const value = function (this: Property, ...given: unknown[]): unknown {
        return given.length === 0 ? this.#settings[key] : this.#change(key, given[0]);
      };
      putHidden(this.prototype, key, value);
    }
  }

  /** Fixes the value and every setting until `unlock`. */
  lock(): this {
    this.#locked = true;
    return this;
  }

  /** Undoes `lock`. */
  unlock(): this {
    this.#locked = false;
    return this;
  }

  /** Fixes the three descriptors and the accessor for good, and stops `delete`. */
  lockConfiguration(): this {
    this.#sealed = true;
    this.#settings.configurable = false;
    Object.defineProperty(this.#host, this.#name, { configurable: false });
    return this;
  }

  static #own<Value>(property: Property<Value>): Property<Value> {
    return isObjectLike(property) && #host in property
      ? property
      : failureOf('Property')('ARGUMENT', mismatch('the property', property, 'a Property'));
  }

  #change(key: string, given: unknown): this {
    const setting = this.#checked(key, given);
    const { readonly, configurable } = this.#settings;
    const isFixed = DESCRIPTORS.includes(key)
      ? this.#sealed || readonly || (!configurable && key !== 'configurable')
      : this.#sealed && key === 'accessor';
    if (this.#locked || isFixed) return this;
    this.#settings[key] = setting;
    if (key === 'type') this.#coerce = this.#coercion();
    if (!this.#sealed) this.#define();
    return this;
  }

  #checked(key: string, setting: unknown): unknown {
    if (key === 'accessor') {
      return setting === 'public' || setting === 'private'
        ? setting
        : this.#fail('PROPERTY', mismatch(key, setting, '"public" or "private"'));
    }
    if (!Object.hasOwn(PARAMETERS, key)) return Boolean(setting);
    if (key === 'type') coercionOf(setting, 'settings', this.#fail);
    const fits = isFunction(setting) ? setting.length === PARAMETERS[key] : key === 'type' || isAbsent(setting);
    return fits
      ? setting
      : this.#fail('PROPERTY', mismatch(key, setting, `a function of exactly ${PARAMETERS[key]} parameter(s)`));
  }

  #define(): void {
    const isPublic = this.#settings.accessor === 'public';
    const isDefined = Reflect.defineProperty(this.#host, this.#name, {
      enumerable: isPublic && (this.#settings.enumerable as boolean),
      // `configurable(false)` can be undone, which the engine's own flag cannot.
      configurable: true,
      get: () => (isPublic ? this.#read() : undefined),
      set: (value) => isPublic && this.#write(value),
    });
    if (!isDefined) {
      this.#fail('PROPERTY', 'the reference is frozen, or has fixed that name. Give one that can take it.');
    }
  }

  /** An arrow, so that a user's converter never gets the property as `this`. */
  #coercion(): Method {
    const convert = coercionOf(this.#settings.type, 'the value', this.#fail);
    return (value) => convert(value);
  }

  #read(): unknown {
    const getter = this.#settings.getter as Method | undefined;
    return getter ? getter.call(this.#host, this.#value) : this.#value;
  }

  #write(value: unknown): void {
    const { writable, readonly } = this.#settings;
    if (!this.#locked && !readonly && writable) this.#value = this.#filtered(value);
  }

  #filtered(value: unknown): unknown {
    const setter = this.#settings.setter as Method | undefined;
    const next = this.#coerce(value);
    return setter ? setter.call(this.#host, next, this.#value) : next;
  }
}
