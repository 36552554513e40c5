// Random hierarchies, built once from specs and once as a chain of native classes in which each layer stands once.
import Class from 'classwright';
import fc from 'fast-check';
import { inherits } from 'node:util';
import { active, ancestors, CLASSES, connect, hierarchiesWith, KEYS } from './hierarchies';

/** Names that one spec declares as a property, and another as a member or a getter. */
export const SLOTS = ['x', 'y'];

const slot = fc.constantFrom('none', 'none', 'property', 'property', 'guarded', 'member', 'getter');

export const twinDesigns = hierarchiesWith({
  kind: fc.constantFrom(...CLASSES, 'created', 'created', 'created', 'native', 'object', 'factory', 'functional'),
  fillers: fc.constant([]),
  isOld: fc.constant(false),
  slots: fc.record(Object.fromEntries(SLOTS.map((key) => [key, slot]))),
  abstract: fc.oneof({ arbitrary: fc.constant([]), weight: 5 }, fc.subarray([KEYS[0], ...SLOTS])),
  readsBase: fc.boolean(),
  hasTrail: fc.boolean(),
  combinesTrail: fc.boolean(),
});

/** Whether `Type.call(this)` can do all that `new` would. */
function canCall(node) {
  const hasFactory = [...active(node)].some(({ kind }) => kind === 'factory');
  return !hasFactory && ![...ancestors(node)].some(({ kind }) => kind === 'native');
}

export const newLog = () => ({ setUp: [], factories: [] });

/** The nodes, each with its class, object or factory as `real`. `log` gets the set-up as it runs. */
export function withSpecs(designs, log) {
  const nodes = connect(designs, canCall);
  for (const node of nodes) node.real = realise(node, log);
  return nodes;
}

const valuesOf = ({ id, keys }, prefix = '') => Object.fromEntries(keys.map((key) => [prefix + key, id]));
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, each]) => [key, map(each)]));

export const isProperty = (form) => form === 'property' || form === 'guarded';

/** How a node declares a slot. */
export function formOf({ kind, slots }, key) {
  return kind === 'created' || (kind === 'object' && !isProperty(slots[key])) ? slots[key] : 'none';
}

export const hasConstructor = ({ kind, construct }) =>
  kind === 'created' ? construct !== 'none' : CLASSES.includes(kind);

/** The base whose constructor a node's own constructor runs, by `super()` or by `Parent.call(this)`. */
export function calledBy(node) {
  if (node.kind === 'created' && (node.construct !== 'callsParent' || node.parent?.kind === 'native')) return undefined;
  const base = [...ancestors(node.parent)].find(hasConstructor);
  return node.kind === 'created' && base?.kind === 'native' ? undefined : base;
}

/** What a class's constructor does once it has called its base's. The read throws if the base has not run. */
function construct(self, node) {
  const base = node.readsBase && calledBy(node);
  if (base) self[`read${node.id}`] = self[`built${base.id}`].by;
  self[`built${node.id}`] = { by: node.id };
}

function setUp(self, node, log) {
  log.setUp.push(node.id);
  Object.assign(self, valuesOf(node, node.kind === 'created' ? 'property-' : 'field-'));
}

/** `trail()` lists the layers whose versions ran. */
const trailOf = ({ id, hasTrail }) => (hasTrail ? { trail: (ran) => (ran.push(id), ran) } : {});

function withMembers(type, node) {
  Object.assign(type.prototype, valuesOf(node), trailOf(node));
  return Object.assign(type, valuesOf(node));
}

function nativeClass(node, Base, log) {
  class Native extends Base {
    constructor() {
      super();
      if (node.kind === 'native') construct(this, node);
      setUp(this, node, log);
    }
  }
  return withMembers(Native, node);
}

function es5Class(node) {
  function Old() {
    node.parent?.real.call(this);
    construct(this, node);
  }
  if (node.parent) Object.setPrototypeOf(Old, node.parent.real);
  if (node.parent) inherits(Old, node.parent.real);
  return withMembers(Old, node);
}

/** Adds the members that an object and a spec have alike. */
function withPlainMembers(object, node) {
  for (const key of SLOTS) {
    if (formOf(node, key) === 'member') object[key] = node.id;
    if (formOf(node, key) === 'getter') {
      Object.defineProperty(object, key, { get: () => node.id, configurable: true, enumerable: true });
    }
  }
  return Object.assign(object, valuesOf(node), trailOf(node));
}

function specOf(node, log) {
  const { id, parent, mixins, slots } = node;
  const slotProperties = SLOTS.filter((key) => isProperty(slots[key])).map((key) => [
    key,
    { factory: () => (log.factories.push(`${key} of ${id}`), id), ...(slots[key] === 'guarded' && { type: 'number' }) },
  ]);
  const spec = {
    __parent: parent?.real,
    mixins: mixins.map(({ real }) => real),
    statics: valuesOf(node),
    __abstract: node.abstract,
    __properties: {
      ...mapValues(valuesOf(node, 'property-'), (value) => ({ value })),
      ...Object.fromEntries(slotProperties),
      [`logged${id}`]: { factory: () => void log.setUp.push(id) },
    },
    // Each `rule-` member tells whose rule is in force.
    ...Object.fromEntries(KEYS.map((key) => [`rule-${key}`, 'no rule'])),
    __combine: { ...mapValues(valuesOf(node, 'rule-'), () => () => id), ...(node.combinesTrail && { trail: 'each' }) },
    __construct:
      hasConstructor(node) &&
      function () {
        if (calledBy(node)) parent.real.call(this);
        construct(this, node);
      },
  };
  return withPlainMembers(spec, node);
}

function realise(node, log) {
  const { kind, parent } = node;
  if (kind === 'created') return Class.create(specOf(node, log));
  if (kind === 'native') return nativeClass(node, parent?.real ?? class {}, log);
  if (kind === 'es5') return es5Class(node);
  if (kind === 'factory') return (Base) => nativeClass(node, Base, log);
  if (kind === 'functional') return Class.functional((self) => setUp(self, node, log));
  const object = {
    constructor() {
      setUp(this, node, log);
    },
  };
  return withPlainMembers(object, node);
}

/** Whether a class has the rule for `trail`, written or brought in. */
export const combinesTrail = (node) => [...active(node)].some((each) => each.kind === 'created' && each.combinesTrail);

/** `host` is the class in the chain of parents that brings the layer in. */
function twinLayer(node, host, Base, log) {
  const { id, kind } = node;
  class Layer extends Base {
    constructor() {
      super();
      if (kind !== 'es5') setUp(this, node, log);
    }
  }
  if (kind === 'functional') return Layer;
  const { prototype } = Layer;
  // A slot is a member of the prototype here, whatever its form, so that the chain picks the winner.
  const slots = SLOTS.filter((key) => formOf(node, key) !== 'none').map((key) => [key, id]);
  Object.assign(prototype, valuesOf(node), trailOf(node), Object.fromEntries(slots));
  if (kind === 'created') Object.assign(prototype, valuesOf(node, 'rule-'));
  if (node.hasTrail && kind !== 'factory' && host.kind === 'created' && combinesTrail(host)) {
    prototype.trail = (ran) => trailOf(node).trail(Base.prototype.trail?.(ran) ?? ran);
  }
  return kind === 'object' ? Layer : Object.assign(Layer, valuesOf(node));
}

/** The chain of native classes for a node. It runs the set-up, and leaves out the classes' constructors. */
export function nativeTwin(top, log) {
  const applied = new Set();
  function extend(Base, node, host) {
    if (!node || applied.has(node)) return Base;
    applied.add(node);
    const OverParent = extend(Base, node.parent, host === node ? node.parent : host);
    const OverMixins = node.mixins.reduce((chain, mixin) => extend(chain, mixin, host), OverParent);
    return twinLayer(node, host, OverMixins, log);
  }
  return extend(class {}, top, top);
}

/** A hierarchy as a failing test prints it. */
export function outline(nodes) {
  const lineOf = (node) =>
    [
      `${node.id}: ${node.kind}`,
      node.parent && `extends ${node.parent.id}`,
      node.mixins.length > 0 && `mixins ${node.mixins.map(({ id }) => id)}`,
      node.keys.length > 0 && `writes ${node.keys}`,
      ...SLOTS.map((key) => formOf(node, key) !== 'none' && `${formOf(node, key)} ${key}`),
      node.readsBase && calledBy(node) && 'reads its base',
      node.hasTrail && 'has trail()',
      ...(node.kind === 'created'
        ? [
            hasConstructor(node) && (calledBy(node) ? 'constructor calls its parent' : 'constructor'),
            node.abstract.length > 0 && `abstract ${node.abstract}`,
            node.combinesTrail && 'combines trail()',
          ]
        : []),
    ]
      .filter(Boolean)
      .join(', ');
  return nodes
    .sort((left, right) => left.id - right.id)
    .map(lineOf)
    .join('\n');
}
