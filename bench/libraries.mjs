// Who the contenders are. Any name that is not mentioned here is a package.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import releases from '../spec/support/build-release.cjs';

/** The release that every job is measured against. */
export const RELEASE = '1.2.0';
/** This build, with the job's fields written by `factory` and `type`. */
export const WITH_FACTORY = 'by factory';

/** This build, on a tenth of the job's data. */
export const A_TENTH = 'a tenth';
/** The package that a contender loads, where its name is not that of one. */
const PACKAGES = {
  [WITH_FACTORY]: 'classwright',
  [A_TENTH]: 'classwright',
  Effect: 'effect/Schema',
  'class with zod': 'zod',
};

export const isRelease = (contender) => releases.VERSIONS.includes(contender);

/** Whether a user could choose it in place of classwright. */
export const isPeer = (contender) =>
  !isRelease(contender) && !['classwright', WITH_FACTORY, A_TENTH, 'floor'].includes(contender);

export function releaseFolder(version) {
  const reason = releases.whyMissing(version);
  if (reason) throw new Error(reason);
  return releases.buildRelease(version);
}

/** What a contender's code is given. `native` is given nothing, and nor is `floor`: the least that the engine must do. */
export function libraryOf(contender) {
  if (contender === 'native' || contender === 'floor') return undefined;
  if (isRelease(contender)) return createRequire(join(releaseFolder(contender), 'package.json'))('classwright');
  const loaded = createRequire(import.meta.url)(PACKAGES[contender] ?? contender);
  return contender === 'stampit' ? (loaded.default ?? loaded) : loaded;
}
