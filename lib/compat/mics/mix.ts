import {
  allMembersOf,
  applyFactory,
  factoryOf,
  failureOf,
  hasFactory,
  isConstructor,
  kindOf,
  markResult,
  mismatch,
  namesakeOf,
  putHidden,
  putMember,
  sourceOf,
} from '../../core';
import type { Bag, Constructor, Fail, Method } from '../../core';
import type { AnyClass } from '../../types/helpers';
import { callable } from './callable';
import type { Factory, Mixed } from './types';

/** A result of `mix`, from this copy of the package, another, or mics itself. */
export type Mixin = Constructor & { class: Constructor; mixin: Method & { hasFactory?: boolean } };

const fail: Fail = /* @__PURE__ */ failureOf('mix', mix);

export function isMixin(value: unknown): value is Mixin {
  return ![undefined, value].includes(factoryOf(value));
}

/** Makes a mixin of an optional superclass, any number of mixins, and an optional class factory. */
export function mix<const Parts extends readonly (AnyClass | Factory)[]>(...parts: Parts): Mixed<Parts>;
export function mix(...parts: unknown[]): unknown {
  const [first] = parts;
  const isFirstAClass = isConstructor(first) && !factoryOf(first);
  const factories = parts.flatMap((part, index) =>
    index === 0 && (isFirstAClass || !part) ? [] : factoryAt(part, index),
  );
  const mixin = (base: Constructor): Constructor => {
    if (hasFactory(base.prototype, mixin)) return base;
    const result = factories.reduce(extend, base);
    // Even where nothing was added, what is put on the mixin's prototype must not reach its superclass.
    return markResult(result === base ? subclassOf(base) : result, mixin, base);
  };
  mixin.hasFactory = factories.includes(parts.at(-1) as Method);
  const superclass = isMixin(first) ? first.class : isFirstAClass ? first : emptyClass();
  return toMixin(mixin(superclass), mixin);
}

function factoryAt(part: unknown, index: number): Method {
  const wanted = 'a mixin or a class factory; only the first may be a class';
  return factoryOf(part) ?? fail('MIXIN', mismatch(`argument ${index + 1}`, part, wanted));
}

/** A `function`, since ES5 code can call that on its own instance. */
function emptyClass(): Constructor {
  return function () {} as Constructor;
}

function subclassOf(superclass: Constructor): Constructor {
  const subclass = namesakeOf(superclass);
  if (hookOf(superclass)) putHidden(subclass, 'constructor', hookOf(superclass));
  return subclass;
}

/** A `static constructor`, which is called in place of `new`. */
function hookOf(type: Constructor): Method | undefined {
  return Object.hasOwn(type, 'constructor') ? (type.constructor as Method) : undefined;
}

/** Only a factory that is known to be native gets a native base as it is. A stand-in suits any, but slows `new`. */
function extend(base: Constructor, factory: Method): Constructor {
  if (hasFactory(base.prototype, factory)) return base;
  const isNative = 'hasFactory' in factory || /\bclass\s+([\w$]+\s+)?extends\b/.test(sourceOf(factory));
  const given = !isNative && kindOf(base) !== 'function' ? callable(base) : base;
  const result = applyFactory(factory, given, 'a class factory', fail);
  return result === given ? base : result;
}

function toMixin(type: Constructor, mixin: Method): Method {
  const Mix = callable(type, hookOf(type)?.bind(type));
  putHidden(Mix, 'class', type);
  putHidden(Mix, 'mixin', mixin);
  putHidden(Mix, 'with', function (this: AnyClass, ...parts: Factory[]) {
    return mix(this, ...parts);
  });
  return Object.defineProperty(Mix, 'interface', { get: () => interfaceOf(type.prototype) });
}

function interfaceOf(prototype: Bag): Bag {
  const members: Bag = {};
  allMembersOf(prototype).forEach((member, key) => putMember(members, key, member));
  return members;
}
