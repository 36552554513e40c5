// Cuts a mixin's chain into runs to copy, and class factories to apply afresh, whose own `super` and `#private` then work.
import type { Fail } from '../errors';
import { layersAt, layersOf, ownLineage } from '../model/ancestry';
import type { Copy, Mixin } from '../model/blueprint';
import {
  constructorOf,
  nearestConstructing,
  type Declarations,
  type InitialiserLayer,
  type Layer,
  type Layers,
} from '../model/layer';
import { byStrength, factoryMarksOf } from '../model/lineage';
import { declaredIn } from '../model/origins';
import { membersOf } from '../reflect/lending';
import { chainOf, ownerOf, staticChainOf } from '../reflect/members';
import { isBuiltIn, usesPrivate } from '../reflect/source';
import { isRecord, type Bag, type Constructor, type Method } from '../reflect/values';
import { readMembers } from './members';

/** Where a mixin stands in a spec. No constructor of a filler runs, and its class factories are copied like classes. */
export interface Place {
  label: string;
  isFiller: boolean;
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

function runFrom(top: Bag, { isFiller }: Place): Run {
  const chain = chainOf(top);
  const result = isFiller ? undefined : chain.find(factoryMarksOf);
  if (!result) return { top, prototypes: chain.reverse() };
  const [factory, given] = [...factoryMarksOf(result)!].pop()!;
  return { top, prototypes: chain.slice(0, chain.indexOf(result)).reverse(), beneath: { result, factory, given } };
}

/** `type` is the class whose constructors are to run. Its statics come too, unless `holder` is an instance of it. */
export function readParts(holder: Bag, type: Constructor | undefined, place: Place): Mixin['parts'] {
  const classes = type?.prototype === holder ? staticChainOf(type).reverse() : [];
  const constructs = type && !place.isFiller;
  const all = constructs ? new Map([...layersAt(holder), ...layersOf(type)]) : layersAt(holder);
  const nearest = constructs ? nearestConstructing(all.values()) : undefined;

  function copyOf({ top, prototypes, beneath }: Run): Copy {
    const members = declarationsOf(copyable(prototypes, place));
    const added = addedOver(top === holder ? all : layersAt(top), beneath && layersAt(beneath.result));
    const layers = fillersFirst(added.filter((layer) => !isEmptyLink(layer, members)));
    return {
      kind: 'copy',
      layers: constructs
        ? withInitialisers(layers, nearest)
        : layers.filter((layer) => place.isFiller || isInert(layer)),
      members,
      statics: declarationsOf(classes.filter(({ prototype }) => prototypes.includes(prototype as Bag))),
    };
  }

  let run = runFrom(holder, place);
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

/** The host makes a link of its own for each class factory. With the mixin's too, its layers would grow as a square. */
function isEmptyLink(layer: Layer, members: Declarations): boolean {
  const isLink = layer.kind === 'spec' && layer.role === 'ancestor' && !ownLineage(layer.holder)?.blueprint;
  return isLink && ![...members.values()].some(({ from }) => from === layer.id);
}

export function initialiserOf(id: Method, form: InitialiserLayer['form']): Layer {
  return { kind: 'initialiser', id, role: 'mixin', form };
}

/** In the host, only their place shows that a mixin's fillers are its weakest layers. One with set-up keeps its turn. */
function fillersFirst(layers: Layer[]): Layer[] {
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
  const needsNew = (layer: Layer): boolean => layer.kind === 'holder' && layer.top?.kind !== 'function';
  const runnerOf = (layer: Layer): Layer =>
    initialiserOf(constructorOf(layer)!, layer.kind === 'spec' ? 'method' : 'class');
  const all = layers.flatMap((layer) => (constructorOf(layer) && needsNew(layer) ? [layer, runnerOf(layer)] : layer));
  return layers.some(({ id }) => id === nearest?.id) ? [...all, runnerOf(nearest!)] : all;
}

function copyable(links: Bag[], { label, isFiller, parent, fail }: Place): Bag[] {
  return links.filter((link) => {
    const owner = !ownLineage(link) && ownerOf(link);
    if (!owner || !(isBuiltIn(owner) || usesPrivate(owner))) return true;
    // The class inherits this one, so there is nothing to copy.
    if (parent && chainOf(parent.prototype).includes(link)) return false;
    // pixl-class programs mix in subclasses of Error, and get nothing from Error itself.
    if (isFiller && link !== links.at(-1) && isBuiltIn(owner)) return false;
    const found = `${owner.name || 'it'} has #private or built-in state`;
    return fail('MIXIN', `${label} cannot be copied: ${found}. Make it the __parent or a class factory.`);
  });
}

function declarationsOf(holders: Bag[]): Declarations {
  const declarations: Declarations = new Map();
  for (const holder of holders) {
    membersOf(holder).forEach((item, key) => declarations.set(key, declaredIn(holder, key, item)));
  }
  return declarations;
}

/** pixl-class unpacks a `__static` that has been set on a mixin by hand. */
function unpackStatics(type: Constructor, { statics }: Copy): void {
  const { __static: packed } = type as unknown as Bag;
  if (isRecord(packed)) readMembers(packed).forEach((item, key) => statics.set(key, { item, from: type.prototype }));
}
