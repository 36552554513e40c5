// What a header declares.
import { isMixin, mix } from '../compat/mics/mix';
import {
  codeOf,
  factoryOf,
  isConstructor,
  isFunction,
  isHolder,
  membersOf,
  mismatch,
  ownLineage,
  sourceOf,
} from '../core';
import type { Bag, Constructor, Key } from '../core';
import type { Factory } from '../compat/mics/types';
import { failAt, failLoading } from './failure';
import type { ClassFiles } from './folder';

export const INIT = '_init';

export interface Header {
  name: string;
  /** The class, or for a class factory its mixin. */
  type: Constructor;
  /** The methods that await a code file, each with the class or prototype that holds it. */
  awaited: Map<string, Bag>;
  /** What the class and its prototype held before any code file ran, which tells a patch from the header's own. */
  before: Map<Bag, Map<Key, PropertyDescriptor>>;
  /** Whether its constructor calls `_init` itself. */
  callsInit: boolean;
}

/** Modules are cached, so a second load meets a header that has been patched. It goes by what the first one saw. */
const headers = new WeakMap<object, Header>();

/** The default export, however it was compiled, or else the export called `name`, or else the only one. */
export function exported(module: unknown, name = ''): unknown {
  if (!isHolder(module) || isFunction(module)) return module;
  if (Object.hasOwn(module, name)) return module[name];
  if ('default' in module) return exported(module.default, name);
  return name === '' && Object.keys(module).length === 1 ? Object.values(module)[0] : module;
}

export function readHeader(files: ClassFiles, module: unknown): Header {
  const declared = exported(module);
  if (!isFunction(declared)) {
    return failAt(files.header, mismatch('its export', declared, 'a class or a class factory'));
  }
  if (!headers.has(declared)) {
    headers.set(declared, describeHeader(toClass(declared, files.header), declared.name, files.stem));
  }
  return headers.get(declared)!;
}

function toClass(declared: unknown, path: string): Constructor {
  if (isConstructor(declared) && !factoryOf(declared)) return declared;
  try {
    return (isMixin(declared) ? declared : mix(declared as Factory)) as Constructor;
  } catch (error) {
    return failLoading(path, error);
  }
}

function describeHeader(type: Constructor, exportedName: string, stem: string): Header {
  const real = isMixin(type) ? type.class : type;
  const { prototype } = real;
  const lineage = ownLineage(prototype);
  const statics = real as unknown as Bag;
  const before = new Map([statics, prototype].map((holder) => [holder, membersOf(holder)]));

  const awaited = new Map<string, Bag>();
  // A created class's stubs may have been wrapped since they were written.
  for (const [holder, members] of [...before, [prototype, lineage?.blueprint?.members ?? new Map()] as const]) {
    members.forEach(({ value }, key) => typeof key === 'string' && isStub(value) && awaited.set(key, holder));
  }
  for (const key of lineage?.blueprint?.abstract ?? []) {
    if (typeof key === 'string' && lineage!.abstract.includes(key)) awaited.set(key, prototype);
  }

  const construct = lineage ? lineage.blueprint?.construct : real;
  const callsInit = !!construct && /\.\s*_init\b/.test(codeOf(construct));
  if (callsInit && !Object.hasOwn(prototype, INIT)) awaited.set(INIT, prototype);

  const names = lineage ? [lineage.blueprint?.name] : [real.name, exportedName];
  return {
    name: names.find((name) => name && name !== 'default' && name !== 'exports') ?? stem,
    type,
    awaited,
    before,
    callsInit,
  };
}

/** A method whose first statement throws "Not implemented". */
function isStub(value: unknown): boolean {
  return (
    isFunction(value) &&
    /not\s*implemented/i.test(sourceOf(value)) &&
    /^[^(]*\((?:[^()]|\([^()]*\))*\)\s*(=>\s*)?{\s*throw\b/.test(codeOf(value))
  );
}
