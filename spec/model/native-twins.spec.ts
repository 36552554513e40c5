// Random hierarchies, built once from specs and once as a chain of native classes in which each layer stands once.
import { expect } from 'chai';
import Class from 'classwright';
import { active, ancestors, connect, hierarchies, KEYS, related, sharedBy } from '../support/hierarchies';
import { forAll } from '../support/seeded';

const valuesOf = ({ id, keys }, prefix = '') => Object.fromEntries(keys.map((key) => [prefix + key, id]));

function setUp(self, node, log) {
  log.push(node.id);
  Object.assign(self, valuesOf(node, node.kind === 'created' ? 'property-' : 'field-'));
}

function nativeLayer(node, Base, log) {
  class Layer extends Base {
    constructor() {
      super();
      setUp(this, node, log);
    }
  }
  if (node.kind !== 'functional') Object.assign(Layer.prototype, valuesOf(node));
  return node.kind === 'functional' || node.kind === 'object' ? Layer : Object.assign(Layer, valuesOf(node));
}

function nativeTwin(node, log, Base = class {}, applied = new Set()) {
  if (!node || applied.has(node)) return Base;
  applied.add(node);
  const beneath = [node.parent, ...node.mixins].reduce((chain, each) => nativeTwin(each, log, chain, applied), Base);
  return nativeLayer(node, beneath, log);
}

function realise(node, log) {
  const { id, kind, parent, mixins, construct } = node;
  if (kind === 'native') return nativeLayer(node, parent?.real ?? class {}, log);
  if (kind === 'factory') return (Base) => nativeLayer(node, Base, log);
  if (kind === 'functional') return Class.functional((self) => setUp(self, node, log));
  if (kind === 'object') {
    return {
      ...valuesOf(node),
      constructor() {
        setUp(this, node, log);
      },
    };
  }
  const properties = Object.entries(valuesOf(node, 'property-')).map(([key, value]) => [key, { value }]);
  return Class.create({
    ...valuesOf(node),
    __parent: parent?.real,
    mixins: mixins.map(({ real }) => real),
    statics: valuesOf(node),
    __properties: { ...Object.fromEntries(properties), [`logged${id}`]: { factory: () => void log.push(id) } },
    __construct: construct !== 'none' && function () {},
  });
}

/** A mixin that is listed again wins again, and so does what it inherits over an unrelated layer. No chain can do that. */
function hasNativeAnswer(node, key) {
  const writers = [...active(node)].filter(({ keys }) => keys.includes(key));
  const isListed = (layer) => [...active(node)].some(({ mixins }) => mixins.includes(layer));
  const mayWinAgain = (layer) =>
    sharedBy(node).has(layer) && (isListed(layer) || writers.some((other) => !related(other).has(layer)));
  return writers.length < 2 || !writers.some(mayWinAgain);
}

/** An inherited constructor that stands beneath a factory has the later set-up run before it, and so before the factory. */
function hasConstructorBeneathFactory(top) {
  return [...active(top)].some((node) => {
    const chain = [...ancestors(node)];
    const above = chain.slice(
      0,
      Math.max(
        0,
        chain.findIndex((each) => each.kind === 'created' && each.construct !== 'none'),
      ),
    );
    return above.some((each) => [...active(each)].some(({ kind }) => kind === 'factory'));
  });
}

describe('random hierarchies, beside native classes', () => {
  it('have the same winners, statics, fields and order of set-up', () => {
    forAll(
      hierarchies,
      (designs) => {
        const nodes = connect(
          designs.map((each) => ({ ...each, fillers: [], kind: each.kind.replace('es5', 'native') })),
        );
        const log = [];
        for (const node of nodes) node.real = realise(node, log);
        for (const node of nodes.filter(({ kind }) => kind === 'created')) {
          const keys = KEYS.filter((key) => hasNativeAnswer(node, key));
          const isInOrder = !hasConstructorBeneathFactory(node);
          const [ours, theirs] = [node.real, nativeTwin(node, log)].map((Type) => {
            const made = new Type();
            const order = log.splice(0);
            return {
              members: keys.map((key) => made[key]),
              statics: keys.map((key) => Type[key]),
              properties: keys.map((key) => made[`property-${key}`]),
              fields: KEYS.map((key) => (isInOrder ? made[`field-${key}`] : `field-${key}` in made)),
              order: isInOrder ? order : order.sort(),
            };
          });
          expect(ours, `node ${node.id}`).to.eql(theirs);
        }
      },
      1000,
    );
  });
});
