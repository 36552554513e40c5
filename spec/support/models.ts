import { expect } from 'chai';
import Class from 'classwright';
import { fails } from './refuses';

/** What a field of this kind makes of a value. */
export const read = (kind, it) => new (Class.model({ it: kind }))({ it }).it;

export const issuesOf = (action) => fails(action, 'PROPERTY').issues;

/** The paths of a refusal, each as one text. */
export const pathsOf = (action) => issuesOf(action).map(({ path }) => path.join('.'));

export function refusesEach(kind, values) {
  for (const [index, value] of values.entries()) {
    expect(
      pathsOf(() => read(kind, value)),
      `value ${index}`,
    ).to.eql(['it']);
  }
}

/** Asserts an error at definition, whose message names the class and the field. */
export function isNoField(odd, ...fragments) {
  return fails(() => Class.model({ __name: 'Made', odd }), 'PROPERTY', 'Made: ', 'odd', ...fragments);
}
