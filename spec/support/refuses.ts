import { expect } from 'chai';
import Class from 'classwright';

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}

/** Asserts a ClassError with this topic, whose message holds each fragment. Returns the error. */
export function fails(action, topic, ...fragments) {
  const error = thrownBy(action);
  expect(error, 'the error').to.be.instanceOf(Class.ClassError).and.instanceOf(TypeError);
  expect(error.code, error.message).to.equal(`ERR_CLASS_${topic}`);
  for (const fragment of fragments) expect(error.message).to.include(fragment);
  return error;
}

export function refuses(spec, topic, ...fragments) {
  return fails(() => Class.create(spec), topic, ...fragments);
}

/** The reason that a promise rejects with. */
export function rejection(promise) {
  return promise.then(
    (value) => expect.fail(`resolved with ${value}`),
    (reason) => reason,
  );
}
