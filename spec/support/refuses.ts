import { expect } from 'chai';
import Class from 'classwright';

/** Asserts a ClassError with this topic, whose message holds each fragment. Returns the error. */
export function fails(action, topic, ...fragments) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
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
