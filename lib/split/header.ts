// What a header declares.
import { isMixin, mix } from '../compat/mics/mix';
import { codeOf, factoryOf, isConstructor, membersOf, ownRecord } from '../core';
import type { Bag, Constructor, Key, Method } from '../core';
import type { Factory } from '../compat/mics/types';
import { declarationIn } from './exports';
import { failAt } from './failure';
import type { ClassFiles } from './folder';
import { memory } from './memory';
import { stubKindOf } from './stubs';

export const INIT = '_init';

export interface Header {
  name: string;
  /** The class, or for a class factory its mixin. */
  type: Constructor;
  /** A bare class factory has no prototype for a code file to patch. */
  isFactory: boolean;
  /** The methods that take a code file, each with the class or prototype that holds it. */
  awaited: Map<string, Bag>;
  /** Those of them that cannot do without one. */
  required: Set<string>;
  /** What the class and its prototype held before any code file ran, which tells a patch from the header's own. */
  before: Map<Bag, Map<Key, PropertyDescriptor>>;
  /** Whether its constructor calls `_init` itself. */
  callsInit: boolean;
}

export function readHeader(files: ClassFiles, module: unknown): Header {
  const { headers } = memory<Header>();
  const declared = declarationIn(module, files);
  if (!headers.has(declared)) headers.set(declared, describeHeader(declared, files));
  return headers.get(declared)!;
}

function toClass(declared: Method, path: string): Constructor {
  if (isConstructor(declared) && !factoryOf(declared)) return declared;
  try {
    return (isMixin(declared) ? declared : mix(declared as Factory)) as Constructor;
  } catch (error) {
    const problem = `exports ${declared.name || 'a function'}, which is no class, and fails as a class factory`;
    // The core's advice is for a function among `mixins`, which a header is not.
    const cause = String(error).includes('Class.functional')
      ? 'it returns no subclass of its argument. Export a class or Base => class extends Base {}, and keep helpers outside interface/.'
      : String(error);
    return failAt(path, `${problem}: ${cause}`, error);
  }
}

function describeHeader(declared: Method, { header: path, stem }: ClassFiles): Header {
  const type = toClass(declared, path);
  const real = isMixin(type) ? type.class : type;
  const { prototype } = real;
  const record = ownRecord(prototype);
  const statics = real as unknown as Bag;
  const before = new Map([statics, prototype].map((holder) => [holder, membersOf(holder)]));

  const awaited = new Map<string, Bag>();
  const required = new Set<string>();
  const awaitCode = (key: Key, holder: Bag, kind: ReturnType<typeof stubKindOf>) => {
    if (typeof key !== 'string' || !kind || (kind === 'optional' && required.has(key))) return;
    awaited.set(key, holder);
    if (kind === 'required') required.add(key);
  };
  // A created class's stubs may have been wrapped since they were written.
  for (const [holder, members] of [...before, [prototype, record?.blueprint?.members ?? new Map()] as const]) {
    members.forEach(({ value }, key) => awaitCode(key, holder, stubKindOf(value)));
  }
  for (const key of record?.blueprint?.abstract ?? []) {
    if (record!.abstract.includes(key)) awaitCode(key, prototype, 'required');
  }

  const construct = record ? record.blueprint?.construct : real;
  const callsInit = !!construct && /\.\s*_init\b/.test(codeOf(construct));
  if (callsInit && !Object.hasOwn(prototype, INIT)) awaitCode(INIT, prototype, 'required');

  const names = record ? [record.blueprint?.name] : [real.name, declared.name];
  return {
    name: names.find((name) => name && name !== 'default' && name !== 'exports') ?? stem,
    type,
    isFactory: type !== (declared as unknown),
    awaited,
    required,
    before,
    callsInit,
  };
}
