// Random programs on this build and on every release. The newest release that ran a program soundly decides its result.
// SUBJECT=1.2.0 puts that release in the place of this build, to show what the spec would have found in it.
import { expect } from 'chai';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { VERSIONS } from '../support/build-release.cjs';
import { programDesigns } from '../support/programs/designs';
import { exemptionFor } from '../support/programs/exemptions';
import { compile, isIntact } from '../support/programs/observe';
import { sourceOf } from '../support/programs/source';
import { ROOT } from '../support/project';
import { releaseFolder } from '../support/releases';
import { forAll } from '../support/seeded';
import { IS_THOROUGH, itIfThorough } from '../support/thorough';

/** A copy of the package for this spec alone, which is loaded afresh if a program damages it. */
function copyIn(folder, version) {
  const require = createRequire(join(folder, 'package.json'));
  const file = require.resolve('classwright');
  function load() {
    const shared = require.cache[file];
    delete require.cache[file];
    const Class = require(file);
    delete require.cache[file];
    if (shared) require.cache[file] = shared;
    return Class;
  }
  let Class = load();
  return (program) => {
    const result = { version, ...program(Class) };
    if (isIntact(Class)) return result;
    Class = load();
    return { ...result, hasDamaged: true };
  };
}

/** How a program fares worse on the subject than on the releases, which are newest first. Nothing, if it does not. */
function breakageOf(design, subject, releases) {
  const source = sourceOf(design);
  const program = compile(source);
  const ours = subject(program);
  if (ours.hasDamaged) return { kind: 'damaged the package', source };
  const passedOver = [];
  for (const release of releases) {
    const expected = release(program);
    if (expected.fault) passedOver.push(expected);
    else if (ours.seen === expected.seen || exemptionFor({ source, ours, expected, passedOver })) return undefined;
    else return { kind: ours.fault ?? 'gave another result', source, ours, expected };
  }
  return undefined;
}

describe('random programs, beside every release', () => {
  const copies = {};
  const upTo = (newest) =>
    VERSIONS.slice(0, VERSIONS.indexOf(newest) + 1)
      .reverse()
      .map((version) => copies[version]);

  before(function () {
    for (const version of VERSIONS) copies[version] = copyIn(releaseFolder(version) ?? this.skip(), version);
  });

  it('give the result of the newest release that ran them soundly, and leave later classes alone', () => {
    const { SUBJECT } = process.env;
    const subject = SUBJECT ? copies[SUBJECT] : copyIn(ROOT);
    const releases = upTo(SUBJECT ?? VERSIONS.at(-1));
    forAll(
      programDesigns,
      (design) => {
        const { kind, source, ours, expected } = breakageOf(design, subject, releases) ?? {};
        if (kind) expect.fail(`This program ${kind}:\n${source}\n${JSON.stringify({ expected, ours }, null, 2)}`);
      },
      IS_THOROUGH ? 3000 : 1200,
    );
  });

  itIfThorough('show what release 1.2.0 broke', () => {
    const missed = new Set(['damaged the package', 'read what was not there', 'swallowed a check']);
    const designs = fc.sample(programDesigns, { seed: 1, numRuns: 400, unbiased: true });
    for (const design of designs) missed.delete(breakageOf(design, copies['1.2.0'], [copies['1.1.0']])?.kind);
    expect([...missed]).to.eql([]);
  });
});
