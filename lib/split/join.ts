// Puts the methods where the header's stubs were, so that a call goes straight to them.
import { isMixin, mix } from '../compat/mics/mix';
import {
  addMethods,
  chainOf,
  createClass,
  ownRecord,
  putHidden,
  type Bag,
  type Constructor,
  type Method,
} from '../core';
import { INIT, type Header } from './header';
import { memory } from './memory';
import type { Methods } from './methods';

export function join(header: Header, methods: Methods): Constructor {
  const { type, name } = header;
  if (!isMixin(type)) return withInit(fill(type, header, methods), header, methods);
  // A class factory makes a new class each time, so its methods go on a link of their own, above the stubs.
  const link = (Base: Constructor) =>
    withInit(fill(named(class extends Base {}, name), header, methods), header, methods);
  return mix(type, link as never) as unknown as Constructor;
}

function named(type: unknown, name: string): Constructor {
  return Object.defineProperty(type as Constructor, 'name', { value: name });
}

function fill(type: Constructor, { awaited, type: declared }: Header, methods: Methods): Constructor {
  const isStatic = (name: string) => awaited.has(name) && awaited.get(name) !== declared.prototype;
  const record = ownRecord(type.prototype);
  if (record) {
    addMethods(record, Object.fromEntries([...methods].filter(([name]) => !isStatic(name) && name !== INIT)));
  }
  for (const [name, method] of methods) {
    if (isStatic(name) || (!record && name !== INIT)) putHidden(isStatic(name) ? type : type.prototype, name, method);
  }
  return type;
}

/** `_init` is the constructor's body. If the header does not call it, a subclass does. */
function withInit(type: Constructor, { name, callsInit, awaited }: Header, methods: Methods): Constructor {
  const init = methods.get(INIT);
  if (!init) return type;
  const { prototype } = type;
  if (callsInit) {
    memory().inits.set(prototype, init);
    putHidden(prototype, INIT, initsOf(prototype).length > 1 ? initInTurn : init);
    return type;
  }
  if (awaited.has(INIT)) putHidden(prototype, INIT, init);
  if (!ownRecord(prototype)) {
    return named(
      class extends type {
        constructor(...args: unknown[]) {
          super(...args);
          init!.apply(this, args);
        }
      },
      name,
    );
  }
  const spec = {
    __parent: type,
    __events: false,
    __construct(this: Bag, ...args: unknown[]) {
      type.apply(this, args);
      init.apply(this, args);
    },
  };
  return named(createClass(spec, false), name);
}

function initsOf(object: object): Method[] {
  return chainOf(object)
    .flatMap((link) => memory().inits.get(link) ?? [])
    .reverse();
}

/** With two split classes in a chain, both constructors call the top `_init`. They do so base first, so each gets its own. */
function initInTurn(this: object, ...args: unknown[]): unknown {
  const { initCalls } = memory();
  const turn = initCalls.get(this) ?? 0;
  initCalls.set(this, turn + 1);
  const all = initsOf(this);
  return all[Math.min(turn, all.length - 1)].apply(this, args);
}
