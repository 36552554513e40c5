// Random hierarchies of every kind of parent and mixin, against a model of the rules.
import { expect } from 'chai';
import Class from 'classwright';
import fc from 'fast-check';
import { inherits } from 'node:util';
import { forAll } from '../support/seeded';

const KEYS = ['a', 'b', 'c', 'd'];
const CLASSES = ['created', 'native', 'es5'];

const design = fc.record({
  kind: fc.constantFrom('created', 'created', 'created', 'created', 'native', 'es5', 'object', 'factory', 'functional'),
  keys: fc.subarray(KEYS),
  parent: fc.option(fc.nat(99)),
  mixins: fc.array(fc.nat(99), { maxLength: 3 }),
  fillers: fc.array(fc.nat(99), { maxLength: 2 }),
  construct: fc.constantFrom('none', 'alone', 'callsParent'),
});

/** Turns the numbers of each design into earlier nodes that may stand there. */
function connect(designs) {
  const nodes = [];
  for (const [id, each] of designs.entries()) {
    const pick = (numbers, fits) => {
      const fitting = nodes.filter(fits);
      return fitting.length === 0 ? [] : numbers.map((number) => fitting[number % fitting.length]);
    };
    const isCreated = each.kind === 'created';
    // An ES5 constructor cannot call a parent that needs `new`.
    const canExtend = (node) =>
      CLASSES.includes(each.kind) && CLASSES.includes(node.kind) && (each.kind !== 'es5' || node.kind === 'es5');
    nodes.push({
      ...each,
      id,
      keys: each.kind === 'functional' ? [] : each.keys,
      parent: pick(each.parent === null ? [] : [each.parent], canExtend)[0],
      mixins: isCreated ? pick(each.mixins, () => true) : [],
      fillers: isCreated ? pick(each.fillers, ({ kind }) => kind !== 'factory' && kind !== 'functional') : [],
    });
  }
  return nodes;
}

function realise(node, log) {
  const { id, kind, parent, construct } = node;
  const members = Object.fromEntries(node.keys.map((key) => [key, id]));
  const withMembers = (type) => (Object.assign(type.prototype, members, { [`node${id}`]: true }), type);
  const note = (self) => void log.push({ id, self });
  if (kind === 'object') {
    return {
      ...members,
      constructor() {
        note(this);
      },
    };
  }
  if (kind === 'functional') return Class.functional(note);
  if (kind === 'factory') {
    return (Base) =>
      withMembers(
        class extends Base {
          constructor() {
            super();
            note(this);
          }
        },
      );
  }
  if (kind === 'native') return withMembers(class extends (parent?.real ?? class {}) {});
  if (kind === 'es5') {
    const Old = function () {
      parent?.real.call(this);
    };
    if (parent) inherits(Old, parent.real);
    return withMembers(Old);
  }
  return Class.create({
    ...members,
    __parent: parent?.real,
    mixins: node.mixins.map(({ real }) => real),
    __mixins: node.fillers.map(({ real }) => real),
    __construct:
      construct !== 'none' &&
      function () {
        if (construct === 'callsParent' && parent && parent.kind !== 'native') parent.real.call(this);
      },
  });
}

/** A node and all that it reaches by these links. */
function reach(node, links, found = new Set()) {
  if (node && !found.has(node)) for (const next of found.add(node) && links(node)) reach(next, links, found);
  return found;
}
const active = (node) => reach(node, ({ parent, mixins }) => [parent, ...mixins]);
const related = (node) => reach(node, ({ parent, mixins, fillers }) => [parent, ...mixins, ...fillers]);

/** What a node lays over a chain, weakest first: members to copy, and factories that the chain may have already. */
function layersOf(node) {
  if (!node) return [];
  const layers = layersOf(node.parent);
  const has = (key) => layers.some(({ keys }) => keys.includes(key));
  for (const filler of node.fillers) {
    for (const key of KEYS) {
      if (!has(key) && winner(filler, key) !== undefined) layers.push({ id: winner(filler, key), keys: [key] });
    }
  }
  for (const layer of node.mixins.flatMap(layersOf)) {
    if (layer.kind !== 'factory' || !layers.includes(layer)) layers.push(layer);
  }
  return [...layers, node];
}

function sharesLayers(node) {
  const links = [...related(node)].flatMap(({ parent, mixins, fillers }) => [parent ?? [], mixins, fillers].flat());
  return new Set(links).size < links.length;
}

function winner(node, key) {
  return layersOf(node).findLast(({ keys }) => keys.includes(key))?.id;
}

describe('random hierarchies', () => {
  it('agree with the model on winners, is, and once-only initialisers', () => {
    forAll(
      fc.array(design, { minLength: 2, maxLength: 9, size: 'max' }),
      (designs) => {
        const [nodes, log] = [connect(designs), []];
        for (const node of nodes) node.real = realise(node, log);
        for (const node of nodes.filter(({ kind }) => CLASSES.includes(kind))) {
          log.length = 0;
          const made = new node.real();
          const initialised = [...active(node)].filter(({ kind }) => !CLASSES.includes(kind));
          if (!sharesLayers(node)) {
            expect(
              KEYS.map((key) => made[key]),
              `winners of ${node.id}`,
            ).to.eql(KEYS.map((key) => winner(node, key)));
          }
          expect(
            nodes.filter(({ real }) => Class.is(made, real)),
            `what ${node.id} is`,
          ).to.have.members([...related(node)]);
          expect(
            log.map(({ id }) => id),
            `initialisers of ${node.id}`,
          ).to.have.members(initialised.map(({ id }) => id));
          expect(
            log.filter(({ self }) => self !== made),
            `strays of ${node.id}`,
          ).to.eql([]);
        }
      },
      1500,
    );
  });
});
