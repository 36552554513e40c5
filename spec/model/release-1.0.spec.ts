// Beside release 1.0.0, and in one hierarchy with it.
import { expect } from 'chai';
import Class from 'classwright';
import Old from 'classwright-1.0';
import {
  active,
  ancestors,
  CLASSES,
  hierarchies,
  KEYS,
  mayKeep,
  realised,
  related,
  sharedBy,
} from '../support/hierarchies';
import { fails } from '../support/refuses';
import { forAll } from '../support/seeded';

const classesOf = (nodes) => nodes.filter(({ kind }) => CLASSES.includes(kind));
const fieldsOf = (made) => Object.keys(made).sort();

/** Release 1.0.0 builds such a mixin apart, so the initialisers in it run once more, on an object that is dropped. */
function mixesOursIntoOldThroughNative(top) {
  const isOurs = ({ kind, isOld }) => kind === 'created' && !isOld;
  const isOverOurs = (node) => node.kind === 'native' && [...ancestors(node)].some(isOurs);
  return [...active(top)].some(
    ({ isOld, mixins }) => isOld && mixins.some((each) => [...active(each)].some(isOverOurs)),
  );
}

describe('random hierarchies, beside release 1.0.0', () => {
  it('have the same winners and fields, but for what a shared layer undid or ran again', () => {
    forAll(
      hierarchies,
      (designs) => {
        const [nodes, oldNodes] = [Class, Old].map((library) => realised(designs, () => library));
        for (const node of classesOf(nodes)) {
          const [made, old] = [new node.real(), new oldNodes[node.id].real()];
          for (const key of KEYS) {
            const isCorrected = made[key] !== old[key] && mayKeep(node, nodes[made[key]], nodes[old[key]]);
            if (!isCorrected) expect(made[key], `${key} of ${node.id}`).to.equal(old[key]);
          }
          const ranAgain = [...sharedBy(node)].filter(({ kind }) => kind === 'created').map(({ id }) => `field${id}`);
          const [ours, theirs] = [made, old].map((each) => fieldsOf(each).filter((key) => !ranAgain.includes(key)));
          expect(ours, `fields of ${node.id}`).to.eql(theirs);
        }
      },
      600,
    );
  });

  it('may have each class made by either release', () => {
    forAll(
      hierarchies,
      (designs) => {
        const log = [];
        const [nodes, pure] = [
          realised(designs, ({ isOld }) => (isOld ? Old : Class), log),
          realised(designs, () => Class),
        ];
        for (const node of classesOf(nodes).filter((each) => !mixesOursIntoOldThroughNative(each))) {
          log.length = 0;
          const [made, expected] = [new node.real(), new pure[node.id].real()];
          const initialised = [...active(node)].filter(({ kind }) => !CLASSES.includes(kind));
          expect(
            log.map(({ id }) => id),
            `initialisers of ${node.id}`,
          ).to.have.members(initialised.map(({ id }) => id));
          for (const library of [Class, Old]) {
            const types = nodes.filter(({ real }) => library.is(made, real));
            expect(
              types.map(({ id }) => id),
              `what ${node.id} is`,
            ).to.have.members([...related(node)].map(({ id }) => id));
            if (node.kind === 'created') expect(library.describe(node.real).members).not.to.eql([]);
          }
          if (sharedBy(node).size > 0) continue;
          const [ours, theirs] = [made, expected].map((each) => [KEYS.map((key) => each[key]), fieldsOf(each)]);
          expect(ours, `node ${node.id}`).to.eql(theirs);
        }
      },
      600,
    );
  });
});

for (const [title, Lower, Upper] of [
  ['a class of release 1.0.0, used here', Old, Class],
  ['a class of ours, used in release 1.0.0', Class, Old],
]) {
  describe(title, () => {
    const Kiln = Lower.create({
      __name: 'Kiln',
      __abstract: ['glaze'],
      __properties: { heat: { value: '900', type: 'number' }, pots: { factory: () => [] } },
      __promisify: ['fire'],
      statics: { unit: 'C' },
      __construct(pot = 'mug') {
        this.pots.push(pot);
      },
      fire(done) {
        this.emit('fired', this.heat);
        done(null, this.pots);
      },
    });

    for (const [role, spec, pot] of [
      ['parent', { __parent: Kiln }, 'jug'],
      ['mixin', { mixins: [Kiln] }, 'mug'],
    ]) {
      it(`brings properties, statics, abstract methods and events as a ${role}`, async () => {
        fails(() => new (Upper.create(spec))(), 'ABSTRACT', 'glaze');
        const Studio = Upper.create({ ...spec, glaze() {} });
        const [studio, heard] = [new Studio('jug'), []];
        studio.on('fired', (heat) => heard.push(heat)).heat = '1200';
        expect([await studio.fire(), heard, Studio.unit, Object.keys(studio)]).to.eql([
          [pot],
          [1200],
          'C',
          ['heat', 'pots'],
        ]);
        expect(Upper.describe(Studio).members).to.deep.include({
          name: 'fire',
          kind: 'method',
          from: 'Kiln',
          hides: [],
        });
      });
    }

    it('is built on a native base, with the arguments of __super', () => {
      const Shelf = Lower.create({ __parent: Map, __super: (pot) => [[[pot, 1]]] });
      expect([...new (Upper.create({ __parent: Shelf, __super: (pot) => [`blue ${pot}`] }))('vase')]).to.eql([
        ['blue vase', 1],
      ]);
    });

    it("shares its listeners with the other's methods", () => {
      const [made, heard] = [new (Lower.create())(), []];
      const other = Upper.create().prototype;
      made.on('cool', () => heard.push('lower'));
      other.once.call(made, 'cool', () => heard.push('upper'));
      other.emit.call(made, 'cool');
      made.emit('cool');
      expect(heard).to.eql(['lower', 'upper', 'lower']);
    });
  });
}
