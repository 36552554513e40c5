// Random hierarchies whose classes are made by this build and by a release.
import { expect } from 'chai';
import Class from 'classwright';
import { active, ancestors, CLASSES, hierarchies, KEYS, realised, related, sharedBy } from '../support/hierarchies';
import { withEachRelease } from '../support/releases';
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

withEachRelease((Old, version) =>
  describe(`random hierarchies, shared with release ${version}`, () => {
    const isFirstRelease = version === '1.0.0';

    it('may have each class made by either release', () => {
      forAll(
        hierarchies,
        (designs) => {
          const log = [];
          const [nodes, pure] = [
            realised(designs, ({ isOld }) => (isOld ? Old : Class), log),
            realised(designs, () => Class),
          ];
          for (const node of classesOf(nodes).filter(
            (each) => !isFirstRelease || !mixesOursIntoOldThroughNative(each),
          )) {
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
            if (isFirstRelease && sharedBy(node).size > 0) continue;
            const [ours, theirs] = [made, expected].map((each) => [KEYS.map((key) => each[key]), fieldsOf(each)]);
            expect(ours, `node ${node.id}`).to.eql(theirs);
          }
        },
        600,
      );
    });
  }),
);
