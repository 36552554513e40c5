// Cuts a mixin's chain into runs to copy, and class factories to apply afresh, whose own `super` and `#private` then work.
import type { Fail } from '../errors';
import { factoryMarksOf } from '../interop/look-up';
import type { CopiedPart, Declarations, Declared, InitialiserLayer, Layer, Layers, Mixin } from '../interop/record';
import { layersAt, layersOf, ownRecord } from '../layers/ancestry';
import { declaredIn } from '../layers/declared';
import { constructorOf, nearestConstructing } from '../layers/layer';
import { byStrength } from '../layers/precedence';
import { forEachMember } from '../reflect/copyable';
import { chainOf, ownerOf, staticChainOf } from '../reflect/members';
import { isBuiltIn, usesPrivate } from '../reflect/source';
import { isObject, NOTHING, type Bag, type Constructor, type Key, type Method } from '../reflect/values';
import { readMembers } from './members';

/** Where a mixin stands in a spec. No constructor of a fallback mixin runs, and its class factories are copied like classes. */
export interface Place {
  label: string;
  isFallback: boolean;
  parent?: Constructor;
  fail: Fail;
}

/** The prototypes from `top` down to the nearest result of a class factory, if there is one. */
interface Run {
  top: Bag;
  /** Weakest first. */
  prototypes: Bag[];
  beneath?: { result: Bag; factory: Method; given: Bag };
}

function runFrom(top: Bag, { isFallback }: Place): Run {
  const chain = chainOf(top);
  const result = isFallback ? undefined : chain.find(factoryMarksOf);
  if (!result) return { top, prototypes: chain.reverse() };
  const [factory, given] = [...factoryMarksOf(result)!].pop()!;
  return { top, prototypes: chain.slice(0, chain.indexOf(result)).reverse(), beneath: { result, factory, given } };
}

/** `type` is the class whose constructors are to run. Its statics come too, unless `object` is an instance of it. */
export function readParts(object: Bag, type: Constructor | undefined, place: Place): Mixin['parts'] {
  const classes = type?.prototype === object ? staticChainOf(type).reverse() : [];
  const constructs = type && !place.isFallback;
  const all = constructs ? new Map([...layersAt(object), ...layersOf(type)]) : layersAt(object);
  const nearest = constructs ? nearestConstructing(all.values()) : undefined;

  function copyOf({ top, prototypes, beneath }: Run): CopiedPart {
    const members = declarationsOf(copyable(prototypes, place));
    const added = addedOver(top === object ? all : layersAt(top), beneath && layersAt(beneath.result));
    const layers = fallbacksFirst(added.filter((layer) => !isEmptyFactoryBase(layer, members)));
    return {
      kind: 'copy',
      layers: constructs
        ? withInitialisers(layers, nearest)
        : layers.filter((layer) => place.isFallback || isInert(layer)),
      members,
      statics: declarationsOf(classes.filter(({ prototype }) => prototypes.includes(prototype as Bag))),
    };
  }

  let run = runFrom(object, place);
  const strongest = copyOf(run);
  const parts: Mixin['parts'] = [strongest];
  while (run.beneath) {
    const { factory, given } = run.beneath;
    run = runFrom(given, place);
    parts.unshift(copyOf(run), { kind: 'factory', factory });
  }
  if (classes.length > 0) unpackStatics(type!, strongest);
  return parts;
}

/** The layers that are new, or have gained a stronger role. */
function addedOver(layers: Layers, beneath: Layers | undefined): Layer[] {
  return [...layers.values()].filter((layer) => layer.role !== beneath?.get(layer.id)?.role);
}

/** The class makes a factory base of its own for each class factory. With the mixin's too, its layers would grow as a square. */
function isEmptyFactoryBase(layer: Layer, members: CopiedPart['members']): boolean {
  const isFactoryBase = layer.kind === 'spec' && layer.role === 'ancestor' && !ownRecord(layer.holder)?.blueprint;
  return isFactoryBase && ![...members.values()].some(({ from }) => from === layer.id);
}

export function initialiserOf(id: Method, form: InitialiserLayer['form']): Layer {
  return { kind: 'initialiser', id, role: 'mixin', form };
}

/** In the class, only their place shows that a mixin's own fallbacks are its weakest layers. One with set-up keeps its turn. */
function fallbacksFirst(layers: Layer[]): Layer[] {
  const moves = ({ weakness, propertyKeys }: Layer): boolean => !!weakness && !propertyKeys?.length;
  return layers.some(moves)
    ? [...byStrength(layers.filter(moves)), ...layers.filter((layer) => !moves(layer))]
    : layers;
}

function isInert({ kind }: Layer): boolean {
  return kind !== 'initialiser';
}

/** What `new` would run becomes initialisers: each ancestor that needs `new` in its place, the nearest constructor last. */
function withInitialisers(layers: Layer[], nearest: Layer | undefined): Layer[] {
  const runsInItsPlace = (layer: Layer): boolean => layer.kind === 'holder' && layer.top?.kind !== 'function';
  const runnerOf = (layer: Layer): Layer =>
    initialiserOf(constructorOf(layer)!, layer.kind === 'spec' ? 'method' : 'class');
  const all = layers.flatMap((layer) =>
    constructorOf(layer) && runsInItsPlace(layer) ? [layer, runnerOf(layer)] : layer,
  );
  return layers.some(({ id }) => id === nearest?.id) ? [...all, runnerOf(nearest!)] : all;
}

function copyable(prototypes: Bag[], { label, isFallback, parent, fail }: Place): Bag[] {
  return prototypes.filter((prototype) => {
    const owner = !ownRecord(prototype) && ownerOf(prototype);
    if (!owner || !(isBuiltIn(owner) || usesPrivate(owner))) return true;
    // The class inherits this one, so there is nothing to copy.
    if (parent && chainOf(parent.prototype).includes(prototype)) return false;
    // pixl-class programs mix in subclasses of Error, and get nothing from Error itself.
    if (isFallback && prototype !== prototypes.at(-1) && isBuiltIn(owner)) return false;
    const found = `${owner.name || 'it'} has #private or built-in state`;
    return fail(
      'MIXIN',
      `${label} cannot be copied: ${found}. Make it the __parent, or write it as a class factory: Base => class extends Base { ... }.`,
    );
  });
}

function declarationsOf(owners: Bag[]): Declarations {
  let declarations: Map<Key, Declared> | undefined;
  for (const owner of owners) {
    forEachMember(owner, (item, key) => (declarations ??= new Map()).set(key, declaredIn(owner, key, item)));
  }
  return declarations ?? NOTHING;
}

/** pixl-class unpacks a `__static` that has been set on a mixin by hand. */
function unpackStatics(type: Constructor, part: CopiedPart): void {
  const { __static: packed } = type as unknown as Bag;
  if (!isObject(packed)) return;
  const statics = (part.statics = new Map(part.statics));
  readMembers(packed).forEach((item, key) => statics.set(key, { item, from: type.prototype }));
}
