// What a new process does besides loading the library. The job comes as JSON, since importing the jobs would warm up what
// is to be cold.
const { newCopy } = require('../copies.cjs');

const { specifier, define, check, batch } = JSON.parse(process.argv[2]);
const copies = Array.from({ length: batch }, () => newCopy());
const definers = copies.map((compile) => compile(define));

/** Defines the classes, and prints the nanoseconds since `start`. */
function defineWith(library, start) {
  const results = definers.map((definer) => definer(library));
  const elapsed = process.hrtime.bigint() - start;
  if (!copies.every((compile, n) => compile(check)(results[n], n))) throw new Error('A class gave a wrong result.');
  console.log(String(elapsed));
}

module.exports = { specifier, defineWith };
