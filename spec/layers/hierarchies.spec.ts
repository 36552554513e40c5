// Random hierarchies, against a model of the rules.
import { expect } from 'chai';
import Class from 'classwright';
import { active, CLASSES, hierarchies, KEYS, mayKeep, realised, related } from '../support/hierarchies';
import { forAll } from '../support/seeded';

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

function winner(node, key) {
  return layersOf(node).findLast(({ keys }) => keys.includes(key))?.id;
}

describe('random hierarchies', () => {
  it('agree with the model on winners, is, and once-only initialisers', () => {
    forAll(
      hierarchies,
      (designs) => {
        const log = [];
        const nodes = realised(designs, () => Class, log);
        for (const node of nodes.filter(({ kind }) => CLASSES.includes(kind))) {
          log.length = 0;
          const made = new node.real();
          const initialised = [...active(node)].filter(({ kind }) => !CLASSES.includes(kind));
          for (const key of KEYS) {
            const last = winner(node, key);
            const isKept = made[key] !== last && mayKeep(node, nodes[made[key]], nodes[last]);
            if (!isKept) expect(made[key], `${key} of ${node.id}`).to.equal(last);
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
