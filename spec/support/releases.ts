// Earlier releases, built from their commits. A clone with no history skips what needs them, unless REQUIRE_RELEASES is set.
import Class from 'classwright';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildRelease, VERSIONS, whyMissing } from './build-release.cjs';

const explained = new Set();

/** The folder of a built release, with `dist/types` if `declarations` is set. Nothing if the spec is to be skipped. */
export function releaseFolder(version, { declarations = false } = {}) {
  const reason = whyMissing(version);
  if (!reason) return buildRelease(version, { declarations });
  if (process.env.REQUIRE_RELEASES) throw new Error(`REQUIRE_RELEASES is set. ${reason}`);
  if (!explained.has(version)) console.warn(`\nSome specs are skipped. ${reason}`);
  explained.add(version);
  return undefined;
}

/** Calls `declare` with a release's `Class`, to declare the specs that need it. */
export function withRelease(version, declare) {
  const folder = releaseFolder(version);
  if (folder) declare(createRequire(join(folder, 'package.json'))('classwright'), version);
  else it.skip(`needs release ${version}, whose commit is not in this clone`);
}

export function withEachRelease(declare) {
  for (const version of VERSIONS) withRelease(version, declare);
}

/** Declares specs in which this build uses what a release made, and again with the two changed round. */
export function eachWayRound(subject, declare) {
  withEachRelease((Released, version) => {
    describe(`${subject} of release ${version}, used here`, () => declare(Released, Class, version));
    describe(`${subject} of ours, used in release ${version}`, () => declare(Class, Released, version));
  });
}
