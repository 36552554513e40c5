// Cuts a mixin's chain into runs to copy, and class factories to apply afresh, which keeps `super` and `#private`.
import type { Fail } from '../errors';
import { layersAt, layersOf, ownLineage } from '../model/ancestry';
import type { Copy, Mixin } from '../model/blueprint';
import { constructorOf, type Declarations, type InitialiserLayer, type Layer } from '../model/layer';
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
  fail: Fail;
}

/** `type` is the class whose constructors are to run. Its statics come too, unless `holder` is an instance of it. */
export function readParts(holder: Bag, type: Constructor | undefined, place: Place): Mixin['parts'] {
  const parts: Mixin['parts'] = [];
  const classes = type?.prototype === holder ? staticChainOf(type).reverse() : [];
  const runs = type && !place.isFiller;
  const all = runs ? new Map([...layersAt(holder), ...layersOf(type)]) : layersAt(holder);
  const nearest = runs ? [...all.values()].findLast(constructorOf) : undefined;

  for (let top: Bag | undefined = holder; top;) {
    const chain = chainOf(top);
    const end = place.isFiller ? undefined : chain.find(factoryMarksOf);
    const links = (end ? chain.slice(0, chain.indexOf(end)) : chain).reverse();
    const through = top === holder ? all : layersAt(top);
    const beneath = end && layersAt(end);
    const layers = fillersFirst([...through.values()].filter((layer) => layer.role !== beneath?.get(layer.id)?.role));
    parts.unshift({
      kind: 'copy',
      layers: runs ? withInitialisers(layers, nearest) : layers.filter((layer) => place.isFiller || isInert(layer)),
      members: declarationsOf(copyable(links, place)),
      statics: declarationsOf(classes.filter(({ prototype }) => links.includes(prototype as Bag))),
    });
    const [factory, given]: [Method, Bag] | [] = (end && [...factoryMarksOf(end)!].pop()) ?? [];
    if (factory) parts.unshift({ kind: 'factory', factory });
    top = given;
  }
  if (classes.length > 0) unpackStatics(type!, parts.at(-1) as Copy);
  return parts;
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

function copyable(links: Bag[], { label, isFiller, fail }: Place): Bag[] {
  return links.filter((link) => {
    const owner = !ownLineage(link) && ownerOf(link);
    if (!owner || !(isBuiltIn(owner) || usesPrivate(owner))) return true;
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
