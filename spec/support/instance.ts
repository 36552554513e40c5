import Class from 'classwright';

/** An instance of the class that a spec makes. */
export function build(spec, ...args) {
  return new (Class.create(spec))(...args);
}

/** What `for...in` finds. */
export function enumerated(object) {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}
