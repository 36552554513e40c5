// Random hierarchies beside their native twins: see support/twins.ts.
import { expect } from 'chai';
import { active, ancestors, KEYS, related, sharedBy } from '../support/hierarchies';
import { thrownBy } from '../support/refuses';
import { forAll } from '../support/seeded';
import {
  calledBy,
  combinesTrail,
  formOf,
  hasConstructor,
  isProperty,
  nativeTwin,
  newLog,
  outline,
  SLOTS,
  twinDesigns,
  withSpecs,
} from '../support/twins';

/** A mixin that is listed again wins again, and so does what it inherits over an unrelated layer. No chain can do that. */
function hasNativeAnswer(node, writes) {
  const writers = [...active(node)].filter(writes);
  const isListed = (layer) => [...active(node)].some(({ mixins }) => mixins.includes(layer));
  const mayWinAgain = (layer) =>
    sharedBy(node).has(layer) && (isListed(layer) || writers.some((other) => !related(other).has(layer)));
  return writers.length < 2 || !writers.some(mayWinAgain);
}

const keysOf = (node) => KEYS.filter((key) => hasNativeAnswer(node, ({ keys }) => keys.includes(key)));

/** The native classes that a node mixes in, and does not also extend. */
const nativeMixinsOf = (node) =>
  [...active(node)].filter((each) => each.kind === 'native' && !ancestors(node).has(each));

/**
 * A constructor that is inherited from beneath a factory, or from the bases that a native mixin shares, runs inside that
 * one's `super()`. The later set-up runs before it, and so out of the chain's order.
 */
function hasConstructorInsideSuper(top) {
  return [...active(top)].some((node) => {
    const chain = [...ancestors(node)];
    const nearest = chain.findIndex(hasConstructor);
    if (nearest < 0 || chain[nearest].kind === 'native') return false;
    const bases = chain.slice(nearest).filter(hasConstructor);
    const isOverIt = (each) =>
      each.kind === 'factory' || (each.kind === 'native' && bases.some((base) => ancestors(each).has(base)));
    return chain.slice(0, nearest).some((each) => [...active(each)].some(isOverIt));
  });
}

/** Where the host's constructor stands above a base, a native mixin that reads that base is built on one of its own. */
function mayBuildApart(top) {
  return [...ancestors(top)].some((node) =>
    nativeMixinsOf(node).some((mixin) =>
      [...ancestors(mixin)].some((reader) => {
        const base = reader.readsBase && calledBy(reader);
        return (
          base &&
          base.kind !== 'native' &&
          ancestors(node).has(base) &&
          base !== [...ancestors(node)].find(hasConstructor)
        );
      }),
    ),
  );
}

const expectSame = (ours, twin, view, message) => expect(view(ours), message).to.eql(view(twin));

function expectSameWinnersAndOrder(node, ours, twin) {
  const keys = keysOf(node);
  const isInOrder = !hasConstructorInsideSuper(node) && !mayBuildApart(node);
  expectSame(ours, twin, ({ made }) => keys.map((key) => made[key]), 'members');
  expectSame(ours, twin, ({ Type }) => keys.map((key) => Type[key]), 'statics');
  expectSame(ours, twin, ({ made }) => keys.map((key) => made[`property-${key}`]), 'properties');
  expectSame(ours, twin, ({ made }) => keys.map((key) => made[`rule-${key}`] ?? 'no rule'), 'rules of __combine');
  expectSame(
    ours,
    twin,
    ({ setUp }) => (isInOrder ? setUp : (mayBuildApart(node) ? [...new Set(setUp)] : setUp).sort()),
    'set-up',
  );
  expectSame(
    ours,
    twin,
    ({ made }) => KEYS.map((key) => (isInOrder ? made[`field-${key}`] : `field-${key}` in made)),
    'fields',
  );
}

function expectConstructorsToReadTheirBases(node, { made }) {
  const nearest = [...ancestors(node)].find(hasConstructor);
  for (const each of [...active(node)].filter((each) => each.kind === 'native' || each === nearest)) {
    expect(made[`built${each.id}`], `what ${each.id} built`).to.eql({ by: each.id });
    if (each.readsBase) expect(made[`read${each.id}`], `what ${each.id} read`).to.equal(calledBy(each)?.id);
  }
}

/** Properties and members override each other, and the factory of an overridden property does not run. */
function expectSameSlots(node, ours, twin) {
  for (const key of SLOTS.filter((key) => hasNativeAnswer(node, (each) => formOf(each, key) !== 'none'))) {
    const winner = [...active(node)].find(({ id }) => id === twin.made[key]);
    const isField = !!winner && isProperty(formOf(winner, key));
    expect([ours.made[key], Object.hasOwn(ours.made, key)], key).to.eql([winner?.id, isField]);
    if (mayBuildApart(node)) continue;
    const factories = ours.factories.filter((each) => each.startsWith(key));
    expect(factories, 'factories').to.eql(isField ? [`${key} of ${winner.id}`] : []);
  }
}

/** A combined method does what a chain of `super` calls would. */
function expectSameTrail(node, ours, twin) {
  // A native mixin replaces its own bases' versions, and not the others'. No chain can do that.
  const replacesSome = (each) =>
    each.kind !== 'created' && each.hasTrail && [...active(each.parent)].some(({ hasTrail }) => hasTrail);
  if ([...active(node)].some((each) => !ancestors(node).has(each) && replacesSome(each))) return;
  const isCombinedThroughout = [...ancestors(node)].every((each) => each.mixins.length === 0 || combinesTrail(each));
  if (!isCombinedThroughout && !hasNativeAnswer(node, ({ hasTrail }) => hasTrail)) return;
  expectSame(ours, twin, ({ made }) => made.trail?.([]), 'trail');
}

function expectLikeTwin(node, log) {
  function build(Type) {
    Object.assign(log, newLog());
    return { Type, made: new Type(), ...log };
  }
  const twin = build(nativeTwin(node, log));
  const abstract = [...active(node)].flatMap((each) => (each.kind === 'created' ? each.abstract : []));
  if (!abstract.every((key) => key in twin.made)) {
    expect(thrownBy(() => build(node.real)).code).to.equal('ERR_CLASS_ABSTRACT');
    return;
  }
  const ours = build(node.real);
  expectSameWinnersAndOrder(node, ours, twin);
  expectConstructorsToReadTheirBases(node, ours);
  expectSameSlots(node, ours, twin);
  expectSameTrail(node, ours, twin);
}

describe('random hierarchies, beside native classes', () => {
  it('have the same winners, statics, fields, order of set-up, abstract methods and combined members', () => {
    forAll(
      twinDesigns,
      (designs) => {
        const log = newLog();
        const nodes = withSpecs(designs, log);
        for (const node of nodes.filter(({ kind }) => kind === 'created')) {
          try {
            expectLikeTwin(node, log);
          } catch (error) {
            throw new Error(`Class ${node.id} of\n${outline([...active(node)])}`, { cause: error });
          }
        }
      },
      3000,
    );
  });
});
