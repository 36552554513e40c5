// Random hierarchies of every kind of parent and mixin.
import fc from 'fast-check';
import { inherits } from 'node:util';

export const KEYS = ['a', 'b', 'c', 'd'];
export const CLASSES = ['created', 'native', 'es5'];

const DESIGN = {
  kind: fc.constantFrom('created', 'created', 'created', 'created', 'native', 'es5', 'object', 'factory', 'functional'),
  keys: fc.subarray(KEYS),
  parent: fc.option(fc.nat(99)),
  mixins: fc.array(fc.nat(99), { maxLength: 3 }),
  fillers: fc.array(fc.nat(99), { maxLength: 2 }),
  construct: fc.constantFrom('none', 'alone', 'callsParent'),
  isOld: fc.boolean(),
};

/** Up to nine nodes, each built on earlier ones. `more` adds to what is drawn for each. */
export const hierarchiesWith = (more) =>
  fc.array(fc.record({ ...DESIGN, ...more }), { minLength: 2, maxLength: 9, size: 'max' });

export const hierarchies = hierarchiesWith({});

/** Turns the numbers of each design into earlier nodes that may stand there. An ES5 class extends what it `canCall`. */
export function connect(designs, canCall = ({ kind }) => kind === 'es5') {
  const nodes = [];
  for (const [id, each] of designs.entries()) {
    const pick = (numbers, fits) => {
      const fitting = nodes.filter(fits);
      return fitting.length === 0 ? [] : numbers.map((number) => fitting[number % fitting.length]);
    };
    const isCreated = each.kind === 'created';
    const canExtend = (node) =>
      CLASSES.includes(each.kind) && CLASSES.includes(node.kind) && (each.kind !== 'es5' || canCall(node));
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

/** Gives each node its class, object or factory as `real`. `log` gets the initialisers as they run. */
export function realised(designs, libraryFor, log = []) {
  const nodes = connect(designs);
  for (const node of nodes) node.real = realise(node, libraryFor(node), log);
  return nodes;
}

function realise(node, Class, log) {
  const { id, kind, parent, construct } = node;
  const members = Object.fromEntries(node.keys.map((key) => [key, id]));
  const withMembers = (type) => (Object.assign(type.prototype, members, { [`node${id}`]: true }), type);
  const note = (self) => void log.push({ id, self: Object.assign(self, { [`field${id}`]: true }) });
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
    __properties: { [`property${id}`]: { value: id } },
    mixins: node.mixins.map(({ real }) => real),
    __mixins: node.fillers.map(({ real }) => real),
    __construct:
      construct !== 'none' &&
      function () {
        if (construct === 'callsParent' && parent && parent.kind !== 'native') parent.real.call(this);
        this[`field${id}`] = true;
      },
  });
}

/** A node and all that it reaches by these links. */
function reach(node, links, found = new Set()) {
  if (node && !found.has(node)) for (const next of found.add(node) && links(node)) reach(next, links, found);
  return found;
}
export const active = (node) => reach(node, ({ parent, mixins }) => [parent, ...mixins]);
export const related = (node) => reach(node, ({ parent, mixins, fillers }) => [parent, ...mixins, ...fillers]);

export const ancestors = (node) => reach(node, ({ parent }) => [parent]);

/** The nodes that a node reaches by more than one way. */
export function sharedBy(node) {
  const links = [...related(node)].flatMap(({ parent, mixins, fillers }) => [parent ?? [], mixins, fillers].flat());
  return new Set(links.filter((link, index) => links.indexOf(link) < index).flatMap((link) => [...related(link)]));
}

/** The last mixin wins, unless what it brings is an ancestor's, or was overridden by the layer that stays. */
export function mayKeep(node, kept, offered) {
  const isAncestral = [...related(node)].some((each) => each.parent && related(each.parent).has(offered));
  return sharedBy(node).has(offered) && (related(kept).has(offered) || kept.kind === 'factory' || isAncestral);
}
